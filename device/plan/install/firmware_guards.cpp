#include "device/plan/install/firmware_guards.h"

#include "device/board/image_check.h"
#include "device/plan/guard_refusal.h"
#include "device/plan/guards.h"
#include "model/image/bootloader_code.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

QByteArray shippedBootloader(const Firmware &firmware)
{
    return firmware.bytesIn({firmware.bootloader->header.chip->bootloaderOffset, firmware.bootloader->length()});
}

bool hasSignedBootloader(const Firmware &firmware)
{
    return firmware.bootloader && firmware.bootloader->signature.scheme != SignatureScheme::None;
}

void requireRunsOnChip(const BoardInfo &target, const ImageHeader &header, bool isBootloader, const Force &force)
{
    requireImageForChip(target, header.chip, force);
    if (const QString mismatch = revisionMismatch(target, header, isBootloader); !mismatch.isEmpty())
        refuseUnlessForced(force, mismatch);
}

} // namespace

void requireInstallable(const BoardInfo &info, const Firmware &firmware, const Force &force)
{
    if (info.flash.security.secureDownload)
        throw Failure(Failure::Refused, info.tableProblem);
    if (info.flash.security.flashEncryption || info.tableState == TableState::Encrypted || firmware.wantsEncryption) {
        throw Failure(Failure::Refused,
                      Tr::tr("The board or the firmware uses flash encryption, and ESParted writes only plain bytes."),
                      Tr::tr("Write the firmware again with 'idf.py encrypted-flash'."));
    }
    requireUnsecured(info, Touches::BootChain, force);
    if (hasSignedBootloader(firmware))
        refuseUnlessForced(force,
                           Tr::tr("The bootloader is signed, and may switch on secure boot for good when it starts."));
}

void requireFirmwareFits(const BoardInfo &target, const Firmware &firmware, const Shipment &shipment,
                         const Force &force)
{
    for (const ShippedApp &app : shipment.apps)
        requireRunsOnChip(target, app.image.header, false, force);
    if (!firmware.bootloader)
        return;
    requireRunsOnChip(target, firmware.bootloader->header, true, force);
    const qint64 offset =
        readBootloaderCode(shippedBootloader(firmware), *firmware.bootloader).tableOffset.value_or(target.tableOffset);
    if (offset != target.tableOffset) {
        refuseUnlessForced(force, Tr::tr("The new bootloader reads its table at %1, but the table is at %2.")
                                      .arg(hexText(offset), hexText(target.tableOffset)));
    }
    requireTablePlace(target, target.tableOffset);
}

QByteArray bootloaderToWrite(const BoardInfo &info, const Firmware &firmware, std::optional<qint64> flashSize)
{
    FlashSettings settings = firmware.settings;
    if (flashSize || settings.detectsSize)
        settings.size = flashSize.value_or(info.flashSize);
    const QByteArray shipped = shippedBootloader(firmware);
    const QByteArray bytes = withFlashSettings(shipped, settings);
    if (hasSignedBootloader(firmware) && bytes != shipped)
        throw Failure(Failure::Refused,
                      Tr::tr("The bootloader is signed, and a new header would break its signature."));
    // ESP-IDF's start-up stops on a chip that is smaller than the header says.
    if (const qint64 stated = parseImageHeader(bytes)->flashSize().value_or(0); stated > info.flashSize) {
        throw GuardRefusal(
            Tr::tr("The bootloader is set to %1 of flash, but the board has %2.")
                .arg(sizeForPeople(stated), sizeForPeople(info.flashSize)),
            sentences(Tr::tr("If its table fits, use --set-flash-size %1.").arg(sizeForJson(info.flashSize)),
                      imageSizeHint(info)),
            {way::SetFlashSize{info.flashSize}});
    }
    return bytes;
}

} // namespace esparted
