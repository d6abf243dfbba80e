#pragma once

#include <QByteArrayView>
#include <QDateTime>

namespace esparted {

/// Seconds since 1970 in UTC. Invalid for zero and past the year 9999, which stand for no time.
QDateTime timeFromSeconds(quint64 seconds);

/// A little-endian time_t of 4 or 8 bytes. Invalid for any other length and for erased bytes.
QDateTime timeFromBytes(QByteArrayView bytes);

/// The other way, for a length of 4 or 8. Zeros for no time, and for one that does not fit.
QByteArray bytesFromTime(const QDateTime &time, qint64 length);

} // namespace esparted
