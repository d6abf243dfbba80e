#include "model/image/file_kind.h"

#include "model/image/firmware_image.h"
#include "model/table/binary_table.h"
#include "model/table/table_settings.h"

#include <QFile>
#include <QFileInfo>

namespace esparted {

FileKind kindOfFile(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return FileKind::Other;
    // Tables lie on a sector boundary, before the first app.
    const QByteArray start = file.read(2 * appAlignment);
    const std::optional<ImageHeader> header = parseImageHeader(start);
    if (startsWithApp(start) && !isFlashSize(file.size()))
        return FileKind::Firmware;
    if (startsLikeBinaryTable(start))
        return FileKind::Other;
    for (qint64 at = sectorSize; at + tableEntryBytes <= start.size(); at += sectorSize) {
        if (startsLikeBinaryTable(slice(start, at, tableEntryBytes)) && (header || start.startsWith("\xff\xff")))
            return FileKind::FlashImage;
    }
    // No bootloader is as large as the smallest flash.
    if (file.size() >= MB && file.size() % MB == 0)
        return FileKind::FlashImage;
    const bool meantAsFirmware =
        start.startsWith(static_cast<char>(imageMagic)) || start.startsWith("\177ELF") || looksEncrypted(start);
    return meantAsFirmware ? FileKind::Firmware : FileKind::Other;
}

} // namespace esparted
