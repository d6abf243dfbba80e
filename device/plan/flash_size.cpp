#include "device/plan/flash_size.h"

#include "device/board/inspect.h"
#include "device/plan/guards.h"
#include "model/image/bootloader_code.h"
#include "model/image/header_edit.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

/// The ESP32's first secure boot keeps a digest of the bootloader in the sector before it.
bool isSigned(FlashView &flash, const BoardInfo &info)
{
    constexpr qint64 digestBytes = 192;
    if (info.flash.security.secureBoot || info.bootloader->signature.scheme != SignatureScheme::None)
        return true;
    if (info.flash.chip != chipNamed("esp32") || !info.flash.isImageFile)
        return false;
    // A flash file that was made of zeros has those here too.
    const QByteArray digest = flash.read({0, digestBytes});
    return !isErased(digest) && digest.count('\0') < digestBytes &&
           flash.isBlank({digestBytes, sectorSize - digestBytes});
}

} // namespace

void planWish(Planner &planner, const FlashSizeWish &wish)
{
    const BoardInfo info = planner.info();
    const QString size = sizeForPeople(wish.size);
    requireHeaderFlashSize(wish.size);
    requireUnsecured(info, Touches::Data, false);
    if (wish.size > info.flashSize) {
        throw Failure(Failure::Refused,
                      Tr::tr("The flash has only %1, not %2.").arg(sizeForPeople(info.flashSize), size),
                      imageSizeHint(info));
    }
    if (!info.bootloader)
        throw Failure(Failure::Refused, Tr::tr("There is no bootloader whose flash size could be set."));
    if (info.bootloaderReach() == wish.size)
        return;
    if (isSigned(planner.flash(), info)) {
        throw Failure(Failure::Refused, Tr::tr("The bootloader is signed, and a new header would break its signature."),
                      Tr::tr("Build it for %1 of flash, and sign it again.").arg(size));
    }
    const Range range = bootloaderRange(info);
    const QByteArray bootloader = planner.flash().read(range);
    // A new digest would hide the damage from the ROM.
    if (const FirmwareImage image = readImage(bootloader);
        !image.integrity->isIntact() && !isCodeIntactDespiteDigest(bootloader, image)) {
        throw Failure(Failure::Refused, Tr::tr("The bootloader does not match its checksum or its hash."),
                      Tr::tr("Flash a sound one that is built for %1.").arg(size));
    }
    planner.flash().write(range, withFlashSettings(bootloader, {.size = wish.size}));
    planner.add({PlanStep::Written, "bootloader", std::nullopt, std::nullopt,
                 Tr::tr("The bootloader's header is set to %1 of flash.").arg(size)});
    planner.describe(ChangeKind::Edit, Tr::tr("Setting the flash size to %1").arg(size));
}

} // namespace esparted
