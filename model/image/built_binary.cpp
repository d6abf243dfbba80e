#include "model/image/built_binary.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"

#include <QFileInfo>

#include <algorithm>

namespace esparted {

bool BinaryFile::isApp() const
{
    return std::ranges::any_of(image.segments,
                               [](const Segment &segment) { return segment.memoryTypes.contains("DROM"); });
}

BinaryFile readBinaryFile(const QString &path)
{
    const QByteArray bytes = readFile(path, maxFlashImageBytes);
    try {
        const FirmwareImage image = readImage(bytes);
        // Flashing writes the whole file, so whatever follows the image has to fit too.
        return {{QFileInfo(path).absoluteFilePath(), qMax<qint64>(image.length(), bytes.size())}, image, bytes};
    } catch (const Failure &failure) {
        throw Failure(failure.kind(), plainText(path) + ": " + failure.cause(), failure.remedy());
    }
}

void adoptBinary(TableSettings &settings, const BinaryFile &file, bool asApp)
{
    (asApp ? settings.app : settings.bootloader) = file.built;
    if (settings.chip == nullptr)
        settings.chip = file.image.header.chip;
}

} // namespace esparted
