#include "model/contents/fat/wear_levelling.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted::fat {
namespace {

constexpr qint64 pageSize = sectorSize;
constexpr quint32 crcSeed = 0xffffffff;
constexpr qint64 wordSize = 4;

// A state is a header and then one mark for each step that the spare page has made in this lap.
constexpr qint64 placeCountOffset = 4;
constexpr qint64 lapsOffset = 8;
constexpr qint64 erasesPerStepOffset = 16;
constexpr qint64 pageSizeOffset = 20;
constexpr qint64 stateVersionOffset = 24;
constexpr qint64 deviceIdOffset = 28;
constexpr quint32 markSize = 16;
constexpr quint32 copyBufferSize = 32;
constexpr qint64 configurationSize = 48;

constexpr quint32 journalSignature = 0x12345678;
constexpr qint64 smallSectorBytes = 512;

constexpr qint64 stateHeaderSize(quint32 version)
{
    return version == 1 ? 32 : 64;
}

qint64 stateSize(quint32 version, qint64 partitionSize)
{
    return alignUp(stateHeaderSize(version) + partitionSize / pageSize * markSize, pageSize);
}

qint64 stateOffset(quint32 version, qint64 partitionSize, int copy)
{
    return partitionSize - pageSize - (2 - copy) * stateSize(version, partitionSize);
}

/// The pages of the volume and the spare one.
qint64 placeCount(quint32 version, qint64 partitionSize)
{
    return stateOffset(version, partitionSize, 0) / pageSize;
}

QByteArray withCrc(const QByteArray &bytes)
{
    return bytes + packU32({crc32Of(bytes, crcSeed)});
}

struct State {
    Levelling levelling;
    qint64 laps = 0;
    qint64 marksOffset = 0;
};

std::optional<State> readState(ByteSource &source, qint64 partitionSize, quint32 version, int copy)
{
    const qint64 offset = stateOffset(version, partitionSize, copy);
    const qint64 places = placeCount(version, partitionSize);
    if (places < 2 || offset + stateHeaderSize(version) > source.size())
        return std::nullopt;
    const QByteArray header = source.read(offset, stateHeaderSize(version));
    if (withCrc(header.chopped(wordSize)) != header || readU32(header, stateVersionOffset) != version ||
        readU32(header, pageSizeOffset) != pageSize || readU32(header, placeCountOffset) != places ||
        readU32(header, lapsOffset) >= places)
        return std::nullopt;
    return State{{version, readU32(header, erasesPerStepOffset), version == 1 ? 0 : readU32(header, deviceIdOffset)},
                 readU32(header, lapsOffset),
                 offset + header.size()};
}

/// The first copy is always written first, so it wins.
std::optional<State> findState(ByteSource &source, qint64 partitionSize)
{
    for (const quint32 version : {2, 1}) {
        for (const int copy : {0, 1}) {
            if (const std::optional<State> state = readState(source, partitionSize, version, copy))
                return state;
        }
    }
    return std::nullopt;
}

bool hasMark(ByteSource &source, const State &state, qint64 step)
{
    const QByteArray mark = source.read(state.marksOffset + step * markSize, markSize);
    if (state.levelling.version == 1)
        return !isErased(mark.left(1));
    QByteArray expected;
    for (qint64 word = step * markSize / wordSize; expected.size() < markSize; ++word)
        expected += packU32({crc32Of(packU32({static_cast<quint32>(state.levelling.deviceId + word)}), crcSeed)});
    return mark == expected;
}

qint64 countMarks(ByteSource &source, const State &state, qint64 most)
{
    qint64 least = 0;
    while (least < most) {
        const qint64 middle = (least + most) / 2;
        if (hasMark(source, state, middle))
            least = middle + 1;
        else
            most = middle;
    }
    return least;
}

Failure damagedState()
{
    return {Failure::Invalid, Tr::tr("The wear-levelling state of the FAT partition is damaged.")};
}

/// Its start, its size, and the sizes of a page and of a flash sector.
QByteArray configurationStart(qint64 partitionSize)
{
    return packU32({0, static_cast<quint32>(partitionSize), pageSize, sectorSize});
}

} // namespace

qint64 Levelling::capacity(qint64 partitionSize) const
{
    return qMax<qint64>(0, placeCount(version, partitionSize) - 1) * pageSize;
}

bool isLevelled(ByteSource &source, qint64 partitionSize)
{
    if (partitionSize % pageSize != 0 || Levelling().capacity(partitionSize) == 0)
        return false;
    const QByteArray start = configurationStart(partitionSize);
    return findState(source, partitionSize) ||
           (partitionSize <= source.size() && source.read(partitionSize - pageSize, start.size()) == start);
}

LevelledSource::LevelledSource(ByteSource &flash, qint64 partitionSize) : m_flash(flash)
{
    const std::optional<State> state = findState(flash, partitionSize);
    if (!state)
        throw damagedState();
    m_levelling = state->levelling;
    m_capacity = m_levelling.capacity(partitionSize);
    m_laps = state->laps;
    m_sparePage = countMarks(flash, *state, m_capacity / pageSize);

    // A lost mark would shift pages unnoticed. It shows as a second copy that is ahead of the first.
    const std::optional<State> second = readState(flash, partitionSize, m_levelling.version, 1);
    const bool isSameLap = second && second->laps == m_laps && m_capacity > pageSize;
    if (isSameLap && m_sparePage < m_capacity / pageSize && hasMark(flash, *second, m_sparePage))
        throw damagedState();
}

QByteArray LevelledSource::read(qint64 offset, qint64 length)
{
    if (offset < 0 || length < 0 || length > m_capacity - offset)
        throw Failure(Failure::Invalid, Tr::tr("The data is cut short or damaged: it refers to bytes past its end."));
    QByteArray bytes;
    bytes.reserve(length);
    for (qint64 at = offset; at < offset + length; at = offset + bytes.size())
        bytes += readInPage(at, qMin(offset + length - at, pageSize - at % pageSize));
    return bytes;
}

QByteArray LevelledSource::readInPage(qint64 offset, qint64 length)
{
    if (offset / pageSize == m_restoredPage)
        return m_restoredBytes.mid(offset % pageSize, length);
    return m_flash.read(placeOf(offset), length);
}

qint64 LevelledSource::placeOf(qint64 offset) const
{
    const qint64 shifted = (offset + m_capacity - m_laps * pageSize) % m_capacity;
    return shifted < m_sparePage * pageSize ? shifted : shifted + pageSize;
}

bool LevelledSource::overwrite(QByteArray &partition, qint64 offset, QByteArrayView bytes) const
{
    if (m_levelling.version == 1 || m_restoredPage >= 0)
        return false;
    while (!bytes.isEmpty()) {
        const qint64 length = qMin<qint64>(bytes.size(), pageSize - offset % pageSize);
        putBytes(partition, placeOf(offset), bytes.first(length));
        offset += length;
        bytes = bytes.sliced(length);
    }
    return true;
}

void LevelledSource::replayJournal()
{
    const QByteArray note = read(m_capacity - safetyJournalSize, 4 * wordSize);
    if (readU32(note, 0) != journalSignature)
        return;
    // The sectors that were about to be replaced stay erased. The note itself may be half written.
    const quint32 firstErased = readU32(note, 2 * wordSize);
    const quint32 endOfErased = firstErased + readU32(note, 3 * wordSize);
    m_restoredBytes = read(m_capacity - pageSize, pageSize);
    for (qint64 sector = firstErased; sector < endOfErased && sector < pageSize / smallSectorBytes; ++sector)
        putBytes(m_restoredBytes, sector * smallSectorBytes, erased(smallSectorBytes));
    m_restoredPage = readU32(note, wordSize);
}

QByteArray writeLevelled(const QByteArray &volume, const Levelling &levelling, qint64 partitionSize)
{
    const quint32 version = levelling.version;
    QByteArray image = erased(partitionSize);
    putBytes(image, pageSize, volume);
    // Firmware that upgrades a version 1 state counts one step too many, which is harmless once that step is copied.
    if (version == 1)
        putBytes(image, 0, volume.left(pageSize));

    const auto places = static_cast<quint32>(placeCount(version, partitionSize));
    const QByteArray fields =
        packU32({0, places, 0, 0, levelling.erasesPerStep, pageSize, version, levelling.deviceId});
    const QByteArray header = withCrc(fields.leftJustified(stateHeaderSize(version) - wordSize, '\0', true));
    for (const int copy : {0, 1})
        putBytes(image, stateOffset(version, partitionSize, copy), header);

    const QByteArray configuration =
        configurationStart(partitionSize) + packU32({levelling.erasesPerStep, markSize, version, copyBufferSize});
    putBytes(image, partitionSize - pageSize, withCrc(configuration).leftJustified(configurationSize, '\0'));
    return image;
}

} // namespace esparted::fat
