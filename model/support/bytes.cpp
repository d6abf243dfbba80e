#include "model/support/bytes.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QCryptographicHash>
#include <QtEndian>

#include <algorithm>
#include <cstring>
#include <zlib.h>
#ifdef ESPARTED_HAS_NETTLE
#include <nettle/sha2.h>
#include <nettle/version.h>
#endif

namespace esparted {
namespace {

void requireInside(qint64 size, qint64 offset, qint64 length)
{
    if (offset < 0 || length < 0 || offset > size || length > size - offset)
        throw Failure(Failure::Invalid, Tr::tr("The data is cut short or damaged: it refers to bytes past its end."));
}

template <typename Word>
void putWord(QByteArray &bytes, qint64 offset, Word value)
{
    requireInside(bytes.size(), offset, sizeof(Word));
    qToLittleEndian(value, bytes.data() + offset);
}

} // namespace

QByteArrayView slice(QByteArrayView bytes, qint64 offset, qint64 length)
{
    requireInside(bytes.size(), offset, length);
    return bytes.sliced(offset, length);
}

quint8 readU8(QByteArrayView bytes, qint64 offset)
{
    return static_cast<quint8>(slice(bytes, offset, 1).front());
}

quint16 readU16(QByteArrayView bytes, qint64 offset)
{
    return qFromLittleEndian<quint16>(slice(bytes, offset, 2).data());
}

quint32 readU32(QByteArrayView bytes, qint64 offset)
{
    return qFromLittleEndian<quint32>(slice(bytes, offset, 4).data());
}

void putBytes(QByteArray &bytes, qint64 offset, QByteArrayView value)
{
    requireInside(bytes.size(), offset, value.size());
    if (!value.isEmpty())
        std::memmove(bytes.data() + offset, value.data(), value.size());
}

void putU8(QByteArray &bytes, qint64 offset, quint8 value)
{
    putWord(bytes, offset, value);
}

void putU16(QByteArray &bytes, qint64 offset, quint16 value)
{
    putWord(bytes, offset, value);
}

void putU32(QByteArray &bytes, qint64 offset, quint32 value)
{
    putWord(bytes, offset, value);
}

QByteArray packU32(std::initializer_list<quint32> words)
{
    QByteArray bytes(static_cast<qsizetype>(words.size()) * 4, Qt::Uninitialized);
    qToLittleEndian<quint32>(words.begin(), static_cast<qsizetype>(words.size()), bytes.data());
    return bytes;
}

QByteArray untilZero(QByteArrayView bytes)
{
    return bytes.first(std::find(bytes.begin(), bytes.end(), '\0') - bytes.begin()).toByteArray();
}

QByteArray erased(qint64 length)
{
    return {length, '\xff'};
}

bool isErased(QByteArrayView bytes)
{
    // Equal to itself shifted by one byte means that all bytes are the same.
    return bytes.isEmpty() ||
           (bytes.front() == '\xff' && std::memcmp(bytes.data(), bytes.data() + 1, bytes.size() - 1) == 0);
}

quint32 crc32Of(QByteArrayView bytes, quint32 seed)
{
    // zlib takes a null pointer as a request for the initial value.
    if (bytes.isEmpty())
        return seed;
    return static_cast<quint32>(crc32_z(seed, reinterpret_cast<const Bytef *>(bytes.data()), bytes.size()));
}

QByteArray md5Of(QByteArrayView bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

QByteArray sha256Of(QByteArrayView bytes)
{
#if defined(ESPARTED_HAS_NETTLE) && NETTLE_VERSION_MAJOR == 3
    // Qt's takes a byte at a time, and would be half the time of checking an image.
    sha256_ctx context;
    sha256_init(&context);
    if (!bytes.isEmpty())
        sha256_update(&context, bytes.size(), reinterpret_cast<const uint8_t *>(bytes.data()));
    QByteArray digest(SHA256_DIGEST_SIZE, Qt::Uninitialized);
    sha256_digest(&context, SHA256_DIGEST_SIZE, reinterpret_cast<uint8_t *>(digest.data()));
    return digest;
#else
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
#endif
}

} // namespace esparted
