#pragma once

#include <QByteArray>

namespace esparted {

/// Throws Failure::Invalid unless an image's header can state this size.
void requireHeaderFlashSize(qint64 size);

/// The image with another flash size in its header, and its appended SHA-256 renewed. A signature no longer fits.
QByteArray withFlashSize(QByteArray image, qint64 size);

} // namespace esparted
