#pragma once

#include "model/chip/chips.h"

#include <QByteArray>
#include <QStringList>

namespace esparted {

/// How Espressif's QEMU emulates a chip, following ESP-IDF 6.0.2.
struct QemuMachine {
    QString name;
    QString architecture;
    QString memory; ///< Of the PSRAM; empty for none.
    QString downloadStrap;
    QByteArray efuses; ///< Blank but for the chip revision, which current firmware checks.
};

/// Throws Failure::Invalid for a chip that QEMU does not emulate.
QemuMachine qemuMachineFor(const Chip &chip);

/// The first QEMU that has the machine, in $ESPARTED_QEMU_DIR, on the PATH or among ESP-IDF's tools.
/// Throws a Failure that says how to get one.
QString findQemu(const QemuMachine &machine);

} // namespace esparted
