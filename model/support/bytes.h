#pragma once

#include "model/support/units.h"

#include <QByteArray>
#include <QByteArrayView>

namespace esparted {

// Little-endian access. Reading or writing out of bounds throws Failure::Invalid.
QByteArrayView slice(QByteArrayView bytes, qint64 offset, qint64 length);
quint8 readU8(QByteArrayView bytes, qint64 offset);
quint16 readU16(QByteArrayView bytes, qint64 offset);
quint32 readU32(QByteArrayView bytes, qint64 offset);

void putBytes(QByteArray &bytes, qint64 offset, QByteArrayView value);
void putU8(QByteArray &bytes, qint64 offset, quint8 value);
void putU16(QByteArray &bytes, qint64 offset, quint16 value);
void putU32(QByteArray &bytes, qint64 offset, quint32 value);

QByteArray packU32(std::initializer_list<quint32> words);

/// The bytes before the first zero, or all of them.
QByteArray untilZero(QByteArrayView bytes);

QByteArray erased(qint64 length);
bool isErased(QByteArrayView bytes);

/// zlib's CRC-32, continued from `seed`. Espressif's ROM function crc32_le() is the same.
quint32 crc32Of(QByteArrayView bytes, quint32 seed = 0);
QByteArray md5Of(QByteArrayView bytes);
QByteArray sha256Of(QByteArrayView bytes);

} // namespace esparted
