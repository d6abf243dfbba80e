#include "device/board/app_check.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

AppSlot faultySlot(AppFault fault, const QString &problem, const std::optional<FirmwareImage> &image = {})
{
    return {.image = image, .fault = fault, .problem = problem};
}

AppSlot slotWithMergedImage()
{
    return faultySlot(AppFault::MergedImage, Tr::tr("It holds a merged image, with its own bootloader and table."));
}

/// `start` is the address that a merged image with this header takes for 0.
bool hasOwnTable(FlashView &reader, qint64 start)
{
    const Range magic{start + defaultTableOffset, 2};
    return magic.end() <= reader.reach() && startsLikeBinaryTable(reader.read(magic));
}

/// The bootloader loads nothing over its own data or its loading code, which is where another bootloader wants to be.
bool wouldReplaceBootloader(const BoardInfo &info, const FirmwareImage &image)
{
    if (!image.runsFromRam())
        return false;
    if (image.bootloader || !info.bootloader)
        return true;
    const auto memoryOf = [](const Segment &segment) { return Range{segment.loadAddress, segment.length}; };
    return std::ranges::any_of(info.bootloader->segments, [&](const Segment &own) {
        return !own.isPadding() && !memoryOf(own).contains(info.bootloader->header.entryPoint) &&
               std::ranges::any_of(image.segments,
                                   [&](const Segment &other) { return memoryOf(other).overlaps(memoryOf(own)); });
    });
}

bool hasChoiceOfPageSize(const Chip &chip)
{
    return QByteArrayList{"esp32c2", "esp32c6", "esp32c61", "esp32h2", "esp32h21", "esp32h4"}.contains(chip.target);
}

/// The cache maps flash a page at a time, so a segment must lie as far into a page as its address does.
bool canBeMapped(const FirmwareImage &image, qint64 offset)
{
    constexpr qint64 smallestPage = 8 * KB;
    const qint64 stated = image.app && image.app->mmuPageSize > 0 ? image.app->mmuPageSize : smallestPage;
    const qint64 page = hasChoiceOfPageSize(*image.header.chip) ? stated : appAlignment;
    return std::ranges::all_of(image.segments, [&](const Segment &segment) {
        return !segment.isMapped() || (offset + segment.dataOffset() - segment.loadAddress) % page == 0;
    });
}

/// Later bootloaders read fields of the description, whether or not the app has one.
bool lacksNeededDescription(FlashView &reader, const BoardInfo &info, const FirmwareImage &image, qint64 offset)
{
    if (image.app || !info.bootloader || !info.bootloader->bootloader || image.header.chip == chipNamed("esp32"))
        return false;
    const QString text = info.bootloader->bootloader->idfVersion;
    const QVersionNumber version = QVersionNumber::fromString(text.startsWith('v') ? text.mid(1) : text);
    // Between releases, the version does not tell which changes a build has.
    const bool isLater =
        version >= QVersionNumber(5, 4) && !text.startsWith("v5.4-dev") && !text.startsWith("v5.4-beta");
    const bool readsEfuseRevision = isLater || (version >= QVersionNumber(5, 3, 2) && version < QVersionNumber(5, 4)) ||
                                    (version >= QVersionNumber(5, 2, 3) && version < QVersionNumber(5, 3));
    if (!readsEfuseRevision)
        return false;
    if (isLater && hasChoiceOfPageSize(*image.header.chip))
        return !startsWithApp(reader.read({offset, imageHeaderBytes + 12}));
    constexpr qint64 leastEfuseRevisionAt = 176;
    constexpr quint16 beyondEveryChip = 400;
    const Range field{offset + image.segments.first().dataOffset() + leastEfuseRevisionAt, 2};
    const quint16 least = field.end() <= reader.reach() ? readU16(reader.read(field), 0) : 0;
    return least >= beyondEveryChip && least != 0xffff;
}

AppSlot judgeApp(FlashView &reader, const BoardInfo &info, const Partition &partition, const FirmwareImage &image)
{
    const auto faulty = [&](AppFault fault, const QString &problem) { return faultySlot(fault, problem, image); };
    const Chip *builtFor = image.header.chip;
    if (info.flash.chip != nullptr && builtFor != info.flash.chip) {
        return faulty(AppFault::WrongChip,
                      Tr::tr("The image is built for the %1, not the %2.").arg(builtFor->name, info.flash.chip->name));
    }
    if (const QString damage = imageDamage(reader, partition.offset, image); !damage.isEmpty())
        return faulty(AppFault::Damaged, damage);
    if (std::ranges::any_of(image.segments, [](const Segment &segment) { return segment.length % 4 != 0; }))
        return faulty(AppFault::Damaged, Tr::tr("The length of a segment is no multiple of 4."));
    if (const QString mismatch = revisionMismatch(info, image.header, false); !mismatch.isEmpty())
        return faulty(AppFault::WrongRevision, mismatch);
    if (partition.size > appAddressLimit)
        return faulty(AppFault::SlotTooLarge, Tr::tr("The bootloader refuses a slot of more than 16 MB."));
    if (!canBeMapped(image, partition.offset)) {
        return faulty(AppFault::Misaligned,
                      Tr::tr("The image cannot be mapped into memory from %1.").arg(hexText(partition.offset)));
    }
    if (lacksNeededDescription(reader, info, image, partition.offset)) {
        return faulty(AppFault::NoDescription,
                      Tr::tr("The image has no app description, which the bootloader of ESP-IDF %1 needs.")
                          .arg(plainText(info.bootloader->bootloader->idfVersion)));
    }
    if (info.flash.security.secureBoot && image.signature.scheme == SignatureScheme::None)
        return faulty(AppFault::Unsigned, Tr::tr("Secure boot is on, and the image is not signed."));
    return {.image = image};
}

/// For a slot in which no whole image could be read.
AppSlot explainUnreadable(FlashView &reader, const BoardInfo &info, const Partition &partition, const QString &problem)
{
    if (!imageHeaderAt(reader, partition.offset))
        return faultySlot(AppFault::NoImage, problem);
    const std::optional<FirmwareImage> whole = imageOutlineAt(reader, partition.offset);
    if (!whole || whole->unsignedLength <= partition.size)
        return faultySlot(AppFault::Damaged, problem);
    AppSlot slot = faultySlot(AppFault::OverrunsSlot,
                              Tr::tr("The image is %1 long, but its slot has only %2.")
                                  .arg(sizeForPeople(alignUp(whole->length(), KB)), sizeForPeople(partition.size)));
    const FirmwareImage image = info.isVerified ? readImage(imageBytes(reader, partition.offset, *whole)) : *whole;
    if (judgeApp(reader, info, partition, image).isBootable())
        slot.neededSize = alignUp(whole->length(), sectorSize);
    return slot;
}

} // namespace

AppSlot readAppSlot(FlashView &reader, const BoardInfo &info, const Partition &partition, Progress *progress)
{
    std::optional<FirmwareImage> image;
    try {
        FlashSource source(reader, intersection(partition.range(), {0, info.flashSize}));
        if (isErased(source.read(0, qMin(source.size(), imageHeaderBytes))))
            return {};
        image = readImageOutline(source);
    } catch (const Failure &failure) {
        return explainUnreadable(reader, info, partition, damageOf(failure));
    }
    if (image->runsFromRam() && hasOwnTable(reader, partition.offset - image->header.chip->bootloaderOffset))
        return slotWithMergedImage();
    if (wouldReplaceBootloader(info, *image))
        return faultySlot(AppFault::Bootloader, Tr::tr("It holds a bootloader."));
    if (!info.isVerified)
        return judgeApp(reader, info, partition, *image);
    try {
        const QByteArray bytes = imageBytes(reader, partition.offset, *image, progress,
                                            Tr::tr("Checking '%1'").arg(plainText(partition.name)));
        AppSlot slot = judgeApp(reader, info, partition, readImage(bytes));
        slot.needsTableMd5 = !info.table.hasMd5 && bytes.contains("No MD5 found in partition table");
        return slot;
    } catch (const Failure &failure) {
        return faultySlot(AppFault::Damaged, damageOf(failure), image);
    }
}

AppSlot readSlotThatSeemsEmpty(FlashView &reader, const Partition &partition)
{
    for (const qint64 offset : bootloaderOffsets) {
        if (imageHeaderAt(reader, partition.offset + offset) && hasOwnTable(reader, partition.offset))
            return slotWithMergedImage();
    }
    return {};
}

} // namespace esparted
