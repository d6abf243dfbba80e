#include "model/contents/nvs/keys.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QtEndian>

namespace esparted::nvs {
namespace {

constexpr quint8 lastNamespace = 254;
constexpr qint64 maxVersion1Value = 1984;
constexpr qint64 maxBlobSize = maxChunks * maxChunkSize;

bool namesNamespace(const ValueId &id)
{
    return id.space == namespaceOfNamespaces && id.type == u8Type;
}

class NamespaceNames {
public:
    explicit NamespaceNames(const Store &store)
    {
        for (const auto &[id, value] : store.values) {
            if (namesNamespace(id))
                m_names.insert(readU8(value, 0), id.key);
        }
    }

    RawKey keyOf(const ValueId &id, const QByteArray &value = {}) const
    {
        if (namesNamespace(id))
            return {id.key};
        return {m_names.value(id.space, '#' + QByteArray::number(id.space)), id.key, id.type, value};
    }

private:
    QHash<quint8, QByteArray> m_names;
};

quint8 openNamespace(Store &store, const QByteArray &name)
{
    const ValueId id{namespaceOfNamespaces, name, u8Type};
    if (const auto found = store.values.find(id); found != store.values.end())
        return readU8(found->second, 0);
    // Keys that have lost their namespace must not turn up in the new one.
    QSet<quint8> taken;
    for (const auto &[other, value] : store.values)
        taken << (namesNamespace(other) ? readU8(value, 0) : other.space);
    for (quint8 number = 1; number <= lastNamespace; ++number) {
        if (!taken.contains(number)) {
            store.values.emplace(id, QByteArray(1, static_cast<char>(number)));
            return number;
        }
    }
    throw Failure(Failure::Refused, Tr::tr("NVS holds at most 254 namespaces."));
}

void requireLength(const RawKey &key, qint64 limit)
{
    if (key.value.size() > limit) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The value of \"%1\" has %2 bytes, and this NVS takes at most %3.")
                          .arg(plainText(key.path()), QString::number(key.value.size()), QString::number(limit)));
    }
}

void setKey(Store &store, const RawKey &key)
{
    requireName(key.space);
    const quint8 space = openNamespace(store, key.space);
    if (key.key.isEmpty())
        return;
    requireName(key.key);
    const bool isVersion1 = store.version == version1;
    const bool isBlob = key.type == blobIndexType || key.type == singlePageBlobType;
    requireLength(key, isVersion1 ? maxVersion1Value : isBlob ? maxBlobSize : maxChunkSize);
    const quint8 type = !isBlob ? key.type : isVersion1 ? singlePageBlobType : blobIndexType;
    store.values.erase(store.values.lower_bound({space, key.key, 0}), store.values.upper_bound({space, key.key, 0xff}));
    store.values.emplace(ValueId{space, key.key, type}, key.value);
}

Failure badValue(const QByteArray &text, const QString &expected)
{
    constexpr qsizetype mostShown = 40;
    const QString shown = QString::fromUtf8(text);
    return {Failure::Invalid,
            Tr::tr("'%1' is not a valid value.")
                .arg(plainText(shown.size() > mostShown ? shown.first(mostShown) + u'…' : shown)),
            expected};
}

QByteArray integerBytes(const QByteArray &text, bool isSigned, int bits)
{
    static const QRegularExpression form(R"(\A\s*([+-]?)(?:0[xX]([0-9a-fA-F]+)|([0-9]+(?:_[0-9]+)*))\s*\z)");
    const quint64 most = std::numeric_limits<quint64>::max() >> (64 - bits + (isSigned ? 1 : 0));
    const quint64 mostBelowZero = isSigned ? most + 1 : 0;

    const QRegularExpressionMatch match = form.match(QString::fromUtf8(text));
    bool isNumber = false;
    const quint64 magnitude = match.hasCaptured(2) ? match.captured(2).toULongLong(&isNumber, 16)
                                                   : match.captured(3).remove('_').toULongLong(&isNumber);
    const bool isNegative = match.captured(1) == "-";
    if (!isNumber || magnitude > (isNegative ? mostBelowZero : most)) {
        throw badValue(text, Tr::tr("Write a whole number from %1 to %2.")
                                 .arg((isSigned ? "-" : "") + QString::number(mostBelowZero), QString::number(most)));
    }
    QByteArray bytes(fieldSize, '\0');
    qToLittleEndian(isNegative ? 0 - magnitude : magnitude, bytes.data());
    return bytes.first(bits / CHAR_BIT);
}

QByteArray withoutSpaces(const QByteArray &text)
{
    return text.simplified().replace(' ', QByteArrayView());
}

/// blob_fill(LENGTH;0xBYTE) pads the text. blob_sz_fill also puts its length before it, as Wi-Fi's settings have it.
std::optional<QByteArray> filledBlob(const QString &encoding, const QByteArray &text)
{
    static const QRegularExpression form(R"(\Ablob(_sz)?_fill\(([0-9]{1,6});0x([0-9a-f]{2})\)\z)");
    const QRegularExpressionMatch match = form.match(encoding);
    if (!match.hasMatch())
        return std::nullopt;
    const qint64 length = match.captured(2).toLongLong();
    if (text.size() > length)
        throw badValue(text, Tr::tr("Write at most %1 bytes.").arg(length));
    const QByteArray prefix = match.hasCaptured(1) ? packU32({static_cast<quint32>(text.size())}) : QByteArray();
    return prefix + text.leftJustified(length, static_cast<char>(match.captured(3).toInt(nullptr, 16)));
}

QByteArray blobBytes(const QString &encoding, const QByteArray &text)
{
    if (encoding == "binary")
        return text;
    if (encoding == "hex2bin" || encoding == "blob") {
        const QByteArray digits = withoutSpaces(text).toLower();
        const QByteArray bytes = QByteArray::fromHex(digits);
        if (bytes.toHex() != digits)
            throw badValue(text, Tr::tr("Write two hex digits for each byte."));
        return bytes;
    }
    if (encoding == "base64") {
        const QByteArray letters = withoutSpaces(text);
        const auto bytes = QByteArray::fromBase64Encoding(letters, QByteArray::AbortOnBase64DecodingErrors);
        if (!bytes || letters.size() % 4 != 0)
            throw badValue(text, Tr::tr("Write it in Base64, with its padding."));
        return *bytes;
    }
    if (const std::optional<QByteArray> bytes = filledBlob(encoding, text))
        return *bytes;
    throw Failure(Failure::Invalid, Tr::tr("'%1' is not a type or encoding of NVS.").arg(plainText(encoding)),
                  Tr::tr("Use one of these: %1.")
                      .arg("u8, i8, u16, i16, u32, i32, u64, i64, string, hex2bin, base64, binary, "
                           "blob_fill(LENGTH;0xBYTE), blob_sz_fill(LENGTH;0xBYTE)"));
}

} // namespace

QList<RawKey> listKeys(const Store &store)
{
    const NamespaceNames names(store);
    std::map<quint8, QList<RawKey>> byNamespace;
    for (const auto &[id, value] : store.values)
        byNamespace[namesNamespace(id) ? readU8(value, 0) : id.space] << names.keyOf(id, value);
    QList<RawKey> keys;
    for (const auto &[number, group] : byNamespace) {
        if (!group.first().key.isEmpty())
            keys.append({group.first().space});
        keys << group;
    }
    return keys;
}

QStringList damagedPaths(const Store &store)
{
    const NamespaceNames names(store);
    QStringList paths;
    for (const ValueId &id : store.damaged)
        paths << names.keyOf(id).path();
    return paths;
}

void changeStore(Store &store, const QSet<QString> &removed, const QList<RawKey> &added)
{
    const NamespaceNames names(store);
    std::erase_if(store.values, [&](const auto &value) { return removed.contains(names.keyOf(value.first).path()); });
    for (const RawKey &key : added)
        setKey(store, key);
}

StoredKey describeKey(const RawKey &key)
{
    const QString space = QString::fromUtf8(key.space);
    const QString name = QString::fromUtf8(key.key);
    const QByteArray &value = key.value;
    if (key.type == stringType)
        return {space, name, "string", QString::fromUtf8(value.endsWith('\0') ? value.chopped(1) : value)};
    if (!isInteger(key.type))
        return {space, name, isKnown(key.type) ? "blob" : hexText(key.type), QString::fromLatin1(value.toHex())};

    const bool isSigned = (key.type & signedFlag) != 0;
    const bool isNegative = isSigned && static_cast<qint8>(value.back()) < 0;
    const auto number = qFromLittleEndian<quint64>(value.leftJustified(fieldSize, isNegative ? '\xff' : '\0').data());
    return {space, name, QString(isSigned ? "i%1" : "u%1").arg(value.size() * CHAR_BIT),
            isSigned ? QString::number(static_cast<qint64>(number)) : QString::number(number)};
}

void requireName(const QByteArray &name)
{
    if (name.isEmpty() || name.size() > maxKeyLength || name.contains('\0')) {
        throw Failure(Failure::Invalid,
                      Tr::tr("NVS cannot hold the name \"%1\".").arg(plainText(QString::fromUtf8(name))),
                      Tr::tr("Keys and namespaces have 1 to 15 bytes."));
    }
}

void decodeValue(RawKey &key, const QString &encoding, const QByteArray &text)
{
    static const QRegularExpression integer(R"(\A([ui])(8|16|32|64)\z)");
    const QString name = encoding.toLower();
    if (const QRegularExpressionMatch match = integer.match(name); match.hasMatch()) {
        const bool isSigned = match.captured(1) == "i";
        key.value = integerBytes(text, isSigned, match.captured(2).toInt());
        key.type = static_cast<quint8>(key.value.size() | (isSigned ? signedFlag : 0));
    } else if (name == "string") {
        key.type = stringType;
        key.value = text + '\0';
    } else {
        key.type = blobIndexType;
        key.value = blobBytes(name, text);
    }
    requireLength(key, key.type == stringType ? maxChunkSize : maxBlobSize);
}

} // namespace esparted::nvs
