#include "device/plan/install/mounting.h"

#include "model/contents/fat/placement.h"
#include "model/contents/littlefs/superblock.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QVersionNumber>

namespace esparted {
namespace {

/// LittleFS 2.1 dates from 2023, after ESP-IDF 5.0.
bool mayPredateLittleFs21(const FirmwareImage &image)
{
    const QVersionNumber idf = QVersionNumber::fromString(image.app.value_or(AppDescription()).idfVersion.remove('v'));
    return idf < QVersionNumber(5, 1);
}

QString obstacleIn(ByteSource &source, const RecognisedContents &found, const ShippedApp &app)
{
    const bool isMicroPython = !microPythonVersion(app.bytes).isEmpty();
    const QString id = found.format->id();
    if (id == "fat" && fat::findPlacement(source).value_or(fat::Placement()).isLevelled == isMicroPython) {
        return isMicroPython ? Tr::tr("Its FAT has wear levelling, and MicroPython uses none.")
                             : Tr::tr("Its FAT has no wear levelling, which ESP-IDF and Arduino need for writing.");
    }
    if (id == "littlefs" && littlefs::readSuperblock(source).minorVersion() > 0 && mayPredateLittleFs21(app.image))
        return Tr::tr("It is LittleFS 2.1, and the app may be too old for that version.");
    if (!found.format->holdsKeys() && source.size() - found.span >= appAlignment)
        return Tr::tr("Its %1 has a size of its own, %2.").arg(found.format->name(), sizeForPeople(found.span));
    return {};
}

} // namespace

QString mountWarning(FlashView &flash, const Partition &row, const ShippedApp &app)
{
    try {
        FlashSource source(flash, {row.offset, alignDown(row.size, sectorSize)});
        const std::optional<RecognisedContents> found = recogniseContents(source);
        const QString obstacle = found ? obstacleIn(source, *found, app) : QString();
        if (obstacle.isEmpty())
            return {};
        return sentences(
            Tr::tr("The new firmware may not mount '%1', and may format it. Convert it first ('format --keep-files').")
                .arg(plainText(row.name)),
            obstacle);
    } catch (const Failure &failure) {
        if (failure.kind() != Failure::Invalid)
            throw;
        return {};
    }
}

} // namespace esparted
