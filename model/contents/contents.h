#pragma once

#include "model/contents/byte_source.h"

#include <QDateTime>
#include <QList>
#include <QString>

#include <memory>
#include <optional>

namespace esparted {

constexpr int maxFolderDepth = 64;
constexpr int maxStoredItems = 100000;

struct StoredFile {
    QString path; ///< From the root, parts joined by '/', no leading '/'. Untrusted: it may hold "..".
    bool isFolder = false;
    QByteArray data;
    QDateTime modified; ///< Invalid where the format keeps none.

    bool operator==(const StoredFile &) const = default;
};

struct StoredKey {
    QString space;
    QString key;
    QString type;  ///< "u8" to "i64", "string" or "blob".
    QString value; ///< Decimal, text, or hex for a blob.

    bool operator==(const StoredKey &) const = default;
};

/// What one partition holds, read whole.
class Contents {
public:
    virtual ~Contents() = default;

    /// The format with its version and parameters, such as "LittleFS 2.1".
    virtual QString description() const = 0;

    virtual QList<StoredFile> files() const { return {}; }
    virtual QList<StoredKey> keys() const { return {}; }

    /// The smallest partition, in whole sectors, that rebuild() takes; it takes every larger one up to the
    /// format's own limit. Throws Failure::Refused if the contents use a feature that cannot be rebuilt.
    virtual qint64 minimumSize() const = 0;

    /// A partition image of `size` bytes with the same contents, version and parameters, already read back and
    /// compared. Throws Failure::Refused with the reason.
    virtual QByteArray rebuild(qint64 size) const = 0;
};

/// One way to store things in a partition.
class ContentFormat {
public:
    virtual ~ContentFormat() = default;

    /// Stable, for JSON: "nvs", "littlefs", "spiffs" or "fat".
    virtual QString id() const = 0;
    /// For people: "NVS", "LittleFS", "SPIFFS" or "FAT".
    virtual QString name() const = 0;
    virtual bool holdsKeys() const { return false; }

    /// If the source starts with this format, even damaged: the bytes that it spans. The source may be a gap that is
    /// larger than that, or a partition that was cut shorter. Reads little.
    virtual std::optional<qint64> recognise(ByteSource &source) const = 0;

    /// The bytes in use, overhead included, from as few reads as will do. Throws Failure::Invalid on damage.
    virtual qint64 usedBytes(ByteSource &source) const = 0;

    /// Throws Failure::Invalid, naming the damage or the encryption.
    virtual std::unique_ptr<Contents> open(const QByteArray &partition) const = 0;
};

struct RecognisedContents {
    const ContentFormat *format = nullptr;
    qint64 span = 0;
};

/// Goes by the bytes alone, since a subtype often names another file system than the one inside.
std::optional<RecognisedContents> recogniseContents(ByteSource &source);

} // namespace esparted
