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

} // namespace esparted
