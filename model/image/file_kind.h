#pragma once

#include <QString>

namespace esparted {

enum class FileKind {
    FlashImage, ///< A dump or a merged image.
    Firmware,   ///< An app or a bootloader, or a file that was meant to be one.
    Other,
};

/// Goes by the file's first bytes. A folder or an unreadable file is Other.
FileKind kindOfFile(const QString &path);

} // namespace esparted
