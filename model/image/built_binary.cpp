#include "model/image/built_binary.h"

#include "model/image/merged_image.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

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

BinaryFile readAppFile(const QString &path)
{
    const QByteArray bytes = readFile(path, maxFlashImageBytes);
    const Partitions partitions = partitionsOfMergedImage(bytes);
    if (partitions.isEmpty())
        return readBinaryFile(path);
    for (const Partition &partition : partitions) {
        // The file starts at the flash's start, or at the bootloader.
        for (const qint64 fileStart : {0, 0x1000, 0x2000}) {
            const QByteArray rest = partition.isApp() ? bytes.mid(partition.offset - fileStart) : QByteArray();
            if (!startsWithApp(rest))
                continue;
            const FirmwareImage image = readImage(rest);
            return {{QFileInfo(path).absoluteFilePath(), image.length()}, image, rest.left(image.length())};
        }
    }
    throw Failure(Failure::Invalid, Tr::tr("The merged image %1 holds no app.").arg(plainText(path)));
}

void adoptBinary(TableSettings &settings, const BinaryFile &file, bool asApp)
{
    (asApp ? settings.app : settings.bootloader) = file.built;
    if (settings.chip == nullptr)
        settings.chip = file.image.header.chip;
}

} // namespace esparted
