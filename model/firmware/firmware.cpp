#include "model/firmware/firmware.h"

#include "model/firmware/build_folder.h"
#include "model/firmware/part_lists.h"
#include "model/image/bootloader_code.h"
#include "model/image/merged_image.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QFileInfo>

#include <algorithm>

namespace esparted {
namespace {

Failure damagedPart(const QString &what, const QString &cause)
{
    return {Failure::Invalid, what + ": " + cause, Tr::tr("Build or download it again.")};
}

FirmwareImage imageIn(const QByteArray &bytes, const QString &what)
{
    try {
        return readImage(bytes);
    } catch (const Failure &failure) {
        throw Failure(failure.kind(), what + ": " + failure.cause(), failure.remedy());
    }
}

QByteArray placeParts(QList<FirmwarePart> parts)
{
    std::ranges::stable_sort(parts, {}, &FirmwarePart::offset);
    QByteArray flash;
    QString previous;
    for (const FirmwarePart &part : std::as_const(parts)) {
        if (*part.offset < flash.size()) {
            throw Failure(
                Failure::Invalid,
                Tr::tr("%1 at %2 overlaps %3, which ends at %4.")
                    .arg(shownPath(part.path), hexText(*part.offset), shownPath(previous), hexText(flash.size())),
                Tr::tr("Check the addresses."));
        }
        if (*part.offset > maxFlashImageBytes - part.bytes.size()) {
            throw Failure(
                Failure::Invalid,
                Tr::tr("%1 at %2 lies past the end of any flash.").arg(shownPath(part.path), hexText(*part.offset)),
                Tr::tr("Check the addresses."));
        }
        flash += erased(*part.offset - flash.size()) + part.bytes;
        previous = part.path;
    }
    return flash;
}

void findBootloader(Firmware &firmware)
{
    for (const qint64 offset : bootloaderOffsets) {
        const QByteArray bytes = firmware.flash.mid(offset, tableSearchEnd);
        const std::optional<ImageHeader> header = parseImageHeader(bytes);
        if (!header)
            continue;
        if (startsWithApp(bytes)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The part at %1 is an app, and that is a bootloader's place.").arg(hexText(offset)),
                          Tr::tr("Give the app alone, without an address."));
        }
        if (header->chip->bootloaderOffset != offset) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The bootloader is at %1, but the %2 starts it from %3.")
                              .arg(hexText(offset), header->chip->name, hexText(header->chip->bootloaderOffset)),
                          Tr::tr("Check the addresses."));
        }
        const FirmwareImage image = imageIn(bytes, Tr::tr("The bootloader"));
        // Older flashers set the header and leave the digest, which the ROM tests only under secure boot.
        if (!image.integrity->isIntact() && !isCodeIntactDespiteDigest(bytes, image))
            throw damagedPart(Tr::tr("The bootloader"), Tr::tr("The image does not match its checksum or its hash."));
        firmware.bootloader = image;
        return;
    }
}

void findFirmwareTable(Firmware &firmware)
{
    const Chip *chip = firmware.bootloader ? firmware.bootloader->header.chip : nullptr;
    const qint64 start =
        chip != nullptr ? alignUp(chip->bootloaderOffset + firmware.bootloader->length(), sectorSize) : sectorSize;
    for (qint64 at = start; at < qMin<qint64>(firmware.flash.size(), tableSearchEnd); at += sectorSize) {
        const QByteArray bytes = firmware.bytesIn({at, tableBytes});
        const bool isTable = startsLikeBinaryTable(bytes);
        // Only the bootloader comes before the table, and in a dump the rest of an older one.
        if (!isTable && (parseImageHeader(bytes) || (chip == nullptr && !isErased(bytes))))
            return;
        if (!isTable)
            continue;
        firmware.table = decodeTable(bytes);
        firmware.tableOffset = at;
        return;
    }
}

bool looksLikeJson(const QByteArray &bytes)
{
    // Past a byte-order mark and the zeros of UTF-16.
    const auto isLeading = [](char byte) {
        return QByteArrayView("\xef\xbb\xbf\xff\xfe \t\r\n").contains(byte) || byte == '\0';
    };
    const QByteArray start = bytes.left(64);
    const auto first = std::ranges::find_if_not(start, isLeading);
    return first != start.end() && *first == '{';
}

FirmwareParts partsOfFile(const QString &path, const BuildChoice &choice)
{
    FirmwareParts source{.name = QFileInfo(path).fileName()};
    source.add(std::nullopt, path);
    FirmwarePart &part = source.parts.first();
    if (looksLikeJson(part.bytes))
        return readPartList(path, choice);
    if (isMergedImage(part.bytes)) {
        const std::optional<ImageHeader> header = parseImageHeader(part.bytes);
        part.offset = header ? header->chip->bootloaderOffset : 0;
        source.isMerged = true;
    }
    return source;
}

FirmwareParts partsOfPairs(const QStringList &words)
{
    FirmwareParts source;
    QStringList names;
    for (qsizetype index = 0; index < words.size(); index += 2) {
        const std::optional<qint64> offset = parseNumber(words[index]);
        if (!offset || *offset < 0 || index + 1 == words.size()) {
            throw Failure(Failure::Invalid,
                          Tr::tr("'%1' is not an address with a file after it.").arg(plainText(words[index])),
                          Tr::tr("Give one file or folder, or pairs such as 0x10000 app.bin."));
        }
        source.add(offset, words[index + 1]);
        names << QFileInfo(words[index + 1]).fileName();
    }
    source.name = names.join(", ");
    return source;
}

} // namespace

QByteArray Firmware::bytesIn(Range range) const
{
    return flash.mid(range.offset, range.size).leftJustified(range.size, '\xff');
}

FirmwareImage requireIntactApp(const QByteArray &bytes, const QString &what)
{
    const FirmwareImage image = imageIn(bytes, what);
    if (!image.integrity->isIntact())
        throw damagedPart(what, Tr::tr("The image does not match its checksum or its hash."));
    if (image.bootloader || isMergedImage(bytes) || (!image.app && image.runsFromRam())) {
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 is a bootloader or a merged image, whole or cut off, and not an app.").arg(what),
                      Tr::tr("Check the file and its address."));
    }
    return image;
}

Firmware assembleFirmware(const FirmwareParts &source)
{
    Firmware firmware{.name = source.name,
                      .settings = source.settings,
                      .isMerged = source.isMerged,
                      .wantsEncryption = source.wantsEncryption,
                      .notes = source.notes};
    QList<FirmwarePart> placed;
    for (const FirmwarePart &part : source.parts) {
        if (part.offset) {
            placed << part;
            firmware.isMerged = firmware.isMerged || isMergedImage(part.bytes);
        } else {
            requireIntactApp(part.bytes, shownPath(part.path));
            firmware.app = part.bytes;
        }
    }
    firmware.flash = placeParts(placed);
    if (firmware.app.isEmpty() && isErased(firmware.flash))
        throw Failure(Failure::Invalid, Tr::tr("%1 holds nothing to install.").arg(plainText(source.name)));
    findBootloader(firmware);
    findFirmwareTable(firmware);
    return firmware;
}

Firmware readFirmware(const QStringList &words, const BuildChoice &choice)
{
    if (words.size() != 1)
        return assembleFirmware(partsOfPairs(words));
    const QString &path = words.first();
    return assembleFirmware(QFileInfo(path).isDir() ? readBuildFolder(path, choice) : partsOfFile(path, choice));
}

} // namespace esparted
