#include "model/contents/littlefs/format.h"

#include "model/contents/littlefs/reader.h"
#include "model/contents/littlefs/superblock.h"
#include "model/contents/littlefs/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/contents/unix_time.h"

#include <QtEndian>

namespace esparted::littlefs {
namespace {

/// A pair to split a folder or move the root into, and two blocks to copy on write.
constexpr qint64 spareBlocks = 4;

QDateTime modifiedOf(const Node &node)
{
    constexpr quint8 espSecondsAttribute = 't';
    constexpr quint8 microPythonNanosecondsAttribute = 1;
    constexpr quint64 nanosecondsPerSecond = 1'000'000'000;

    const QByteArray nanoseconds = node.attributes.value(microPythonNanosecondsAttribute);
    if (nanoseconds.size() == sizeof(quint64) && !node.attributes.contains(espSecondsAttribute))
        return timeFromSeconds(qFromLittleEndian<quint64>(nanoseconds.constData()) / nanosecondsPerSecond);
    return timeFromBytes(node.attributes.value(espSecondsAttribute));
}

void listFolder(const Node &folder, const QString &prefix, QList<StoredFile> &files)
{
    for (const Node &child : folder.children) {
        const QString path = prefix + QString::fromUtf8(child.name);
        files.append({path, child.isFolder, child.data, modifiedOf(child)});
        if (child.isFolder)
            listFolder(child, path + '/', files);
    }
}

class VolumeContents : public Contents {
public:
    explicit VolumeContents(Volume volume) : m_volume(std::move(volume)) {}

    QString description() const override
    {
        const Superblock &superblock = m_volume.superblock;
        return QString("LittleFS %1.%2").arg(superblock.majorVersion()).arg(superblock.minorVersion());
    }

    QList<StoredFile> files() const override
    {
        QList<StoredFile> files;
        listFolder(m_volume.root, {}, files);
        return files;
    }

    qint64 minimumSize() const override
    {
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

private:
    Volume m_volume;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "littlefs"; }
    QString name() const override { return "LittleFS"; }
    std::optional<qint64> recognise(ByteSource &source) const override { return findSpan(source); }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<VolumeContents>(readVolume(partition));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::littlefs
