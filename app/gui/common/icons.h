#pragma once

#include <QIcon>

namespace esparted::gui {

/// Code points in the Material Icons font.
enum class Glyph : char16_t {
    Add = 0xe145,
    Apply = 0xe5ca,
    Board = 0xe30d,
    Changes = 0xf1bb,
    Chip = 0xe322,
    Clear = 0xe0b8,
    Close = 0xe5cd,
    Console = 0xeb8e,
    Convert = 0xe428,
    Csv = 0xe86f,
    Disconnect = 0xe16f,
    Expanded = 0xe5cf,
    Extract = 0xe2c4,
    File = 0xe24d,
    Folder = 0xe2c7,
    History = 0xe889,
    Install = 0xe8d7,
    Key = 0xe0da,
    MakeRoom = 0xf1ce,
    New = 0xe89c,
    NewFolder = 0xe2cc,
    Next = 0xe5cc,
    Open = 0xe2c8,
    Project = 0xf1c4,
    Redo = 0xe15a,
    Remove = 0xe872,
    Rescue = 0xe3f3,
    Resize = 0xe41c,
    Restart = 0xf053,
    Save = 0xe161,
    Search = 0xe8b6,
    Settings = 0xe8b8,
    Sound = 0xe86c,
    Start = 0xe037,
    Stop = 0xe047,
    Undo = 0xe166,
    Usb = 0xe1e0,
};

/// Drawn from its outline at any size. Without a colour it follows the palette's text.
QIcon iconOf(Glyph glyph, const QColor &color = {});

} // namespace esparted::gui
