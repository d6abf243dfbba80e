#include "device/board/backup.h"

#include "device/flash/flash_reader.h"
#include "model/support/tr.h"

#include <QFileInfo>

namespace esparted {

void saveFromBoard(const Board &board, const QString &path, QByteArrayView bytes, Access access)
{
    if (const FlashInfo &flash = board.info().flash; flash.isImageFile && QFileInfo(path) == QFileInfo(flash.location))
        throw Failure(Failure::Refused, Tr::tr("%1 is the open flash image.").arg(plainText(path)),
                      Tr::tr("Choose another name."));
    writeFile(path, bytes, access);
}

void backupFlash(Board &board, const QString &path)
{
    if (!board.info().flash.isImageFile)
        board.reader().known().add(path);
    board.reader().forget();
    // Fails at once, not after minutes, if the end is out of reach.
    board.reader().sectorDigest(board.info().flashSize - sectorSize);
    saveFromBoard(board, path, board.read({0, board.info().flashSize}), Access::OwnerOnly);
    KnownSectors::remember(path);
}

void requireWritablePlace(const QString &path)
{
    if (const QFileInfo file(path); !QFileInfo(file.absolutePath()).isDir() || file.isDir())
        throw Failure(Failure::Io, Tr::tr("Cannot write a file at %1.").arg(plainText(path)),
                      Tr::tr("Check the path."));
}

} // namespace esparted
