#include "model/contents/littlefs/format.h"

#include "model/contents/littlefs/reader.h"
#include "model/contents/littlefs/superblock.h"
#include "model/contents/littlefs/tree.h"
#include "model/contents/littlefs/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

namespace esparted::littlefs {
namespace {

/// A pair to split a folder or move the root into, and two blocks to copy on write.
constexpr qint64 spareBlocks = 4;

class VolumeContents : public Contents {
public:
    VolumeContents(Volume volume, QByteArray image)
        : Contents(std::exchange(volume.damaged, {})), m_volume(std::move(volume)), m_image(std::move(image))
    {
    }

    const ContentFormat &format() const override { return littlefs::format(); }

    QString description() const override
    {
        const Superblock &superblock = m_volume.superblock;
        return QString("LittleFS %1.%2").arg(superblock.majorVersion()).arg(superblock.minorVersion());
    }

    QList<StoredFile> files() const override { return listTree(m_volume.root); }

    qint64 minimumSize() const override
    {
        requireIntact();
        return alignUp((blocksNeeded(m_volume) + spareBlocks) * m_volume.superblock.blockSize, sectorSize);
    }

    QByteArray rebuild(qint64 size) const override
    {
        requireRebuildSize(format(), size, minimumSize(), maxFlashImageBytes);
        Volume resized = m_volume;
        resized.superblock.blockCount = static_cast<quint32>(size / resized.superblock.blockSize);
        const QByteArray image = writeVolume(resized) + erased(size - resized.superblock.span());
        requireReadBack(format(), [&] { return readVolume(image) == resized; });
        return image;
    }

    QByteArray save() const override
    {
        requireIntact();
        const Superblock &superblock = m_volume.superblock;
        const qint64 blocks = qMin<qint64>(superblock.blockCount, m_image.size() / superblock.blockSize);
        if (blocks < superblock.blockCount) {
            throw Failure(Failure::Refused, Tr::tr("The LittleFS file system spans %1, but its partition has only %2.")
                                                .arg(sizeForPeople(superblock.span()), sizeForPeople(m_image.size())));
        }
        // Metadata is packed anew only where that wins back some of the spare room.
        const qint64 packed = blocksNeeded(m_volume);
        std::optional<QByteArray> image =
            updateVolume(m_volume, m_image, qMin(blocks, qMax(packed, blocks - spareBlocks)));
        if (!image && packed > blocks)
            throw lackOfRoom(format(), superblock.span(), packed * superblock.blockSize);
        if (!image)
            image = writeVolume(m_volume) + m_image.mid(superblock.span());
        requireReadBack(format(), [&] { return readVolume(*image) == m_volume; });
        return *image;
    }

    QString whyNotStorable(const QString &path) const override
    {
        const qint64 limit = longestName(m_volume.superblock);
        if (path.section('/', -1).toUtf8().size() > limit)
            return Tr::tr("A name in this LittleFS has at most %1 bytes.").arg(limit);
        return {};
    }

    bool hasOwnAttributes() const override { return hasAttributesBesidesTimes(m_volume.root); }

    void changeFiles(const QSet<QString> &removed, const QList<StoredFile> &added) override
    {
        changeTree(m_volume, removed, added);
    }

private:
    Volume m_volume;
    QByteArray m_image;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "littlefs"; }
    QString name() const override { return "LittleFS"; }
    std::optional<qint64> recognise(ByteSource &source) const override { return findSpan(source); }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<VolumeContents>(readVolume(partition), partition);
    }

    std::unique_ptr<Contents> create(const FormatSettings &settings, qint64 size) const override
    {
        // Every release of littlefs 2 mounts disk version 2.0, and these limits are those that it formats with.
        constexpr quint32 version20 = 0x20000;
        constexpr quint32 usualNameMax = 255;
        constexpr quint32 usualFileMax = 0x7fffffff;
        if (!QStringList{"", "2.0", "2.1"}.contains(settings.version))
            throw Failure(Failure::Invalid, Tr::tr("LittleFS has the disk versions 2.0 and 2.1."));
        const qint64 blockSize = chosenSetting(Tr::tr("Block size"), settings.blockSize,
                                               {4 * KB, 512, 1 * KB, 2 * KB, 8 * KB, 16 * KB, 32 * KB, 64 * KB});
        const qint64 nameMax =
            settingWithin(Tr::tr("Name length"), settings.nameLength.value_or(usualNameMax), 1, Tag::maxLength);
        requireNewSize(*this, size, alignUp(std::ssize(firstPair) * blockSize, sectorSize), maxFlashImageBytes);
        const Superblock superblock{version20 + (settings.version == "2.1" ? 1 : 0),
                                    static_cast<quint32>(blockSize),
                                    static_cast<quint32>(size / blockSize),
                                    static_cast<quint32>(nameMax),
                                    usualFileMax,
                                    Tag::maxLength};
        return open(writeVolume({superblock, {.isFolder = true}}) + erased(size - superblock.span()));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::littlefs
