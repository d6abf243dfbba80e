#pragma once

#include "model/chip/chips.h"
#include "model/contents/byte_source.h"
#include "model/image/signature.h"

#include <QStringList>

#include <array>
#include <optional>

namespace esparted {

constexpr qint64 imageHeaderBytes = 24;
constexpr quint8 imageMagic = 0xE9;
/// Where the ROM of one chip or another looks for its bootloader.
constexpr std::array<qint64, 3> bootloaderOffsets{0, 0x1000, 0x2000};

struct ImageHeader {
    int segmentCount = 0;
    quint8 flashMode = 0;
    quint8 flashFrequencyCode = 0;
    quint8 flashSizeCode = 0;
    quint32 entryPoint = 0;
    quint8 wpPin = 0;
    std::array<int, 6> pinDrives{}; ///< clk, q, d, cs0, hd, wp
    const Chip *chip = nullptr;
    quint8 legacyMinRevision = 0;
    quint16 minRevision = 0; ///< major * 100 + minor
    quint16 maxRevision = 0;
    bool hashAppended = false;

    std::optional<qint64> flashSize() const;
};

struct Segment {
    qint64 fileOffset = 0; ///< Of its 8-byte header.
    quint32 loadAddress = 0;
    qint64 length = 0;
    QStringList memoryTypes;

    qint64 dataOffset() const { return fileOffset + 8; }
    /// Whether it is mapped from flash instead of loaded.
    bool isMapped() const { return memoryTypes.contains("DROM") || memoryTypes.contains("IROM"); }
    bool isPadding() const { return memoryTypes.contains("PADDING"); }
};

struct AppDescription {
    QString projectName;
    QString version;
    QString compileTime;
    QString idfVersion;
    QByteArray elfSha256;
    quint32 secureVersion = 0;
    quint16 minEfuseRevision = 0;
    quint16 maxEfuseRevision = 0;
    qint64 mmuPageSize = 0; ///< Zero in images that predate the field.
};

struct BootloaderDescription {
    quint32 version = 0;
    QString idfVersion;
    QString compileTime;
};

/// What can only be told from all of an image's bytes.
struct ImageIntegrity {
    quint8 storedChecksum = 0;
    quint8 checksum = 0;
    QByteArray storedHash; ///< Empty if none is appended.
    QByteArray hash;

    bool isIntact() const { return storedChecksum == checksum && storedHash == hash; }
};

/// An app or a second-stage bootloader.
struct FirmwareImage {
    ImageHeader header;
    QList<Segment> segments;
    std::optional<AppDescription> app;
    std::optional<BootloaderDescription> bootloader;
    /// Where a custom description would be: the rest of the segment, as the image does not give its length.
    Range customDescription;
    qint64 unsignedLength = 0;
    Signature signature;
    std::optional<ImageIntegrity> integrity; ///< Absent in an outline.

    qint64 length() const { return signature.scheme == SignatureScheme::None ? unsignedLength : signature.end; }
    /// Whether it has no code or constants that stay in flash, as is so for every bootloader and hardly any app.
    bool runsFromRam() const;
};

/// Nothing unless the bytes start with the header of an image for a known chip.
std::optional<ImageHeader> parseImageHeader(QByteArrayView bytes);

/// Whether an image header is followed by an app description, which a bootloader lacks.
bool startsWithApp(QByteArrayView bytes);

// Both throw Failure::Invalid, naming a cut, corrupt, encrypted, ELF or ESP8266 file as such.

/// Reads only the headers, descriptions and signature.
FirmwareImage readImageOutline(ByteSource &source);
FirmwareImage readImage(const QByteArray &bytes);

/// Whether the bytes are as evenly spread as cipher text. Needs a few hundred of them.
bool looksEncrypted(QByteArrayView bytes);

} // namespace esparted
