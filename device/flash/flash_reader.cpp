#include "device/flash/flash_reader.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QCryptographicHash>

#include <algorithm>

namespace esparted {
namespace {

/// What one request to a ROM returns.
constexpr qint64 lineSize = 64;

QByteArray digestOfErased(qint64 length)
{
    static const QByteArray block = erased(surveyBlock);
    QCryptographicHash hash(QCryptographicHash::Md5);
    for (qint64 left = length; left > 0; left -= surveyBlock)
        hash.addData(QByteArrayView(block).first(qMin(left, surveyBlock)));
    return hash.result();
}

} // namespace

FlashReader::FlashReader(Flash &flash, Progress &progress)
    : m_flash(flash), m_progress(progress), m_isFile(flash.info().isImageFile)
{
}

void FlashReader::forget()
{
    m_digests.clear();
    m_lines.clear();
    m_reach.reset();
}

qint64 FlashReader::reach()
{
    constexpr qint64 threeByteReach = 16 * MB;
    if (!m_reach) {
        try {
            if (m_flash.size() > threeByteReach)
                m_flash.digest(threeByteReach, lineSize);
            m_reach = m_flash.size();
        } catch (const Failure &failure) {
            if (failure.kind() != Failure::Refused)
                throw;
            m_reach = threeByteReach;
        }
    }
    return *m_reach;
}

void FlashReader::markBlank(Range range)
{
    for (qint64 at = alignUp(range.offset, sectorSize); at + sectorSize <= range.end(); at += sectorSize)
        m_digests.insert(at, blankSectorDigest());
}

bool FlashReader::isBlank(Range range)
{
    Ranges unknown;
    for (const Range &piece : piecesOf(range, sectorSize)) {
        const QByteArray digest = m_digests.value(alignDown(piece.offset, sectorSize));
        if (digest == blankSectorDigest())
            continue;
        if (!digest.isEmpty() && piece.size == sectorSize)
            return false;
        unknown << piece;
    }
    if (unknown.isEmpty())
        return true;
    // Growing steps find used flash early, and keep a long wait cancellable.
    const qint64 end = unknown.last().end();
    for (qint64 at = unknown.first().offset, step = surveyBlock; at < end; step = largestDigest) {
        const Range piece{at, qMin(end, alignDown(at + step, sectorSize)) - at};
        m_progress.throwIfCancelled();
        if (m_flash.digest(piece.offset, piece.size) != digestOfErased(piece.size))
            return false;
        markBlank(piece);
        at = piece.end();
    }
    return true;
}

/// Whether a digest, which takes two round trips, costs more than a quarter of reading its sector.
bool FlashReader::isFar() const
{
    const FlashInfo info = m_flash.info();
    return 2 * std::chrono::duration<double>(info.roundTrip).count() * double(info.readRate) > sectorSize / 4.0;
}

/// Digests spare reading the sectors that are erased or known. On a far link they are unlikely to pay if both ends
/// of a block are new. The end of the block before may stand for its start.
bool FlashReader::isQuickerToRead(const Ranges &sectors)
{
    constexpr qsizetype fewestWorthSampling = 4;
    const auto isNew = [this](const Range &sector) { return !knows(m_flash.digest(sector.offset, sector.size)); };
    return isFar() && sectors.size() >= fewestWorthSampling &&
           (sectors.first().offset == m_endOfLastBlockRead || isNew(sectors.first())) && isNew(sectors.last());
}

/// Learns each sector's digest. Returns how many bytes it has read for that.
qint64 FlashReader::survey(Range sectors, bool mayRead)
{
    const Ranges parts = piecesOf(sectors, sectorSize);
    if (std::ranges::all_of(parts, [&](const Range &part) { return m_digests.contains(part.offset); }))
        return 0;
    m_progress.throwIfCancelled();
    const QByteArray whole = m_flash.digest(sectors.offset, sectors.size);
    if (whole == digestOfErased(sectors.size)) {
        markBlank(sectors);
        return 0;
    }
    QByteArray bytes;
    QByteArrayList digests = parts.size() == 1 ? QByteArrayList{whole} : m_partsByDigest.value(whole);
    if (digests.isEmpty()) {
        if (mayRead && isQuickerToRead(parts)) {
            bytes = m_flash.read(sectors.offset, sectors.size);
            m_endOfLastBlockRead = sectors.end();
        }
        for (const Range &part : parts) {
            const QByteArray contents = bytes.mid(part.offset - sectors.offset, sectorSize);
            digests << (bytes.isEmpty() ? m_flash.digest(part.offset, part.size) : md5Of(contents));
            if (!bytes.isEmpty())
                m_sectorsByDigest.insert(digests.last(), contents);
        }
        m_partsByDigest.insert(whole, digests);
    }
    for (qsizetype index = 0; index < parts.size(); ++index)
        m_digests.insert(parts[index].offset, digests[index]);
    return bytes.size();
}

void FlashReader::expect(const QByteArray &block)
{
    if (isErased(block))
        return;
    QByteArrayList digests;
    for (qint64 at = 0; at < block.size(); at += sectorSize) {
        digests << md5Of(slice(block, at, sectorSize));
        if (!m_isFile)
            m_sectorsByDigest.insert(digests.last(), block.mid(at, sectorSize));
    }
    m_partsByDigest.insert(md5Of(block), digests);
}

QByteArray FlashReader::sectorDigest(qint64 offset)
{
    survey(sectorAt(offset), false);
    return m_digests.value(offset);
}

SectorDigests FlashReader::digests(const Ranges &ranges, bool mayRead)
{
    SectorDigests result;
    for (const Range &range : ranges) {
        for (const Range &block : piecesOf(sectorsAround(range), surveyBlock)) {
            survey(block, mayRead);
            for (qint64 at = block.offset; at < block.end(); at += sectorSize)
                result.insert(at, m_digests.value(at));
        }
    }
    return result;
}

Ranges FlashReader::usedSectors(Range range)
{
    Ranges used;
    for (const Range &part : piecesOf(sectorsAround(range), largestDigest)) {
        if (isBlank(part))
            continue;
        const SectorDigests found = digests({part}, false);
        for (const auto &[offset, digest] : found.asKeyValueRange()) {
            if (digest != blankSectorDigest())
                used << sectorAt(offset);
        }
    }
    return merged(used);
}

bool FlashReader::knows(const QByteArray &digest)
{
    return digest == blankSectorDigest() || m_sectorsByDigest.contains(digest) || (!m_isFile && m_known.has(digest));
}

std::optional<QByteArray> FlashReader::sectorWith(const QByteArray &digest)
{
    if (digest == blankSectorDigest())
        return erased(sectorSize);
    if (m_sectorsByDigest.contains(digest))
        return m_sectorsByDigest.value(digest);
    return m_known.find(digest);
}

QByteArray FlashReader::readSectors(Range sectors)
{
    const qint64 surveyed = survey(sectors, true);
    QByteArray bytes = erased(sectors.size);
    Ranges missing;
    for (const Range &sector : piecesOf(sectors, sectorSize)) {
        if (const std::optional<QByteArray> known = sectorWith(m_digests.value(sector.offset)))
            putBytes(bytes, sector.offset - sectors.offset, *known);
        else
            missing << sector;
    }
    for (const Range &run : merged(missing))
        putBytes(bytes, run.offset - sectors.offset, m_flash.read(run.offset, run.size));
    for (const Range &sector : std::as_const(missing)) {
        const QByteArray contents = bytes.mid(sector.offset - sectors.offset, sectorSize);
        m_digests.insert(sector.offset, md5Of(contents));
        m_sectorsByDigest.insert(m_digests.value(sector.offset), contents);
    }
    m_progress.advance(sectors.size - surveyed - totalSize(missing));
    return bytes;
}

QByteArray FlashReader::readLines(Range range)
{
    // Neighbouring lines are often wanted next, and on a far link they cost less than asking again.
    const qint64 unit = isFar() ? 8 * lineSize : lineSize;
    const qint64 start = alignDown(range.offset, unit);
    const Range lines{start, alignUp(range.end(), unit) - start};
    const qint64 sector = alignDown(start, sectorSize);
    if (m_digests.contains(sector)) {
        if (const std::optional<QByteArray> known = sectorWith(m_digests.value(sector)))
            return known->mid(range.offset - sector, range.size);
    }
    Ranges missing = piecesOf(lines, lineSize);
    missing.removeIf([&](const Range &line) { return m_lines.contains(line.offset); });
    for (const Range &run : merged(missing)) {
        const QByteArray bytes = m_flash.read(run.offset, run.size);
        for (qint64 at = 0; at < run.size; at += lineSize)
            m_lines.insert(run.offset + at, bytes.mid(at, lineSize));
    }
    QByteArray bytes;
    for (qint64 at = lines.offset; at < lines.end(); at += lineSize)
        bytes += m_lines.value(at);
    return bytes.mid(range.offset - start, range.size);
}

QByteArray FlashReader::read(Range range)
{
    if (m_isFile)
        return m_flash.read(range.offset, range.size);
    if (range.offset < 0 || range.size < 0 || range.size > m_flash.size() - range.offset) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The %1 bytes at %2 are not inside the %3 flash.")
                          .arg(QString::number(range.size), hexText(range.offset), sizeForPeople(m_flash.size())));
    }
    QByteArray bytes;
    bytes.reserve(range.size);
    for (qint64 at = range.offset; at < range.end(); at = range.offset + bytes.size()) {
        const qint64 left = range.end() - at;
        if (at % sectorSize != 0 || left < sectorSize) {
            bytes += readLines({at, qMin(left, sectorSize - at % sectorSize)});
            continue;
        }
        // Erased flash comes in long runs, which few digests cover.
        if (bytes.size() >= surveyBlock && !m_digests.contains(at) && isErased(QByteArrayView(bytes).last(surveyBlock)))
            isBlank({at, alignDown(left, sectorSize)});
        bytes += readSectors({at, qMin(alignDown(left, sectorSize), surveyBlock - at % surveyBlock)});
    }
    return bytes;
}

} // namespace esparted
