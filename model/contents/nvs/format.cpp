#include "model/contents/nvs/format.h"

#include "model/contents/nvs/keys.h"
#include "model/contents/nvs/reader.h"
#include "model/contents/nvs/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::nvs {
namespace {

class StoreContents : public Contents {
public:
    StoreContents(const Log &log, Store store, QByteArray image)
        : Contents(damagedPaths(store)), m_store(std::move(store)), m_image(std::move(image)),
          m_unreadableEntries(log.unreadableEntries)
    {
        for (const Item &item : log.items) {
            const ValueId id{item.space, item.key, item.type};
            if (item.type == blobIndexType && !m_store.values.contains(id) && !m_store.damaged.contains(id))
                ++m_unreadableEntries;
        }
        m_store.damaged.clear();
    }

    const ContentFormat &format() const override { return nvs::format(); }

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
        QList<StoredKey> keys;
        for (const RawKey &key : rawKeys()) {
            if (!key.key.isEmpty())
                keys << describeKey(key);
        }
        return keys;
    }

    QList<RawKey> rawKeys() const override { return listKeys(m_store); }

    qint64 minimumSize() const override
    {
        requireIntact();
        requireKnownTypes();
        return sizeFor(writePages(m_store));
    }

    QByteArray rebuild(qint64 size) const override
    {
        requireIntact();
        requireKnownTypes();
        const QByteArray pages = writePages(m_store);
        requireRebuildSize(format(), size, sizeFor(pages), maxFlashImageBytes);
        return checked(pages + erased(size - pages.size()));
    }

    QByteArray save() const override
    {
        requireIntact();
        requireKnownTypes();
        const qint64 sparePages = m_image.size() < minimumPages * pageSize ? 0 : 1;
        if (const std::optional<QByteArray> image = updatePages(m_store, m_image, sparePages))
            return checked(*image);
        const QByteArray pages = writePages(m_store, 0);
        if (pages.size() + sparePages * pageSize > m_image.size())
            throw lackOfRoom(format(), m_image.size(),
                             pages.size() < minimumPages * pageSize && sparePages == 0 ? pages.size() : sizeFor(pages));
        return checked(pages + erased(m_image.size() - pages.size()));
    }

    QStringList cautions() const override
    {
        if (m_image.size() >= minimumPages * pageSize)
            return {};
        return {Tr::tr("An NVS of less than 12 KB must have the flag 'readonly' in the partition table.")};
    }

    void changeKeys(const QSet<QString> &removed, const QList<RawKey> &added) override
    {
        changeStore(m_store, removed, added);
    }

private:
    /// The firmware refuses to start without a free page.
    static qint64 sizeFor(const QByteArray &pages) { return qMax(pages.size() + pageSize, minimumPages * pageSize); }

    QByteArray checked(const QByteArray &image) const
    {
        requireReadBack(format(), [&] { return readStore(readLog(image)) == m_store; });
        return image;
    }

    void requireKnownTypes() const
    {
        for (const auto &[id, value] : m_store.values) {
            if (!isKnown(id.type)) {
                throw Failure(Failure::Refused,
                              Tr::tr("The NVS key \"%1\" has the unknown type %2.")
                                  .arg(plainText(QString::fromUtf8(id.key)), hexText(id.type)),
                              Tr::tr("Keep the size of this partition as it is."));
            }
        }
    }

    Store m_store;
    QByteArray m_image;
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
        const Log log = readLog(partition);
        return std::make_unique<StoreContents>(log, readStore(log), partition);
    }

    std::unique_ptr<Contents> create(const FormatSettings &settings, qint64 size) const override
    {
        if (!QStringList{"", "1", "2"}.contains(settings.version))
            throw Failure(Failure::Invalid, Tr::tr("NVS has the versions 1 and 2."));
        requireNewSize(*this, size, pageSize, maxFlashImageBytes);
        return open(writePages({settings.version == "1" ? version1 : version2}).leftJustified(size, '\xff'));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::nvs
