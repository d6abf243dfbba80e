#pragma once

#include "model/chip/chips.h"
#include "model/image/header_edit.h"

#include <QList>
#include <QStringList>

namespace esparted {

/// One file to flash.
struct FirmwarePart {
    /// Absent for an app that goes to whichever slot suits it.
    std::optional<qint64> offset;
    QString path;
    QByteArray bytes;
};

/// What a flasher would write.
struct FirmwareParts {
    QString name;
    QList<FirmwarePart> parts;
    FlashSettings settings;
    /// It was made as a whole, so it must hold an app, and a run of zeros in it is padding.
    bool isMerged = false;
    /// Its build marks parts to be encrypted.
    bool wantsEncryption = false;
    QStringList notes;

    /// Reads the file. Throws Failure::Invalid if it is missing, empty or too large.
    void add(std::optional<qint64> offset, const QString &path);
};

/// What picks one of several builds.
struct BuildChoice {
    const Chip *chip = nullptr;
    /// Whether the board is on the chip's own USB port, if that is known.
    std::optional<bool> isNativeUsb;
    QString environment; ///< Of platformio.ini.
};

} // namespace esparted
