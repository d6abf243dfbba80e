#include "model/contents/nvs/format.h"

#include "model/contents/nvs/reader.h"
#include "model/contents/nvs/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHash>
#include <QtEndian>

namespace esparted::nvs {
namespace {

StoredKey describeValue(const QString &space, const ValueId &id, const QByteArray &value)
{
    const QString key = QString::fromUtf8(id.key);
    if (id.type == stringType)
        return {space, key, "string", QString::fromUtf8(value.endsWith('\0') ? value.chopped(1) : value)};
    if (!isInteger(id.type))
        return {space, key, isKnown(id.type) ? "blob" : hexText(id.type), QString::fromLatin1(value.toHex())};

    const bool isSigned = (id.type & signedFlag) != 0;
    const bool isNegative = isSigned && static_cast<qint8>(value.back()) < 0;
    const auto number = qFromLittleEndian<quint64>(value.leftJustified(fieldSize, isNegative ? '\xff' : '\0').data());
    return {space, key, QString(isSigned ? "i%1" : "u%1").arg(value.size() * CHAR_BIT),
            isSigned ? QString::number(static_cast<qint64>(number)) : QString::number(number)};
}

class StoreContents : public Contents {
public:
    explicit StoreContents(const Log &log) : m_store(readStore(log)), m_unreadableEntries(log.unreadableEntries)
    {
        for (const Item &item : log.items) {
            if (item.type == blobIndexType && !m_store.values.contains({item.space, item.key, item.type}))
                ++m_unreadableEntries;
        }
    }

    QString description() const override
    {
        const int version = version1 - m_store.version + 1;
        if (m_unreadableEntries == 0)
            return Tr::tr("NVS version %1").arg(version);
        return Tr::tr("NVS version %1 (damaged entries that the firmware discards: %2)")
            .arg(version)
            .arg(m_unreadableEntries);
    }

    QList<StoredKey> keys() const override
    {
        // The names sort first. Keys whose namespace has lost its name are shown under its number.
        QHash<quint8, QString> names;
        QList<StoredKey> keys;
        for (const auto &[id, value] : m_store.values) {
            if (id.space == namespaceOfNamespaces && id.type == u8Type)
                names.insert(readU8(value, 0), QString::fromUtf8(id.key));
            else
                keys << describeValue(names.value(id.space, '#' + QString::number(id.space)), id, value);
        }
        return keys;
    }

    qint64 minimumSize() const override { return sizeFor(packedPages()); }

    QByteArray rebuild(qint64 size) const override
    {
        QByteArray image = packedPages();
        requireRebuildSize(format(), size, sizeFor(image), maxFlashImageBytes);
        image += erased(size - image.size());
        requireReadBack(format(), [&] { return readStore(readLog(image)) == m_store; });
        return image;
    }

private:
    /// The firmware refuses to start without a free page.
    static qint64 sizeFor(const QByteArray &pages) { return qMax(pages.size() + pageSize, minimumPages * pageSize); }

    QByteArray packedPages() const
    {
        for (const auto &[id, value] : m_store.values) {
            if (!isKnown(id.type)) {
                throw Failure(Failure::Refused,
                              Tr::tr("The NVS key \"%1\" has the unknown type %2.")
                                  .arg(plainText(QString::fromUtf8(id.key)), hexText(id.type)),
                              Tr::tr("Keep the size of this partition as it is."));
            }
        }
        return writePages(m_store);
    }

    Store m_store;
    int m_unreadableEntries;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "nvs"; }
    QString name() const override { return "NVS"; }
    bool holdsKeys() const override { return true; }
    std::optional<qint64> recognise(ByteSource &source) const override { return findSpan(source); }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<StoreContents>(readLog(partition));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::nvs
