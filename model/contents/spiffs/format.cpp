#include "model/contents/spiffs/format.h"

#include "model/contents/rebuild_checks.h"
#include "model/contents/spiffs/geometry.h"
#include "model/contents/spiffs/reader.h"
#include "model/contents/spiffs/writer.h"
#include "model/contents/unix_time.h"
#include "model/support/tr.h"

#include <algorithm>
#include <bit>

namespace esparted::spiffs {
namespace {

/// SPIFFS hands out one ID for every two pages, which many empty files would use up.
constexpr qint64 pagesPerId = 2;
constexpr quint8 fileType = 1;

/// The two parts of a label. The defaults are those of ESP-IDF and Arduino.
struct LabelLayout {
    qint64 nameLength = 32;
    qint64 metaLength = 4;

    qint64 length() const { return nameLength + metaLength; }
    bool holdsTime() const { return metaLength == sizeof(quint32) || metaLength == sizeof(quint64); }

    LabelLayout with(const FormatSettings &settings, qint64 pageSize) const
    {
        // ESP-IDF wants this much of a page for the rest of a header.
        constexpr qint64 headerRoom = 64;
        const qint64 names = settings.nameLength.value_or(nameLength);
        settingWithin(Tr::tr("Name length"), names, 2, pageSize - headerRoom);
        return {names, settingWithin(Tr::tr("Metadata length"), settings.metaLength.value_or(metaLength), 0,
                                     pageSize - headerRoom - names)};
    }
};

/// Where no time shows the split, names are taken to be no longer than they surely may be.
LabelLayout splitLabel(qint64 length, std::optional<qint64> timeLength)
{
    const auto round = static_cast<qint64>(std::bit_floor<quint64>(length));
    const qint64 metaLength = timeLength.value_or(qMin<qint64>(length - round, sizeof(quint64)));
    return {length - metaLength, metaLength};
}

/// From the headers of empty files, in which the name is padded with zeros and what follows may be erased.
LabelLayout guessLabel(const QList<File> &emptyFiles)
{
    qint64 written = 0;
    for (const File &file : emptyFiles) {
        const auto last =
            std::find_if(file.label.rbegin(), file.label.rend(), [](char byte) { return byte != '\xff'; });
        written = qMax<qint64>(written, file.label.rend() - last);
    }
    const LabelLayout usual;
    if (written <= usual.length())
        return usual;
    return std::has_single_bit<quint64>(written) ? LabelLayout{written, usual.metaLength}
                                                 : splitLabel(written, std::nullopt);
}

class VolumeContents : public Contents {
public:
    VolumeContents(Volume volume, QByteArray image)
        : Contents(std::exchange(volume.damaged, {})), m_volume(std::move(volume)), m_image(std::move(image)),
          m_timeLength(timeLengthOf(m_volume))
    {
        if (m_volume.headerListOffset)
            m_label = splitLabel(*m_volume.headerListOffset - nameOffset, m_timeLength);
    }

    const ContentFormat &format() const override { return spiffs::format(); }

    QString description() const override
    {
        const qint64 pageSize = m_volume.geometry.pageSize;
        QString text = Tr::tr("SPIFFS with %1-byte pages").arg(pageSize);
        if (m_volume.headerListOffset && m_timeLength) {
            text = Tr::tr("SPIFFS with %1-byte pages, %2-byte names and %3-byte times")
                       .arg(pageSize)
                       .arg(m_label.nameLength)
                       .arg(*m_timeLength);
        }
        const qint64 blockSize = m_volume.geometry.blockSize;
        return blockSize == sectorSize ? text : Tr::tr("%1, in blocks of %2").arg(text, sizeForPeople(blockSize));
    }

    QList<StoredFile> files() const override
    {
        QList<StoredFile> files;
        for (const File &file : m_volume.files)
            files.append({file.path(), false, file.data, timeFromBytes(file.label.right(m_timeLength.value_or(0)))});
        return files;
    }

    qint64 minimumSize() const override
    {
        requireIntact();
        return (blocksFilled() + spareBlocks) * m_volume.geometry.blockSize;
    }

    QByteArray rebuild(qint64 size) const override
    {
        Volume resized = m_volume;
        Geometry &geometry = resized.geometry;
        requireRebuildSize(format(), size, minimumSize(), geometry.maxBlockCount() * geometry.blockSize);
        geometry.blockCount = size / geometry.blockSize;
        return checked(writeVolume(resized) + erased(size - geometry.span()), resized);
    }

    QByteArray save() const override
    {
        requireIntact();
        const Geometry &geometry = m_volume.geometry;
        if (const std::optional<QByteArray> image = updateVolume(m_volume, m_image))
            return checked(*image, m_volume);
        const qint64 needed = (blocksFilled() + reservedBlocks) * geometry.blockSize;
        if (needed > geometry.span())
            throw lackOfRoom(format(), geometry.span(), needed);
        return checked(writeVolume(m_volume) + m_image.mid(geometry.span()), m_volume);
    }

    QStringList cautions() const override
    {
        if (m_volume.geometry.blockSize == sectorSize)
            return {};
        return {Tr::tr("ESP-IDF and Arduino for the ESP32 mount only a SPIFFS with blocks of 4 KB.")};
    }

    QString assume(const FormatSettings &settings) override
    {
        const bool isGiven = settings.nameLength || settings.metaLength;
        if (m_volume.headerListOffset) {
            const LabelLayout given = isGiven ? m_label.with(settings, m_volume.geometry.pageSize) : m_label;
            if (given.length() != m_label.length()) {
                throw Failure(Failure::Invalid,
                              Tr::tr("In this SPIFFS, name and metadata have %1 bytes together, not %2.")
                                  .arg(m_label.length())
                                  .arg(given.length()));
            }
            m_label = given;
            return {};
        }
        pagesNeeded(m_volume); // Refuses data that is listed in an unknown way.
        m_label = guessLabel(m_volume.files).with(settings, m_volume.geometry.pageSize);
        m_volume.headerListOffset = nameOffset + m_label.length();
        for (File &file : m_volume.files) {
            settingWithin(Tr::tr("Name length"), m_label.nameLength, file.name().size() + 1, file.label.size());
            file.label.truncate(m_label.length());
            file.pages.clear();
        }
        if (isGiven)
            return {};
        return Tr::tr("This SPIFFS has no data that shows its settings, so names of %1 bytes and metadata of %2 are "
                      "assumed. If the firmware has others, give --name-length and --meta-length.")
            .arg(m_label.nameLength)
            .arg(m_label.metaLength);
    }

    QString whyNotStorable(const QString &path) const override
    {
        // A slash comes before it and a zero after it.
        const qint64 limit = m_label.nameLength - 2;
        if (path.toUtf8().size() > limit)
            return Tr::tr("A path in this SPIFFS has at most %1 bytes.").arg(limit);
        return {};
    }

    void changeFiles(const QSet<QString> &removed, const QList<StoredFile> &added) override
    {
        QList<File> &files = m_volume.files;
        files.removeIf([&](const File &file) { return removed.contains(file.path()); });
        QHash<QString, qsizetype> indexes;
        for (qsizetype index = files.size() - 1; index >= 0; --index)
            indexes.insert(files[index].path(), index);
        for (const StoredFile &file : added) {
            const qsizetype index = indexes.value(file.path, files.size());
            if (index == files.size())
                files.append({fileType, ('/' + file.path.toUtf8()).leftJustified(m_label.length(), '\0')});
            fill(files[index], file);
        }
        std::ranges::sort(files, {}, &File::name);
        m_timeLength = timeLengthOf(m_volume);
    }

private:
    qint64 blocksFilled() const
    {
        const qint64 perBlock = m_volume.geometry.slotsPerBlock();
        return alignUp(qMax(pagesNeeded(m_volume), m_volume.files.size() * pagesPerId), perBlock) / perBlock;
    }

    QByteArray checked(const QByteArray &image, Volume expected) const
    {
        forgetLayoutUnlessShown(expected);
        requireReadBack(format(), [&] { return readVolume(image) == expected; });
        return image;
    }

    void fill(File &stored, const StoredFile &file) const
    {
        File changed{stored.type, stored.label, file.data};
        if (m_label.holdsTime() && stored.name().size() < m_label.nameLength)
            putBytes(changed.label, m_label.nameLength, bytesFromTime(file.modified, m_label.metaLength));
        if (changed != stored)
            stored = changed;
    }

    Volume m_volume;
    QByteArray m_image;
    std::optional<qint64> m_timeLength;
    LabelLayout m_label;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "spiffs"; }
    QString name() const override { return "SPIFFS"; }
    bool hasFolders() const override { return false; }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::optional<qint64> recognise(ByteSource &source) const override
    {
        const std::optional<Geometry> geometry = findGeometry(source);
        return geometry ? std::optional(geometry->span()) : std::nullopt;
    }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<VolumeContents>(readVolume(partition), partition);
    }

    std::unique_ptr<Contents> create(const FormatSettings &settings, qint64 size) const override
    {
        Geometry geometry{
            .pageSize = chosenSetting(Tr::tr("Page size"), settings.pageSize, {pageSizes.begin(), pageSizes.end()}),
            .magicHasLength = settings.magicHasLength,
            .blockSize =
                chosenSetting(Tr::tr("Block size"), settings.blockSize, {blockSizes.begin(), blockSizes.end()})};
        requireNewSize(*this, size, (reservedBlocks + 1) * geometry.blockSize,
                       geometry.maxBlockCount() * geometry.blockSize);
        geometry.blockCount = size / geometry.blockSize;
        std::unique_ptr<Contents> contents = open(writeVolume({geometry}) + erased(size - geometry.span()));
        contents->assume(settings);
        return contents;
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::spiffs
