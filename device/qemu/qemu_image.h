#pragma once

#include <QString>

namespace esparted {

struct Chip;

/// The chip that the image tells, or else `assumed`. Throws Failure::Invalid if there is neither.
const Chip &chipOfImage(const QString &image, const Chip *assumed);

/// Whether QEMU can use the file as it is: a whole flash from address zero, of a size that it emulates.
bool suitsQemu(const QString &image);

/// Writes the flash that the image stands for to `copy`, in such a form. Throws Failure.
void writeQemuCopy(const QString &image, const QString &copy);

} // namespace esparted
