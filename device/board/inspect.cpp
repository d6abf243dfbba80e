#include "device/board/inspect.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// A table is moved to make room for a larger bootloader, and those stay far below this.
constexpr qint64 tableSearchEnd = 256 * KB;
constexpr qint64 tableReadStep = 256;

struct FoundTable {
    qint64 offset = 0;
    TableState state = TableState::Blank;
    QString problem;
    BinaryTable table;
    bool hasMagic = false;
};

/// Rethrows what is not about the bytes themselves.
QString damageOf(const Failure &failure)
{
    if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
        throw failure;
    return failure.cause();
}

FoundTable readTableAt(FlashView &reader, const BoardInfo &info, qint64 offset)
{
    QByteArray bytes = reader.read({offset, tableReadStep});
    FoundTable found{.offset = offset, .state = TableState::Corrupt, .hasMagic = startsLikeBinaryTable(bytes)};
    if (bootloaderRange(info).overlaps(sectorAt(offset)) && !found.hasMagic) {
        found.problem = Tr::tr("The bootloader reaches past %1, and no table follows it.").arg(hexText(offset));
    } else if (found.hasMagic) {
        while (bytes.size() < tableBytes && !isErased(bytes.last(tableEntryBytes)))
            bytes += reader.read({offset + bytes.size(), tableReadStep});
        try {
            found.table = decodeTable(bytes);
            found.state = TableState::Ok;
        } catch (const Failure &failure) {
            found.problem = failure.cause();
        }
    } else if (reader.isBlank({offset, tableBytes})) {
        found.state = TableState::Blank;
    } else if (info.flash.isImageFile ? looksEncrypted(bytes) : info.flash.security.flashEncryption) {
        found.state = TableState::Encrypted;
        found.problem = Tr::tr("The partition table is encrypted, so it cannot be read.");
    } else {
        found.problem = Tr::tr("The bytes at %1 are not a partition table.").arg(hexText(offset));
    }
    return found;
}

/// A spare copy of the table, kept in a partition, lists partitions that lie before it.
bool isInItsPlace(const FoundTable &found)
{
    return std::ranges::all_of(found.table.partitions, [&](const Partition &partition) {
        return partition.isPrimary() || partition.offset > found.offset;
    });
}

std::optional<FoundTable> searchTable(FlashView &reader, const BoardInfo &info)
{
    const qint64 start = alignUp(qMax(bootloaderRange(info).end(), sectorSize), sectorSize);
    std::optional<FoundTable> damaged;
    for (const Range &run : reader.usedSectors({start, qMax<qint64>(0, tableSearchEnd - start)})) {
        for (qint64 offset = run.offset; offset < run.end(); offset += sectorSize) {
            const QByteArray head = reader.read({offset, imageHeaderBytes});
            // Apps come after the table.
            if (offset % appAlignment == 0 && parseImageHeader(head))
                return damaged;
            if (!startsLikeBinaryTable(head))
                continue;
            const FoundTable found = readTableAt(reader, info, offset);
            if (found.state == TableState::Ok && isInItsPlace(found))
                return found;
            // Two bytes of magic turn up in data by chance; two entries in a row do not.
            if (found.state != TableState::Ok && !damaged &&
                startsLikeBinaryTable(reader.read({offset + tableEntryBytes, 2})))
                damaged = found;
        }
    }
    return damaged;
}

void findTable(FlashView &reader, BoardInfo &info, std::optional<qint64> givenOffset)
{
    FoundTable found = readTableAt(reader, info, givenOffset.value_or(defaultTableOffset));
    if (found.state != TableState::Ok) {
        const std::optional<FoundTable> other = searchTable(reader, info);
        if (other && givenOffset && other->state == TableState::Ok)
            info.otherTableOffset = other->offset;
        else if (other && !givenOffset && (other->state == TableState::Ok || !found.hasMagic))
            found = *other;
    }
    info.tableOffset = found.offset;
    info.tableState = found.state;
    info.tableProblem = found.problem;
    info.table = found.table;
}

std::optional<FirmwareImage> readBootloader(FlashView &reader, const Chip *chip)
{
    if (chip == nullptr)
        return std::nullopt;
    try {
        FlashSource source(reader, {chip->bootloaderOffset, tableSearchEnd});
        return parseImageHeader(source.read(0, imageHeaderBytes)) ? std::optional(readImageOutline(source))
                                                                  : std::nullopt;
    } catch (const Failure &failure) {
        damageOf(failure);
        return std::nullopt;
    }
}

AppSlot readAppSlot(FlashView &reader, const BoardInfo &info, const Partition &partition)
{
    AppSlot slot;
    try {
        FlashSource source(reader, intersection(partition.range(), {0, info.flashSize}));
        if (isErased(source.read(0, qMin(source.size(), imageHeaderBytes))))
            return slot;
        slot.image = readImageOutline(source);
        // Only a file can afford to have every byte checked.
        if (info.flash.isImageFile)
            slot.image = readImage(source.read(0, qMin(source.size(), slot.image->length())));
    } catch (const Failure &failure) {
        slot.problem = damageOf(failure);
        return slot;
    }
    const Chip *builtFor = slot.image->header.chip;
    if (info.flash.chip != nullptr && builtFor != info.flash.chip)
        slot.problem = Tr::tr("The image is built for the %1, not the %2.").arg(builtFor->name, info.flash.chip->name);
    else if (slot.image->integrity && !slot.image->integrity->isIntact())
        slot.problem = Tr::tr("The image does not match its checksum or its hash.");
    return slot;
}

void findBootSlot(FlashView &reader, BoardInfo &info)
{
    const BootSlots bootSlots(info.table.partitions);
    OtaEntries entries = readOtaEntries(reader, bootSlots);
    info.bootId = bootSlots.booted(entries, [&](int id) { return info.apps.value(id).isBootable(); });
    std::ranges::sort(entries, {}, &OtaEntry::sequence);
    for (const OtaEntry &entry : entries) {
        if (!entry.isWritten() || bootSlots.otaCount() == 0)
            continue;
        if (const int id = bootSlots.otaId(entry.slot(bootSlots.otaCount())); id != 0)
            info.apps[id].otaState = entry.stateId();
    }
}

} // namespace

Range bootloaderRange(const BoardInfo &info)
{
    return info.bootloader ? Range{info.flash.chip->bootloaderOffset, info.bootloader->length()} : Range();
}

OtaEntries readOtaEntries(FlashView &reader, const BootSlots &bootSlots)
{
    const std::optional<Partition> otadata = bootSlots.otadata();
    if (!otadata || otadata->size < otadataSize || otadata->offset + otadataSize > reader.reach())
        return {};
    return {decodeOtaEntry(reader.read({otadata->offset, otaEntryBytes})),
            decodeOtaEntry(reader.read({otadata->offset + sectorSize, otaEntryBytes}))};
}

BoardInfo inspectFlash(Flash &flash, FlashView &reader, std::optional<qint64> tableOffset)
{
    BoardInfo info{
        .flash = flash.info(), .flashSize = flash.size(), .tableOffset = tableOffset.value_or(defaultTableOffset)};
    if (info.tableOffset < 0 || info.tableOffset % sectorSize != 0 || info.tableOffset >= info.flashSize) {
        throw Failure(Failure::Invalid, Tr::tr("A partition table cannot be at %1.").arg(hexText(info.tableOffset)),
                      Tr::tr("Give a multiple of 0x1000 inside the flash."));
    }
    if (info.flash.security.secureDownload) {
        info.tableState = TableState::Encrypted;
        info.tableProblem = Tr::tr("The chip is in secure download mode, which does not let its flash be read.");
        return info;
    }
    info.bootloader = readBootloader(reader, info.flash.chip);
    findTable(reader, info, tableOffset);
    for (const Partition &partition : std::as_const(info.table.partitions)) {
        if (partition.isApp())
            info.apps.insert(partition.id, readAppSlot(reader, info, partition));
    }
    findBootSlot(reader, info);
    return info;
}

} // namespace esparted
