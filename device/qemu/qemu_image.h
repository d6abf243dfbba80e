#pragma once

#include <QString>

namespace esparted {

/// Whether QEMU can use the file as it is: a whole flash from address zero, of a size that it emulates.
bool suitsQemu(const QString &image);

/// Writes the flash that the image stands for to `copy`, in such a form. Throws Failure.
void writeQemuCopy(const QString &image, const QString &copy);

} // namespace esparted
