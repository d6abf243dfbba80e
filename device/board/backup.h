#pragma once

#include "device/board/board.h"
#include "model/support/files.h"

namespace esparted {

/// Saves bytes that were read from the board. Throws Failure::Refused if `path` is the open image itself.
void saveFromBoard(const Board &board, const QString &path, QByteArrayView bytes, Access access);

/// The whole flash as a plain image that only its owner can read.
void backupFlash(Board &board, const QString &path);

/// Throws Failure::Io if the folder is missing. Reading can take many minutes, so a slip in the path comes out first.
void requireWritablePlace(const QString &path);

} // namespace esparted
