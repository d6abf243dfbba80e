#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"
#include "device/flash/progress.h"
#include "model/support/failure.h"

// What the checks of the bootloader and of the apps share.

namespace esparted {

/// The cause of a failure that is about the bytes themselves. Rethrows any other.
QString damageOf(const Failure &failure);

/// Nothing also for an address past the end of the flash.
std::optional<ImageHeader> imageHeaderAt(FlashView &reader, qint64 offset);

/// Nothing unless the headers of an image hold together there.
std::optional<FirmwareImage> imageOutlineAt(FlashView &reader, qint64 offset);

/// The image's bytes, read as whole sectors so that those of a backup or a build do not cross the link.
QByteArray imageBytes(FlashView &reader, qint64 offset, const FirmwareImage &outline, Progress *progress = nullptr,
                      const QString &step = {});

/// Why the image is not whole, or empty. Of an outline, this sees only an end that was never written.
QString imageDamage(FlashView &reader, qint64 offset, const FirmwareImage &image);

/// Why the board's chip is too old or too new for the image, or empty. A bootloader has no upper limit.
QString revisionMismatch(const BoardInfo &info, const ImageHeader &header, bool isBootloader);

} // namespace esparted
