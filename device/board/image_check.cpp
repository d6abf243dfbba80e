#include "device/board/image_check.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

constexpr int minorsPerMajor = 100;

QString revisionName(int revision)
{
    return QString("v%1.%2").arg(revision / minorsPerMajor).arg(revision % minorsPerMajor);
}

bool limitsRevision(quint16 revision)
{
    return revision != 0 && revision != 0xffff;
}

/// Older images have only a one-byte field, which only older bootloaders read.
int leastRevision(const BoardInfo &info, const ImageHeader &header)
{
    const bool isReadByNewer =
        info.bootloader && (info.bootloader->bootloader || limitsRevision(info.bootloader->header.maxRevision));
    if (header.minRevision != 0 || isReadByNewer)
        return header.minRevision;
    if (header.chip == chipNamed("esp32"))
        return header.legacyMinRevision * minorsPerMajor;
    return header.chip == chipNamed("esp32c3") ? header.legacyMinRevision : 0;
}

} // namespace

QString damageOf(const Failure &failure)
{
    if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
        throw failure;
    return failure.cause();
}

std::optional<ImageHeader> imageHeaderAt(FlashView &reader, qint64 offset)
{
    if (offset + imageHeaderBytes > reader.reach())
        return std::nullopt;
    return parseImageHeader(reader.read({offset, imageHeaderBytes}));
}

std::optional<FirmwareImage> imageOutlineAt(FlashView &reader, qint64 offset)
{
    if (!imageHeaderAt(reader, offset))
        return std::nullopt;
    try {
        FlashSource source(reader, {offset, reader.reach() - offset});
        return readImageOutline(source);
    } catch (const Failure &failure) {
        damageOf(failure);
        return std::nullopt;
    }
}

QByteArray imageBytes(FlashView &reader, qint64 offset, const FirmwareImage &outline, Progress *progress,
                      const QString &step)
{
    const Range sectors = intersection(sectorsAround({offset, outline.length()}), {0, reader.reach()});
    if (progress != nullptr)
        progress->begin(step, sectors.size);
    return reader.read(sectors).mid(offset - sectors.offset, outline.length());
}

QString imageDamage(FlashView &reader, qint64 offset, const FirmwareImage &image)
{
    if (image.integrity && image.integrity->isIntact())
        return {};
    // The last 16 bytes hold the checksum after padding of zeros, or half of the SHA-256.
    constexpr qint64 endBytes = 16;
    if (isErased(reader.read({offset + image.unsignedLength - endBytes, endBytes})))
        return Tr::tr("The image is only partly written: its end is erased.");
    return image.integrity ? Tr::tr("The image does not match its checksum or its hash.") : QString();
}

QString revisionMismatch(const BoardInfo &info, const ImageHeader &header, bool isBootloader)
{
    const QVersionNumber parts = QVersionNumber::fromString(info.flash.revision.mid(1));
    if (parts.isNull())
        return {};
    const int revision = parts.majorVersion() * minorsPerMajor + parts.minorVersion();
    if (const int least = leastRevision(info, header); revision < least) {
        return Tr::tr("The image needs chip revision %1 or later, and this chip is %2.")
            .arg(revisionName(least), info.flash.revision);
    }
    if (!isBootloader && limitsRevision(header.maxRevision) && revision > header.maxRevision) {
        return Tr::tr("The image needs chip revision %1 or earlier, and this chip is %2.")
            .arg(revisionName(header.maxRevision), info.flash.revision);
    }
    return {};
}

} // namespace esparted
