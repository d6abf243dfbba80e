#pragma once

#include "model/contents/byte_source.h"

#include <QDateTime>
#include <QList>
#include <QSet>
#include <QStringList>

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

/// An NVS key with its exact bytes, which text cannot always give. Without a key, it is just the namespace.
struct RawKey {
    QByteArray space;
    QByteArray key;
    quint8 type = 0; ///< See nvs/layout.h.
    QByteArray value;

    /// "namespace/key"
    QString path() const { return QString::fromUtf8(key.isEmpty() ? space : space + '/' + key); }
    bool operator==(const RawKey &) const = default;
};

/// What a new partition is made with. The defaults mount on ESP-IDF and on Arduino.
struct FormatSettings {
    std::optional<qint64> blockSize;   ///< LittleFS and SPIFFS
    std::optional<qint64> nameLength;  ///< LittleFS: name_max. SPIFFS: OBJ_NAME_LEN, which counts a terminator.
    std::optional<qint64> pageSize;    ///< SPIFFS
    std::optional<qint64> metaLength;  ///< SPIFFS
    bool magicHasLength = true;        ///< SPIFFS
    std::optional<qint64> sectorSize;  ///< FAT
    std::optional<qint64> clusterSize; ///< FAT
    std::optional<qint64> tableCount;  ///< FAT
    bool wearLevelling = true;         ///< FAT
    bool safetyMode = true;            ///< FAT with wear levelling and 512-byte sectors
    QString version;                   ///< LittleFS: "2.0" or "2.1". NVS: "1" or "2".
};

class ContentFormat;

/// What one partition holds, read whole. To change it, use editing.h, which checks what the methods here take on trust.
class Contents {
public:
    virtual ~Contents() = default;

    virtual const ContentFormat &format() const = 0;
    /// The format with its version and parameters, such as "LittleFS 2.1".
    virtual QString description() const = 0;

    /// What is intact.
    virtual QList<StoredFile> files() const { return {}; }
    virtual QList<StoredKey> keys() const { return {}; }
    /// Each namespace, followed by its keys.
    virtual QList<RawKey> rawKeys() const { return {}; }

    /// The paths of the files and keys that cannot be read, and of folders that can be read only in part.
    /// Nothing is built until each is given up.
    const QStringList &damaged() const { return m_damaged; }
    /// Paths that are not damaged are passed over.
    void giveUp(const QStringList &paths);
    /// Throws Failure::Refused, naming what is damaged.
    void requireIntact() const;

    /// The smallest partition, in whole sectors, that rebuild() takes; it takes every larger one up to the
    /// format's own limit. Throws Failure::Refused for damage, and for a feature that cannot be rebuilt.
    virtual qint64 minimumSize() const = 0;

    /// A partition image of `size` bytes with the same contents, version and parameters, already read back and
    /// compared. Throws Failure::Refused with the reason.
    virtual QByteArray rebuild(qint64 size) const = 0;

    /// As rebuild(), but at the size it has, and changing few sectors of the image that was opened. It may use the
    /// spare room that rebuild() leaves.
    virtual QByteArray save() const = 0;

    /// Sentences on firmware that would not mount it.
    virtual QStringList cautions() const { return {}; }

    /// Settles what the image does not record, before files are added. Returns a sentence if it had to guess.
    virtual QString assume(const FormatSettings &) { return {}; }
    /// Why the format cannot hold this path, as a sentence; empty if it can.
    virtual QString whyNotStorable(const QString &) const { return {}; }
    /// Whether files carry more than their data and time, which no other format would keep.
    virtual bool hasOwnAttributes() const { return false; }

    /// `removed` names everything within a removed folder. In `added`, a folder comes before what it holds, and a
    /// path that is there replaces the data and time of that file.
    virtual void changeFiles(const QSet<QString> & /*removed*/, const QList<StoredFile> & /*added*/) {}
    /// `removed` has paths as rawKeys() gives them. Throws Failure::Invalid for a value that is too long.
    virtual void changeKeys(const QSet<QString> & /*removed*/, const QList<RawKey> & /*added*/) {}

protected:
    explicit Contents(QStringList damaged) : m_damaged(std::move(damaged)) {}

private:
    QStringList m_damaged;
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
    /// If not, a folder is only a part of its files' names.
    virtual bool hasFolders() const { return true; }
    virtual bool ignoresCase() const { return false; }

    /// If the source starts with this format, even damaged: the bytes that it spans. The source may be a gap that is
    /// larger than that, or a partition that was cut shorter. Reads little.
    virtual std::optional<qint64> recognise(ByteSource &source) const = 0;

    /// The bytes in use, overhead included, from as few reads as will do. Throws Failure::Invalid on damage.
    virtual qint64 usedBytes(ByteSource &source) const = 0;

    /// Throws Failure::Invalid for encryption, and for damage that reaches beyond single files or keys.
    virtual std::unique_ptr<Contents> open(const QByteArray &partition) const = 0;

    /// An empty partition of `size` bytes, in whole sectors. Throws Failure::Invalid for a setting or a size that
    /// the format cannot have.
    virtual std::unique_ptr<Contents> create(const FormatSettings &settings, qint64 size) const = 0;
};

struct RecognisedContents {
    const ContentFormat *format = nullptr;
    qint64 span = 0;
};

const QList<const ContentFormat *> &contentFormats();
/// Throws Failure::Invalid, naming the formats that there are.
const ContentFormat &contentFormatWithId(const QString &id);

/// Goes by the bytes alone, since a subtype often names another file system than the one inside.
std::optional<RecognisedContents> recogniseContents(ByteSource &source);

} // namespace esparted
