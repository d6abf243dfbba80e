#include "tests/support/sample_images.h"

#include "model/image/firmware_image.h"
#include "tests/support/fixtures.h"

namespace esparted::test {
namespace {

QByteArray imageOfSegments(const Chip &chip, const QList<std::pair<quint32, QByteArray>> &segments)
{
    QByteArray image = QByteArray::fromHex("e9000220"
                                           "00000000"
                                           "ee000000"
                                           "00000000"
                                           "00ffff00"
                                           "00000001");
    putU8(image, 1, static_cast<quint8>(segments.size()));
    putU32(image, 4, segments.last().first);
    putU16(image, 12, chip.imageId);
    for (const auto &[address, data] : segments) {
        const QByteArray padded = data.leftJustified(alignUp(data.size(), 4), '\0');
        image += packU32({address, static_cast<quint32>(padded.size())}) + padded;
    }
    return patchedImage(image.leftJustified(alignUp(image.size() + 1, 16) + 32, '\0'), 0, {});
}

} // namespace

QByteArray sampleApp(const QByteArray &name, qint64 size, const QByteArray &constants)
{
    QByteArray description = packU32({0xABCD5432}).leftJustified(256, '\0');
    putBytes(description, 16, "1.0");
    putBytes(description, 48, name);
    const quint32 seed = crc32Of(name);
    return imageOfSegments(*chipNamed("esp32c3"), {{0x3c000020, description + constants + seededBytes(size, seed)},
                                                   {0x3fc80000, seededBytes(256, seed + 1)},
                                                   {0x40380000, seededBytes(256, seed + 2)}});
}

QByteArray sampleBootloader(const Chip &chip, const QByteArray &code, const QByteArray &idfVersion)
{
    QByteArray data(6 * KB, '\0');
    if (!idfVersion.isEmpty()) {
        putU8(data, 0, 80);
        putBytes(data, 8, idfVersion);
    }
    const bool isEsp32 = &chip == chipNamed("esp32");
    return imageOfSegments(chip, {{isEsp32 ? 0x3fff0030 : 0x3fcd5820, data},
                                  {isEsp32 ? 0x40080400 : 0x403cc710, code + QByteArray(8, '\0')}});
}

QByteArray codeThatMapsTableAt(qint64 offset)
{
    // c.lui a1, 1; addi a1, a1, -1024; lui a0, offset; c.jal
    return QByteArray::fromHex("8565938505c0") + packU32({static_cast<quint32>(offset) | 0x537}) + "\x1d\x36";
}

QByteArray patchedImage(QByteArray image, qint64 offset, const QByteArray &bytes)
{
    putBytes(image, offset, bytes);
    const FirmwareImage read = readImage(image);
    const qint64 hashAt = read.unsignedLength - read.integrity->storedHash.size();
    putU8(image, hashAt - 1, read.integrity->checksum);
    if (read.header.hashAppended)
        putBytes(image, hashAt, sha256Of(image.first(hashAt)));
    return image;
}

} // namespace esparted::test
