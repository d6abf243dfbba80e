#include "device/board/diagnosis.h"

#include "device/board/boot_chain.h"
#include "device/board/flash_scan.h"
#include "device/board/image_check.h"
#include "device/board/unlisted.h"
#include "device/flash/flash_reader.h"
#include "model/contents/fat/placement.h"
#include "model/contents/nvs/layout.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// Compares the table with what the flash holds.
class ContentsCheck {
public:
    explicit ContentsCheck(Board &board)
        : m_board(board), m_reader(board.reader()), m_info(board.info()), m_result{diagnoseHeaders(m_info)}
    {
    }

    Diagnosis quickly()
    {
        if (m_info.tableState != TableState::Ok)
            return m_result;
        checkNvs();
        m_result.unlisted = findUnlistedAtGapStarts(m_reader, m_info);
        if (!isSelectedAppStarted()) {
            // Upload tools have their usual addresses, and all are early.
            for (qint64 offset = appAlignment; offset <= MB; offset += appAlignment) {
                if (const auto image = imageOutlineAt(m_reader, offset); image && !image->runsFromRam())
                    checkPlaceOfApp({.range = {offset, image->length()}, .image = image});
            }
        }
        reportUnlisted();
        return m_result;
    }

    Diagnosis thoroughly()
    {
        if (m_info.tableState == TableState::Encrypted)
            return m_result;
        m_result.unlisted = m_board.unlisted();
        if (m_info.tableState != TableState::Ok)
            return m_result;
        checkNvs();
        Ranges explained{{0, m_info.tableOffset + sectorSize}};
        for (const Partition &partition : m_info.table.partitions)
            explained << sectorsAround(checkOwnContents(partition));
        const FlashScan scan = scanFlash(m_reader, m_board.progress(), without({{0, m_reader.reach()}}, explained));
        for (const FoundContents &found : withoutOverlaps(m_reader, scan.found).kept) {
            if (found.kind == FoundContents::App)
                checkPlaceOfApp(found);
            else if (found.kind == FoundContents::FileSystem)
                checkPlaceOfFileSystem(found);
        }
        reportUnlisted();
        return m_result;
    }

private:
    bool isSelectedAppStarted() const
    {
        return m_info.bootId != 0 && std::ranges::none_of(m_info.diagnostics, [](const BoardDiagnostic &each) {
                   return each.code == QByteArrayView("boot-fallback");
               });
    }

    Range readableSectorsOf(const Partition &partition) const
    {
        return intersection({partition.offset, alignDown(partition.size, sectorSize)}, {0, m_reader.reach()});
    }

    /// The firmware starts with a page that is erased, damaged or about to be freed. The last is the likeliest.
    bool hasFreePage(Range range) const
    {
        for (qint64 offset = range.end() - sectorSize; offset >= range.offset; offset -= sectorSize) {
            const auto page = nvs::parsePageHeader(m_reader.read({offset, nvs::headerSize}));
            if (!page || page->state == nvs::freeingPage)
                return true;
        }
        return false;
    }

    void checkNvs()
    {
        for (const Partition &partition : m_info.table.partitions) {
            const Range range = readableSectorsOf(partition);
            if (!partition.isData(subtype::nvs) || partition.isReadOnly() || range.size < minWritableNvsSize ||
                hasFreePage(range))
                continue;
            m_result.diagnostics.append(
                {.code = "nvs-no-free-page",
                 .cause =
                     Tr::tr("'%1' has no free page, so NVS does not start. Most firmware then erases it or aborts.")
                         .arg(plainText(partition.name)),
                 .advice = Tr::tr("Give it back its earlier size, or at least %1, before the firmware runs.")
                               .arg(sizeForPeople(range.size + sectorSize)),
                 .partition = partition,
                 .remedy = growthOf(m_info, partition, range.size + sectorSize)});
        }
    }

    /// Returns what need not be searched.
    Range checkOwnContents(const Partition &partition)
    {
        if (partition.isApp()) {
            const AppSlot slot = m_info.apps.value(partition.id);
            return {partition.offset, slot.image ? slot.image->length() : slot.neededSize.value_or(0)};
        }
        if (partition.type != type::data)
            return partition.range();
        // These are small, and lie where an app that is uploaded to the usual address lands.
        if (partition.subtype <= subtype::nvs)
            return {};
        FlashSource source(m_reader, readableSectorsOf(partition));
        const std::optional<RecognisedContents> found =
            source.size() >= 2 * sectorSize ? recogniseContents(source) : std::nullopt;
        if (!found && !partition.isFileSystem())
            return partition.range();
        if (found && (found->format->holdsKeys() || found->span > source.size() ||
                      looksSound(m_reader, *found->format, {partition.offset, found->span}))) {
            if (!found->format->holdsKeys())
                checkSize(partition, *found->format, found->span);
            return partition.range();
        }
        m_withoutFileSystem << partition;
        return {};
    }

    /// SPIFFS and wear levelling take their size from the partition, and find nothing at another.
    bool needsExactSize(const Partition &partition, const ContentFormat &format, qint64 span) const
    {
        FlashSource source(m_reader, {partition.offset, span});
        return format.id() == "spiffs" || (format.id() == "fat" && fat::isLevelled(source, span));
    }

    void checkSize(const Partition &partition, const ContentFormat &format, qint64 span)
    {
        const qint64 size = alignDown(partition.size, sectorSize);
        const QString cause =
            Tr::tr("The %1 in '%2' spans %3, but the partition has %4. Firmware cannot mount it, and "
                   "may format it.")
                .arg(format.name(), plainText(partition.name), sizeForPeople(span), sizeForPeople(size));
        const QString advice = Tr::tr("Before the firmware runs, give it %1 with 'write-table', which changes no data, "
                                      "and allow the loss that it reports.")
                                   .arg(sizeForPeople(span));
        if (span > partition.size) {
            dropUnlistedTailOf({partition.offset, span});
            m_result.diagnostics.append(
                {.code = "fs-exceeds-partition", .cause = cause, .advice = advice, .partition = partition});
        } else if (span < size && needsExactSize(partition, format, span)) {
            m_result.diagnostics.append(
                {.code = "fs-smaller-than-partition", .cause = cause, .advice = advice, .partition = partition});
        }
    }

    void checkPlaceOfFileSystem(const FoundContents &found)
    {
        const auto overlaps = [&](const Partition &partition) { return partition.range().overlaps(found.range); };
        auto partition = std::ranges::find_if(m_withoutFileSystem, overlaps);
        // One that is wholly outside the table is unlisted. One in an app's slot is a leftover, unless it is missed.
        if (partition == m_withoutFileSystem.end() && std::ranges::any_of(m_info.table.partitions, overlaps))
            partition = m_withoutFileSystem.begin();
        if (partition == m_withoutFileSystem.end())
            return;
        if (partition->offset == found.range.offset) {
            checkSize(*partition, *found.format, found.range.size);
            return;
        }
        dropUnlistedTailOf(found.range);
        m_result.diagnostics.append(
            {.severity = Severity::Warning,
             .code = "fs-misplaced",
             .cause =
                 Tr::tr("A %1 of %2 starts at %3, but '%4' starts at %5. Firmware does not find it, and may format "
                        "the partition.")
                     .arg(found.format->name(), sizeForPeople(found.range.size), hexText(found.range.offset),
                          plainText(partition->name), hexText(partition->offset)),
             .advice = Tr::tr("To keep its files, let 'rescue' propose a table before the firmware runs."),
             .partition = *partition});
    }

    void checkPlaceOfApp(const FoundContents &found)
    {
        const qint64 offset = found.range.offset;
        const auto explains = [&](const Partition &partition) {
            const bool holdsMergedImage = m_info.apps.value(partition.id).fault == AppFault::MergedImage;
            return partition.isApp() &&
                   (partition.offset == offset || (holdsMergedImage && partition.range().contains(offset)));
        };
        if (std::ranges::any_of(m_info.table.partitions, explains))
            return;
        QStringList starts;
        for (const Partition &partition : m_info.table.partitions) {
            if (partition.isApp())
                starts << hexText(partition.offset);
        }
        m_result.diagnostics.append(
            {.severity = m_info.bootId == 0       ? Severity::Error
                         : isSelectedAppStarted() ? Severity::Note
                                                  : Severity::Warning,
             .code = "app-outside-slot",
             .cause = Tr::tr("The %1 at %2 is never started, because no slot starts there.")
                          .arg(found.name(), hexText(offset)),
             .advice = starts.isEmpty() ? Tr::tr("Use the table that it was built with.")
                                        : Tr::tr("Write it at the start of a slot (%1), or use the table that it was "
                                                 "built with.")
                                              .arg(starts.join(", "))});
    }

    /// The end of a SPIFFS passes for one of its own.
    void dropUnlistedTailOf(Range fileSystem)
    {
        m_result.unlisted.removeIf([&](const Unlisted &found) {
            return found.range.offset > fileSystem.offset && found.range.end() == fileSystem.end();
        });
    }

    void reportUnlisted()
    {
        for (const Unlisted &found : std::as_const(m_result.unlisted)) {
            m_result.diagnostics.append(
                {Severity::Note, "unlisted",
                 Tr::tr("A %1 of %2 lies at %3, outside the table. MicroPython keeps its files so.")
                     .arg(found.format, sizeForPeople(found.range.size), hexText(found.range.offset)),
                 Tr::tr("Other tools take that space for free; a row at that address protects it.")});
        }
    }

    Board &m_board;
    FlashReader &m_reader;
    const BoardInfo &m_info;
    Diagnosis m_result;
    Partitions m_withoutFileSystem;
};

} // namespace

BoardDiagnostics diagnoseHeaders(const BoardInfo &info)
{
    BoardDiagnostics diagnostics = info.diagnostics;
    if (info.tableState == TableState::Encrypted)
        return diagnostics;
    if (!info.isVerified) {
        diagnostics.append({Severity::Note, notVerifiedCode,
                            Tr::tr("The checksums of the bootloader and the apps were not checked."),
                            Tr::tr("'analyze --verify' checks them, and the file systems.")});
    } else if (info.startedApp() != nullptr && info.tableOffset != defaultTableOffset &&
               !info.bootloaderCode.tableOffset) {
        diagnostics.append({Severity::Note, "table-offset-unconfirmed",
                            Tr::tr("It could not be checked that the bootloader is built for a table at %1.")
                                .arg(hexText(info.tableOffset))});
    }
    if (info.flash.security.secureBoot && info.startedApp() != nullptr) {
        diagnostics.append({Severity::Note, "signatures-not-checked",
                            Tr::tr("Secure boot is on. The signatures were not checked against the chip's keys.")});
    }
    return diagnostics;
}

Diagnosis diagnoseQuickly(Board &board)
{
    return ContentsCheck(board).quickly();
}

Diagnosis diagnoseThoroughly(Board &board)
{
    return ContentsCheck(board).thoroughly();
}

Diagnosis diagnose(Board &board)
{
    return board.info().isVerified ? diagnoseThoroughly(board) : diagnoseQuickly(board);
}

} // namespace esparted
