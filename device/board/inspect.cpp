#include "device/board/inspect.h"

#include "device/board/app_check.h"
#include "device/board/boot_chain.h"
#include "device/board/bootloader_check.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr qint64 tableReadStep = 256;

struct FoundTable {
    qint64 offset = 0;
    TableState state = TableState::Blank;
    QString problem;
    BinaryTable table;
    bool hasMagic = false;
};

/// A file has no eFuses to ask. Encryption covers the bootloader and every app, and leaves erased flash erased.
bool isEncryptedDump(FlashView &reader, const BoardInfo &info)
{
    const auto isNoiseAt = [&](qint64 offset) { return looksEncrypted(reader.read({offset, tableReadStep})); };
    if (info.flash.chip != nullptr || std::ranges::none_of(bootloaderOffsets, isNoiseAt))
        return false;
    for (qint64 offset = appAlignment; offset < tableSearchEnd; offset += appAlignment) {
        if (imageHeaderAt(reader, offset))
            return false;
    }
    // On the ESP32 each two blocks of 16 bytes share a key, so the table's padding comes out in equal pairs.
    const QByteArray padding = reader.read({defaultTableOffset + tableBytes - tableEntryBytes, tableEntryBytes});
    const bool hasCipherPairs = padding.first(16) == padding.last(16) && padding.count(padding[0]) < 16;
    return (hasCipherPairs || isNoiseAt(defaultTableOffset)) &&
           totalSize(reader.usedSectors({0, info.flashSize})) < info.flashSize;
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
    } else if (info.flash.isImageFile ? isEncryptedDump(reader, info) : info.flash.security.flashEncryption) {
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

struct SearchResult {
    /// An intact one, or else the first that is damaged.
    std::optional<FoundTable> table;
    /// An intact table that lies among its own partitions.
    std::optional<qint64> copyOffset;
};

SearchResult searchTable(FlashView &reader, const BoardInfo &info)
{
    const qint64 start = alignUp(qMax(bootloaderRange(info).end(), sectorSize), sectorSize);
    SearchResult result;
    for (const Range &run : reader.usedSectors({start, qMax<qint64>(0, tableSearchEnd - start)})) {
        for (qint64 offset = run.offset; offset < run.end(); offset += sectorSize) {
            const QByteArray head = reader.read({offset, imageHeaderBytes});
            // Apps come after the table.
            if (offset % appAlignment == 0 && parseImageHeader(head))
                return result;
            if (!startsLikeBinaryTable(head))
                continue;
            const FoundTable found = readTableAt(reader, info, offset);
            if (found.state == TableState::Ok && isInItsPlace(found))
                return {found};
            if (found.state == TableState::Ok && !result.copyOffset)
                result.copyOffset = offset;
            // Two bytes of magic turn up in data by chance; two entries in a row do not.
            if (found.state != TableState::Ok && !result.table &&
                startsLikeBinaryTable(reader.read({offset + tableEntryBytes, 2})))
                result.table = found;
        }
    }
    return result;
}

void findTable(FlashView &reader, BoardInfo &info, std::optional<qint64> givenOffset)
{
    std::optional<qint64> compiledOffset = info.bootloaderCode.tableOffset;
    if (compiledOffset >= info.flashSize)
        compiledOffset.reset();
    FoundTable found = readTableAt(reader, info, givenOffset.value_or(compiledOffset.value_or(defaultTableOffset)));
    SearchResult search;
    if (found.state != TableState::Ok)
        search = searchTable(reader, info);
    const std::optional<FoundTable> &other = search.table;
    if (other && givenOffset && other->state == TableState::Ok) {
        // Only the bootloader can say which of the two is meant.
        compiledOffset = bootloaderCodeOf(reader, info).tableOffset.value_or(other->offset);
    } else if (other && !givenOffset && (other->state == TableState::Ok || !found.hasMagic)) {
        found = *other;
    }
    if (compiledOffset != found.offset)
        info.otherTableOffset = compiledOffset;
    info.tableOffset = found.offset;
    info.tableState = found.state;
    info.tableProblem = found.problem;
    info.table = found.table;
    if (search.copyOffset && found.state != TableState::Ok) {
        info.diagnostics.append(
            {.code = "table-misplaced",
             .cause =
                 Tr::tr("There is a table at %1, among the partitions that it lists.").arg(hexText(*search.copyOffset)),
             .advice = Tr::tr("Unless it is a spare copy, it belongs at %1.").arg(hexText(found.offset))});
    }
}

/// The chip decrypts all that it reads, so it turns a plain bootloader or table into noise.
void diagnoseEncryption(BoardInfo &info)
{
    const bool isEncrypted = info.flash.security.flashEncryption || info.tableState == TableState::Encrypted;
    if (isEncrypted && !info.bootloader) {
        info.diagnostics.removeIf(
            [](const BoardDiagnostic &each) { return each.code == QByteArrayView("bootloader-damaged"); });
    }
    if (isEncrypted && (info.bootloader || info.tableState == TableState::Ok)) {
        info.diagnostics.append({Severity::Error, "plain-on-encrypted-flash",
                                 Tr::tr("Flash encryption is on, but the bootloader or the table is not encrypted."),
                                 Tr::tr("Write the firmware again with 'idf.py encrypted-flash'."),
                                 BoardDiagnostic::StopsBoot});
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

BoardInfo inspectFlash(Flash &flash, FlashView &reader, std::optional<qint64> tableOffset, Progress *verifying)
{
    BoardInfo info{
        .flash = flash.info(), .flashSize = flash.size(), .tableOffset = tableOffset.value_or(defaultTableOffset)};
    if (info.flash.isPartitionImage) {
        // It may end before the usual place, and a change notes what the table's sector holds.
        info.tableOffset = 0;
        info.tableProblem = Tr::tr("%1 holds one partition, not a whole flash.").arg(plainText(info.name()));
        return info;
    }
    if (info.tableOffset < 0 || info.tableOffset % sectorSize != 0 || info.tableOffset >= info.flashSize) {
        throw Failure(Failure::Invalid, Tr::tr("A partition table cannot be at %1.").arg(hexText(info.tableOffset)),
                      Tr::tr("Give a multiple of 0x1000 inside the flash."));
    }
    if (info.flash.security.secureDownload) {
        info.tableState = TableState::Encrypted;
        info.tableProblem = Tr::tr("The chip is in secure download mode, which does not let its flash be read.");
        info.diagnostics = diagnoseTable(info);
        return info;
    }
    info.isVerified = verifying != nullptr || info.flash.isImageFile;
    inspectBootloader(reader, info, verifying);
    findTable(reader, info, tableOffset);
    diagnoseEncryption(info);
    info.diagnostics += diagnoseTable(info);
    if (info.tableState != TableState::Ok) {
        info.isVerified = info.isVerified && info.tableState != TableState::Encrypted;
        return info;
    }
    for (const Partition &partition : std::as_const(info.table.partitions)) {
        if (partition.isApp())
            info.apps.insert(partition.id, readAppSlot(reader, info, partition, verifying));
    }
    chooseApp(reader, info);
    return info;
}

} // namespace esparted
