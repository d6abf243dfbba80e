#include "model/contents/spiffs/format.h"

#include "model/contents/rebuild_checks.h"
#include "model/contents/spiffs/geometry.h"
#include "model/contents/spiffs/reader.h"
#include "model/contents/spiffs/writer.h"
#include "model/contents/unix_time.h"
#include "model/support/tr.h"

namespace esparted::spiffs {
namespace {

/// With fewer free blocks, the reserved ones included, SPIFFS collects garbage before every write.
constexpr qint64 spareBlocks = 4;
/// SPIFFS hands out one ID for every two pages, which many empty files would use up.
constexpr qint64 pagesPerId = 2;

class VolumeContents : public Contents {
public:
    explicit VolumeContents(Volume volume) : m_volume(std::move(volume)), m_timeLength(timeLengthOf(m_volume)) {}

    QString description() const override
    {
        const qint64 pageSize = m_volume.geometry.pageSize;
        if (!m_volume.headerListOffset || !m_timeLength)
            return Tr::tr("SPIFFS with %1-byte pages").arg(pageSize);
        return Tr::tr("SPIFFS with %1-byte pages, %2-byte names and %3-byte times")
            .arg(pageSize)
            .arg(*m_volume.headerListOffset - nameOffset - *m_timeLength)
            .arg(*m_timeLength);
    }

    QList<StoredFile> files() const override
    {
        QList<StoredFile> files;
        for (const File &file : m_volume.files) {
            QString path = QString::fromUtf8(file.name());
            while (path.startsWith('/'))
                path.remove(0, 1);
            files.append({path, false, file.data, timeFromBytes(file.label.right(m_timeLength.value_or(0)))});
        }
        return files;
    }

    qint64 minimumSize() const override
    {
        const qint64 perBlock = m_volume.geometry.slotsPerBlock();
        const qint64 pages = qMax(pagesNeeded(m_volume), m_volume.files.size() * pagesPerId);
        return (alignUp(pages, perBlock) / perBlock + spareBlocks) * blockSize;
    }

    QByteArray rebuild(qint64 size) const override
    {
        requireRebuildSize(format(), size, minimumSize(), m_volume.geometry.maxBlockCount() * blockSize);
        Volume resized = m_volume;
        resized.geometry.blockCount = size / blockSize;
        const QByteArray image = writeVolume(resized);
        requireReadBack(format(), [&] { return readVolume(image) == resized; });
        return image;
    }

private:
    Volume m_volume;
    std::optional<qint64> m_timeLength;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "spiffs"; }
    QString name() const override { return "SPIFFS"; }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::optional<qint64> recognise(ByteSource &source) const override
    {
        const std::optional<Geometry> geometry = findGeometry(source);
        return geometry ? std::optional(geometry->span()) : std::nullopt;
    }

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

} // namespace esparted::spiffs
