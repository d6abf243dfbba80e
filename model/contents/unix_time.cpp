#include "model/contents/unix_time.h"

#include "model/support/bytes.h"

#include <QTimeZone>
#include <QtEndian>

namespace esparted {

QDateTime timeFromSeconds(quint64 seconds)
{
    constexpr quint64 startOfYear10000 = 253'402'300'800;
    if (seconds == 0 || seconds >= startOfYear10000)
        return {};
    return QDateTime::fromSecsSinceEpoch(static_cast<qint64>(seconds), QTimeZone::utc());
}

QDateTime timeFromBytes(QByteArrayView bytes)
{
    if (isErased(bytes))
        return {};
    if (bytes.size() == sizeof(quint32))
        return timeFromSeconds(readU32(bytes, 0));
    if (bytes.size() == sizeof(quint64))
        return timeFromSeconds(qFromLittleEndian<quint64>(bytes.data()));
    return {};
}

QByteArray bytesFromTime(const QDateTime &time, qint64 length)
{
    const qint64 seconds = time.isValid() ? time.toSecsSinceEpoch() : 0;
    const bool fits = seconds > 0 && (length == sizeof(quint64) || seconds <= std::numeric_limits<quint32>::max());
    QByteArray bytes(sizeof(qint64), '\0');
    qToLittleEndian(fits ? seconds : 0, bytes.data());
    return bytes.first(length);
}

} // namespace esparted
