#include "device/qemu/qemu_image.h"

#include "device/flash/image_flash.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/table_settings.h"

#include <QFileInfo>

#include <bit>

namespace esparted {
namespace {

constexpr qint64 smallestQemuFlash = 2 * MB;
constexpr qint64 largestQemuFlash = 16 * MB;

} // namespace

const Chip &chipOfImage(const QString &image, const Chip *assumed)
{
    Progress quiet;
    const Chip *told = ImageFlash(image, quiet).info().chip;
    if (told == nullptr && assumed == nullptr) {
        throw Failure(Failure::Invalid, Tr::tr("The image has no bootloader that tells its chip."),
                      Tr::tr("Choose the chip under Layout, at the left."));
    }
    return told != nullptr ? *told : *assumed;
}

bool suitsQemu(const QString &image)
{
    const qint64 size = QFileInfo(image).size();
    return isFlashSize(size) && size >= smallestQemuFlash && size <= largestQemuFlash;
}

void writeQemuCopy(const QString &image, const QString &copy)
{
    Progress quiet;
    ImageFlash flash(image, quiet);
    if (flash.size() > largestQemuFlash) {
        throw Failure(Failure::Invalid, Tr::tr("QEMU has at most 16 MB of flash, and %1 needs %2.")
                                            .arg(shownPath(image), sizeForPeople(flash.size())));
    }
    const auto size = qMax(smallestQemuFlash, static_cast<qint64>(std::bit_ceil<quint64>(flash.size())));
    writeFile(copy, flash.read(0, flash.size()).leftJustified(size, '\xff'), Access::OwnerOnly);
}

} // namespace esparted
