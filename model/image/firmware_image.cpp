#include "model/image/firmware_image.h"

#include "model/image/memory_map.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr int maxSegments = 16;
constexpr quint32 appDescriptionMagic = 0xABCD5432;
constexpr qint64 appDescriptionBytes = 256;
constexpr qint64 appDescriptionUsedBytes = 184;
constexpr qint64 bootloaderDescriptionBytes = 80;
constexpr qint64 hashBytes = 32;
constexpr qint64 chipIdAt = 12;
constexpr qint64 hashFlagAt = 23;

QString textAt(QByteArrayView bytes, qint64 offset, qint64 length)
{
    return QString::fromUtf8(untilZero(slice(bytes, offset, length)));
}

Failure cutShort(qint64 has, qint64 needs)
{
    return {Failure::Invalid,
            Tr::tr("The image is cut short: it has %1 bytes, and its headers ask for at least %2.").arg(has).arg(needs),
            Tr::tr("Build or download it again.")};
}

Failure notAnImage(ByteSource &source)
{
    const QByteArray start = source.read(0, qMin<qint64>(source.size(), 512));
    const auto invalid = [](const QString &cause, const QString &remedy = {}) {
        return Failure(Failure::Invalid, cause, remedy);
    };
    if (start.startsWith("\177ELF"))
        return invalid(Tr::tr("This is an ELF file, not a flash image."),
                       Tr::tr("Use the .bin that is built beside it."));
    if (start.startsWith("\xaa\x50"))
        return invalid(Tr::tr("This is a partition table, not an app or a bootloader."));
    if (start.isEmpty() || isErased(start))
        return invalid(Tr::tr("There is no image at the start: it is empty or erased."),
                       Tr::tr("If this is a whole flash, open it as a flash image."));
    if (start.size() < imageHeaderBytes && readU8(start, 0) == imageMagic)
        return cutShort(start.size(), imageHeaderBytes);

    // The ESP8266 has no extended header, so its first segment's address, in 0x3ffe8000..0x40300000, comes early.
    const bool hasMagic = readU8(start, 0) == imageMagic;
    constexpr quint8 esp8266SecondMagic = 0xEA;
    if (start.size() >= imageHeaderBytes && (hasMagic || readU8(start, 0) == esp8266SecondMagic) &&
        Range{0x40100000, 0x200000}.contains(readU32(start, 4)) &&
        (Range{0x3ffe8000, 0x318000}.contains(readU32(start, 8)) || readU32(start, 8) == 0))
        return invalid(Tr::tr("This is an ESP8266 image, and ESParted is for the ESP32 family."));
    if (looksEncrypted(start))
        return invalid(Tr::tr("This image looks encrypted or compressed."),
                       Tr::tr("Use the plain .bin from the build."));
    if (hasMagic)
        return invalid(Tr::tr("The image's header is corrupt, or it is for an unknown chip (id %1).")
                           .arg(readU16(start, chipIdAt)));
    return invalid(Tr::tr("This is not an app or bootloader image: it does not start with 0xE9."));
}

std::optional<AppDescription> parseAppDescription(const QByteArray &bytes)
{
    if (readU32(bytes, 0) != appDescriptionMagic)
        return std::nullopt;
    const quint8 pageBits = readU8(bytes, 180);
    return AppDescription{.projectName = textAt(bytes, 48, 32),
                          .version = textAt(bytes, 16, 32),
                          .compileTime = textAt(bytes, 96, 16) + ' ' + textAt(bytes, 80, 16),
                          .idfVersion = textAt(bytes, 112, 32),
                          .elfSha256 = bytes.mid(144, hashBytes),
                          .secureVersion = readU32(bytes, 4),
                          .minEfuseRevision = readU16(bytes, 176),
                          .maxEfuseRevision = readU16(bytes, 178),
                          .mmuPageSize = pageBits > 0 && pageBits < 32 ? qint64(1) << pageBits : 0};
}

std::optional<BootloaderDescription> parseBootloaderDescription(const QByteArray &bytes)
{
    constexpr quint8 magic = 80;
    if (readU8(bytes, 0) != magic)
        return std::nullopt;
    return BootloaderDescription{readU32(bytes, 4), textAt(bytes, 8, 32), textAt(bytes, 40, 24)};
}

void readDescriptions(ByteSource &source, FirmwareImage &image)
{
    for (const Segment &segment : std::as_const(image.segments)) {
        if (!segment.memoryTypes.contains("DROM"))
            continue;
        if (segment.length >= appDescriptionBytes)
            image.app = parseAppDescription(source.read(segment.dataOffset(), appDescriptionUsedBytes));
        if (image.app)
            image.customDescription = {segment.dataOffset() + appDescriptionBytes,
                                       segment.length - appDescriptionBytes};
        return;
    }
    for (const Segment &segment : std::as_const(image.segments)) {
        if (!image.bootloader && segment.memoryTypes.contains("DRAM") && segment.length >= bootloaderDescriptionBytes)
            image.bootloader = parseBootloaderDescription(source.read(segment.dataOffset(), 64));
    }
}

qint64 checksumOffset(const FirmwareImage &image)
{
    return alignUp(image.segments.last().dataOffset() + image.segments.last().length + 1, 16) - 1;
}

ImageIntegrity integrityOf(const QByteArray &bytes, const FirmwareImage &image)
{
    const qint64 checksumAt = checksumOffset(image);
    ImageIntegrity integrity{.storedChecksum = readU8(bytes, checksumAt), .checksum = 0xEF};
    for (const Segment &segment : image.segments) {
        for (const char byte : slice(bytes, segment.dataOffset(), segment.length))
            integrity.checksum ^= static_cast<quint8>(byte);
    }
    if (image.header.hashAppended) {
        integrity.storedHash = bytes.mid(checksumAt + 1, hashBytes);
        integrity.hash = sha256Of(slice(bytes, 0, checksumAt + 1));
    }
    return integrity;
}

} // namespace

std::optional<qint64> ImageHeader::flashSize() const
{
    constexpr quint8 codeOf128Mb = 7;
    return flashSizeCode <= codeOf128Mb ? std::optional(MB << flashSizeCode) : std::nullopt;
}

bool FirmwareImage::runsFromRam() const
{
    return std::ranges::none_of(segments, &Segment::isMapped) && !std::ranges::all_of(segments, &Segment::isPadding);
}

std::optional<ImageHeader> parseImageHeader(QByteArrayView bytes)
{
    if (bytes.size() < imageHeaderBytes || readU8(bytes, 0) != imageMagic || readU8(bytes, hashFlagAt) > 1)
        return std::nullopt;
    ImageHeader header{.segmentCount = readU8(bytes, 1),
                       .flashMode = readU8(bytes, 2),
                       .flashFrequencyCode = static_cast<quint8>(readU8(bytes, 3) & 0x0f),
                       .flashSizeCode = static_cast<quint8>(readU8(bytes, 3) >> 4),
                       .entryPoint = readU32(bytes, 4),
                       .wpPin = readU8(bytes, 8),
                       .chip = chipWithImageId(readU16(bytes, chipIdAt)),
                       .legacyMinRevision = readU8(bytes, 14),
                       .minRevision = readU16(bytes, 15),
                       .maxRevision = readU16(bytes, 17),
                       .hashAppended = readU8(bytes, hashFlagAt) == 1};
    for (int pin = 0; pin < std::ssize(header.pinDrives); ++pin)
        header.pinDrives[pin] = (readU8(bytes, 9 + pin / 2) >> (pin % 2 * 4)) & 0x0f;
    if (header.chip == nullptr || header.segmentCount == 0 || header.segmentCount > maxSegments)
        return std::nullopt;
    return header;
}

bool startsWithApp(QByteArrayView bytes)
{
    const qint64 descriptionAt = Segment{.fileOffset = imageHeaderBytes}.dataOffset();
    return parseImageHeader(bytes) && bytes.size() >= descriptionAt + 4 &&
           readU32(bytes, descriptionAt) == appDescriptionMagic;
}

FirmwareImage readImageOutline(ByteSource &source)
{
    const std::optional<ImageHeader> header = parseImageHeader(source.read(0, qMin(source.size(), imageHeaderBytes)));
    if (!header)
        throw notAnImage(source);

    FirmwareImage image{.header = *header};
    qint64 at = imageHeaderBytes;
    for (int index = 0; index < header->segmentCount; ++index) {
        if (at + 8 > source.size())
            throw cutShort(source.size(), at + 8);
        const QByteArray words = source.read(at, 8);
        if (isErased(words)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The image is only partly written: it is erased where segment %1 starts.").arg(index),
                          Tr::tr("Build or download it again."));
        }
        const Segment segment{at, readU32(words, 0), readU32(words, 4),
                              memoryTypesAt(*header->chip, readU32(words, 0))};
        constexpr qint64 largestSegment = 16 * MB;
        if (segment.length >= largestSegment) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The image is corrupt: segment %1 claims %2 bytes.").arg(index).arg(segment.length),
                          Tr::tr("Build or download it again."));
        }
        image.segments.append(segment);
        at = segment.dataOffset() + segment.length;
    }
    image.unsignedLength = checksumOffset(image) + 1 + (header->hashAppended ? hashBytes : 0);
    if (image.unsignedLength > source.size())
        throw cutShort(source.size(), image.unsignedLength);
    readDescriptions(source, image);
    image.signature = readSignature(source, image.unsignedLength);
    return image;
}

FirmwareImage readImage(const QByteArray &bytes)
{
    MemorySource source(bytes);
    FirmwareImage image = readImageOutline(source);
    if (endsInsideSignature(bytes, image.unsignedLength))
        throw cutShort(bytes.size(), alignUp(image.unsignedLength, sectorSize) + sectorSize);
    image.integrity = integrityOf(bytes, image);
    compareSignedDigests(image.signature, bytes);
    return image;
}

bool looksEncrypted(QByteArrayView bytes)
{
    constexpr qsizetype sample = 256;
    if (bytes.size() < sample)
        return false;
    std::array<bool, 256> seen{};
    for (const char byte : bytes.first(sample))
        seen[static_cast<quint8>(byte)] = true;
    // 256 random bytes have 162 different values, give or take 5; headers, tables and text have far fewer.
    constexpr int fewestInCipherText = 135;
    return std::ranges::count(seen, true) >= fewestInCipherText;
}

} // namespace esparted
