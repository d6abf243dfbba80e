#include "device/board/flash_scan.h"

#include "device/board/image_check.h"
#include "model/contents/fat/format.h"
#include "model/contents/littlefs/format.h"
#include "model/contents/nvs/layout.h"
#include "model/contents/otadata.h"
#include "model/contents/spiffs/format.h"
#include "model/contents/spiffs/geometry.h"
#include "model/contents/spiffs/reader.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"

#include <algorithm>
#include <bit>

namespace esparted {
namespace {

constexpr qint64 sectorHeadBytes = 64;
constexpr qint64 surveyedAtOnce = 256 * KB;

/// The bytes in its files, with a little for each name. Nothing if it is damaged.
std::optional<qint64> bytesInFiles(FlashView &reader, const ContentFormat &format, Range range)
{
    try {
        const std::unique_ptr<Contents> contents = format.open(reader.read(range));
        qint64 bytes = 0;
        for (const StoredFile &file : contents->files())
            bytes += file.data.size() + file.path.size();
        return contents->damaged().isEmpty() ? std::optional(bytes) : std::nullopt;
    } catch (const Failure &failure) {
        damageOf(failure);
        return std::nullopt;
    }
}

/// NVS records neither its start nor its size, so its pages are grouped by what one partition cannot hold twice.
class NvsGrouping {
public:
    void add(qint64 offset, const nvs::PageHeader &header)
    {
        // The firmware leaves one or two unused pages between the others.
        constexpr qint64 longestGap = 4 * sectorSize;
        if (!m_pages.isEmpty() &&
            (offset - m_pages.last().offset - sectorSize > longestGap || m_sequences.contains(header.sequence)))
            close(m_pages.size());
        const auto active = std::ranges::find_if(m_pages, isActive);
        const qsizetype activeIndex = active - m_pages.begin();
        const bool isSecondActive = active != m_pages.end() && header.state == nvs::activePage;
        m_pages.append({offset, header});
        m_sequences << header.sequence;
        if (isSecondActive)
            close(likeliestBreakAfter(activeIndex));
    }

    /// Something else lies between the pages so far and the next.
    void interrupt() { close(m_pages.size()); }

    QList<FoundContents> groups()
    {
        interrupt();
        return m_groups;
    }

private:
    struct Page {
        qint64 offset = 0;
        nvs::PageHeader header;
    };

    static bool isActive(const Page &page) { return page.header.state == nvs::activePage; }

    /// The active page is its partition's newest, so a newer one belongs to the next. Else the numbers jump most there.
    qsizetype likeliestBreakAfter(qsizetype active) const
    {
        const auto jumpAt = [this](qsizetype index) {
            return qAbs(qint64(m_pages[index].header.sequence) - m_pages[index - 1].header.sequence);
        };
        qsizetype best = active + 1;
        for (qsizetype index = best; index < m_pages.size(); ++index) {
            if (m_pages[index].header.sequence > m_pages[active].header.sequence)
                return index;
            if (jumpAt(index) > jumpAt(best))
                best = index;
        }
        return best;
    }

    void close(qsizetype count)
    {
        if (count == 0)
            return;
        const QList<Page> pages = m_pages.first(count);
        const Range range{pages.first().offset, pages.last().offset + sectorSize - pages.first().offset};
        const bool hasWrapped = std::ranges::any_of(
            pages, [&](const Page &page) { return page.offset != range.offset + page.header.sequence * sectorSize; });
        m_groups.append({.kind = FoundContents::Nvs,
                         .range = range,
                         .nvsPages = static_cast<int>(count),
                         .hasWrapped = hasWrapped});
        m_pages.remove(0, count);
        m_sequences.clear();
        for (const Page &page : std::as_const(m_pages))
            m_sequences << page.header.sequence;
    }

    QList<Page> m_pages;
    QSet<quint32> m_sequences;
    QList<FoundContents> m_groups;
};

class Scanner {
public:
    explicit Scanner(FlashView &reader) : m_reader(reader), m_reach(reader.reach()) {}

    /// Takes the used sectors in the order of their addresses.
    void look(qint64 offset)
    {
        m_scan.used << sectorAt(offset);
        // Nothing starts with a copy of the sector before it, and a flash full of zeros is one such run.
        const QByteArray digest = m_reader.sectorDigest(offset);
        const bool followsUsed = std::exchange(m_lastOffset, offset) == offset - sectorSize;
        if (std::exchange(m_lastDigest, digest) == digest && followsUsed && !isOtadataEnd(offset))
            return;
        const QByteArray head = m_reader.read({offset, sectorHeadBytes});
        if (const std::optional<nvs::PageHeader> page = nvs::parsePageHeader(head)) {
            m_nvs.add(offset, *page);
        } else if (startsLikeBinaryTable(head)) {
            m_scan.tables << offset;
        } else if (head.startsWith("PHYINIT")) {
            add({FoundContents::PhyData, sectorAt(offset)});
        } else if (!findApp(offset, head) && !findOtadata(offset, head)) {
            findLittleFs(offset, head, followsUsed);
            findSpiffs(offset, head, followsUsed);
            findFat(offset, head);
        }
    }

    FlashScan finish()
    {
        // Wear levelling moves the boot sector about, and there it passes for the start of a volume.
        m_scan.found.removeIf([this](const FoundContents &found) {
            return found.format == &fat::format() &&
                   std::ranges::any_of(m_levelled, [&](Range whole) { return whole.contains(found.range.offset); });
        });
        for (const Range &range : std::as_const(m_levelled))
            m_scan.found.append({FoundContents::FileSystem, range, &fat::format()});
        m_scan.found += m_nvs.groups();
        std::ranges::stable_sort(m_scan.found, {}, [](const FoundContents &found) { return found.range.offset; });
        m_scan.used = merged(m_scan.used);
        return m_scan;
    }

private:
    void add(const FoundContents &found)
    {
        m_nvs.interrupt();
        if (found.range.size > 0 && found.range.end() <= m_reach)
            m_scan.found << found;
    }

    std::optional<Range> recognise(const ContentFormat &format, Range within)
    {
        try {
            FlashSource source(m_reader, within);
            if (const std::optional<qint64> span = format.recognise(source))
                return Range{within.offset, alignUp(*span, sectorSize)};
        } catch (const Failure &failure) {
            damageOf(failure);
        }
        return std::nullopt;
    }

    Range restFrom(qint64 offset) const { return {offset, m_reach - offset}; }

    bool findApp(qint64 offset, const QByteArray &head)
    {
        if (!parseImageHeader(head))
            return false;
        const std::optional<FirmwareImage> image = imageOutlineAt(m_reader, offset);
        if (image && !image->runsFromRam())
            add({.range = sectorsAround({offset, image->length()}), .image = image});
        else if (!image && startsWithApp(head))
            add({.range = sectorAt(offset)});
        return true;
    }

    bool isOtadataEnd(qint64 offset) const
    {
        return !m_scan.found.isEmpty() && m_scan.found.last().kind == FoundContents::Otadata &&
               m_scan.found.last().range == sectorAt(offset - sectorSize);
    }

    bool findOtadata(qint64 offset, const QByteArray &head)
    {
        const OtaEntry entry = decodeOtaEntry(head);
        if (!entry.isWritten() || !isErased(head.sliced(otaEntryBytes)))
            return false;
        // Arduino's second entry is the number 0, whose checksum looks erased. Alone, that could be anything.
        if (isOtadataEnd(offset) && m_reader.isBlank({offset + otaEntryBytes, sectorSize - otaEntryBytes}))
            m_scan.found.last().range.size = otadataSize;
        else if (entry.sequence != 0)
            add({FoundContents::Otadata, sectorAt(offset)});
        else
            return false;
        return true;
    }

    /// Either of its first two blocks can be erased or torn, so a head can belong to two starts.
    void findLittleFs(qint64 offset, const QByteArray &head, bool followsUsed)
    {
        const ContentFormat &format = littlefs::format();
        const std::optional<Range> range = recognise(format, restFrom(offset));
        // Later blocks hold copies of the superblock.
        if (!range || (m_littleFs.contains(offset) && m_littleFs.size == range->size))
            return;
        const auto addIfSound = [&](std::optional<Range> start) {
            if (start && start->end() <= m_reach && looksSound(m_reader, format, *start))
                add({FoundContents::FileSystem, *start, &format});
        };
        if (!followsUsed && offset > 0)
            addIfSound(recognise(format, restFrom(offset - sectorSize)));
        constexpr qint64 nameAt = 8;
        if (head.sliced(nameAt).startsWith("littlefs")) {
            m_littleFs = *range;
            add({FoundContents::FileSystem, *range, &format});
        } else {
            addIfSound(range);
        }
    }

    bool hasSpiffsMagic(const spiffs::Geometry &geometry, qint64 start, qint64 block)
    {
        const Range magic{start + block * sectorSize + geometry.magicOffset(), spiffs::fieldSize};
        return magic.end() <= m_reach && readU16(m_reader.read(magic), 0) == geometry.magic(block);
    }

    /// Each block says how many follow it, so each would pass for the start of a smaller file system.
    void findSpiffs(qint64 offset, const QByteArray &head, bool followsUsed)
    {
        const Range last{m_spiffsStart, m_spiffs.span()};
        if (!isErased(head.last(sectorHeadBytes / 2)) ||
            (last.contains(offset) && hasSpiffsMagic(m_spiffs, last.offset, (offset - last.offset) / sectorSize)))
            return;
        FlashSource source(m_reader, restFrom(offset));
        std::optional<spiffs::Geometry> geometry = spiffs::findGeometry(source);
        if (!geometry || !hasSpiffsMagic(*geometry, offset, 0))
            return;
        if (!geometry->magicHasLength) {
            // A power cut leaves at most one block without its magic.
            geometry->blockCount = 1;
            while (hasSpiffsMagic(*geometry, offset, geometry->blockCount) ||
                   hasSpiffsMagic(*geometry, offset, geometry->blockCount + 1))
                ++geometry->blockCount;
        }
        m_spiffsStart = offset;
        m_spiffs = *geometry;
        // That block may be the first. The files' page numbers then fit only from a block earlier.
        const Range range{offset, geometry->span()};
        const Range earlier{offset - sectorSize, range.size + sectorSize};
        const bool startsEarlier = !followsUsed && earlier.offset % appAlignment == 0 && range.end() <= m_reach &&
                                   spiffsFilesInPlace(earlier) > spiffsFilesInPlace(range);
        add({FoundContents::FileSystem, startsEarlier ? earlier : range, &spiffs::format()});
    }

    qsizetype spiffsFilesInPlace(Range range)
    {
        try {
            return std::ranges::count_if(spiffs::readVolume(m_reader.read(range)).files,
                                         [](const spiffs::File &file) { return file.pages.size() > 1; });
        } catch (const Failure &failure) {
            damageOf(failure);
            return 0;
        }
    }

    void findFat(qint64 offset, const QByteArray &head)
    {
        // The last sector of wear levelling gives its start as 0, its size, and the sizes of a page and a sector.
        // The start takes 8 bytes in an image that a 64-bit host has made.
        const qint64 sizeAt = readU32(head, 4) == 0 ? 8 : 4;
        if (readU32(head, 0) == 0 && head.sliced(sizeAt + 4).startsWith(packU32({sectorSize, sectorSize}))) {
            const qint64 size = readU32(head, sizeAt);
            const Range levelled{offset + sectorSize - size, size};
            if (levelled.offset >= 0 && size % sectorSize == 0 && recognise(fat::format(), levelled) == levelled)
                m_levelled << levelled;
            return;
        }
        const quint16 sectorBytes = readU16(head, 11);
        const bool mayBeBootSector =
            std::has_single_bit(sectorBytes) && sectorBytes >= 512 && sectorBytes <= sectorSize;
        const bool mayBeMasterBootRecord = head.count('\0') == head.size();
        if (!mayBeBootSector && !mayBeMasterBootRecord)
            return;
        const std::optional<Range> range = recognise(fat::format(), restFrom(offset));
        if (range && range->end() <= m_reach && looksSound(m_reader, fat::format(), *range))
            add({FoundContents::FileSystem, *range, &fat::format()});
    }

    FlashView &m_reader;
    qint64 m_reach;
    FlashScan m_scan;
    NvsGrouping m_nvs;
    qint64 m_lastOffset = -1;
    QByteArray m_lastDigest;
    Range m_littleFs;
    qint64 m_spiffsStart = 0;
    spiffs::Geometry m_spiffs;
    Ranges m_levelled;
};

/// Decides between two finds, and reads each at most once.
class Contest {
public:
    Contest(FlashView &reader, const QList<FoundContents> &found)
        : m_reader(reader), m_hasOneApp(std::ranges::count(found, FoundContents::App, &FoundContents::kind) == 1)
    {
    }

    /// Nothing if it is damaged, and for a file system how much it holds.
    std::optional<qint64> worth(const FoundContents &found)
    {
        const std::pair key(found.range.offset, found.range.size);
        if (!m_worths.contains(key))
            m_worths.insert(key, measure(found));
        return m_worths.value(key);
    }

    /// `later` starts inside `earlier`.
    bool laterWins(const FoundContents &earlier, const FoundContents &later)
    {
        const std::optional<qint64> first = worth(earlier);
        // What an intact app or NVS seems to hold is its own data. A damaged app was written over.
        if (earlier.kind != FoundContents::FileSystem)
            return !first;
        if (later.kind != FoundContents::App && later.kind != FoundContents::FileSystem)
            return false;
        const std::optional<qint64> second = worth(later);
        if (!first || !second)
            return second.has_value();
        // Formatting leaves what was there, and a file can be an app, so both can be intact.
        if (later.kind == FoundContents::App)
            return later.range.offset % appAlignment == 0 && (m_hasOneApp || *first == 0);
        const auto roundness = [](const FoundContents &found) { return std::countr_zero<quint64>(found.range.offset); };
        return std::pair(*second, roundness(later)) > std::pair(*first, roundness(earlier));
    }

private:
    std::optional<qint64> measure(const FoundContents &found)
    {
        if (found.kind == FoundContents::FileSystem)
            return bytesInFiles(m_reader, *found.format, found.range);
        const bool isIntact =
            found.kind != FoundContents::App ||
            (found.image && readImage(imageBytes(m_reader, found.range.offset, *found.image)).integrity->isIntact());
        return isIntact ? std::optional<qint64>(0) : std::nullopt;
    }

    FlashView &m_reader;
    bool m_hasOneApp;
    QMap<std::pair<qint64, qint64>, std::optional<qint64>> m_worths;
};

} // namespace

QString FoundContents::name() const
{
    switch (kind) {
    case Otadata:
        return "otadata";
    case Nvs:
        return "NVS";
    case PhyData:
        return Tr::tr("PHY data");
    case FileSystem:
        return format->name();
    case App:
        break;
    }
    const QString title = image && image->app ? (image->app->projectName + ' ' + image->app->version).trimmed() : "";
    return title.isEmpty() ? Tr::tr("app") : Tr::tr("app '%1'").arg(plainText(title));
}

FlashScan scanFlash(FlashView &reader, Progress &progress, const Ranges &ranges)
{
    Ranges pieces;
    for (const Range &range : merged(ranges)) {
        const qint64 start = alignUp(range.offset, sectorSize);
        const qint64 end = alignDown(qMin(range.end(), reader.reach()), sectorSize);
        pieces += piecesOf({start, qMax<qint64>(0, end - start)}, surveyedAtOnce);
    }
    progress.begin(Tr::tr("Searching the flash"), totalSize(pieces));
    Scanner scanner(reader);
    for (const Range &piece : std::as_const(pieces)) {
        const Ranges used = reader.usedSectors(piece);
        progress.advance(piece.size - totalSize(used));
        for (const Range &run : used) {
            for (qint64 offset = run.offset; offset < run.end(); offset += sectorSize) {
                scanner.look(offset);
                // The reads have advanced it by the rest.
                progress.advance(sectorSize - sectorHeadBytes);
            }
        }
    }
    return scanner.finish();
}

SortedOut withoutOverlaps(FlashView &reader, const QList<FoundContents> &found)
{
    Contest contest(reader, found);
    SortedOut result;
    for (const FoundContents &next : found) {
        if (result.kept.isEmpty() || !result.kept.last().range.overlaps(next.range)) {
            result.kept << next;
            continue;
        }
        FoundContents &winner = result.kept.last();
        const FoundContents loser = contest.laterWins(winner, next) ? std::exchange(winner, next) : next;
        const bool isSameOneShifted =
            loser.format == winner.format && qAbs(loser.range.offset - winner.range.offset) == sectorSize;
        const bool isPartOfApp = winner.kind == FoundContents::App && winner.range.offset < loser.range.offset;
        if (!isSameOneShifted && !isPartOfApp && contest.worth(loser))
            result.doubtful << loser;
    }
    return result;
}

bool looksSound(FlashView &reader, const ContentFormat &format, Range range)
{
    try {
        FlashSource source(reader, range);
        format.usedBytes(source);
        return true;
    } catch (const Failure &failure) {
        damageOf(failure);
        return false;
    }
}

} // namespace esparted
