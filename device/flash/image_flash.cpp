#include "device/flash/image_flash.h"

#include "device/flash/partition_image.h"
#include "device/flash/ranges.h"
#include "model/image/firmware_image.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/system_files.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

#include <bit>

namespace esparted {
namespace {

constexpr qint64 usualFlashSize = 4 * MB;

Failure unreadableImage(const QFile &file)
{
    return unreadableFile(file.fileName(), file.errorString());
}

QByteArray digestOfFile(const QString &path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    if (!file.open(QIODevice::ReadOnly) || !hash.addData(&file))
        throw unreadableImage(file);
    return hash.result();
}

/// A merged image ends with its last part, or at the end of the flash. Only a dump is as long as the flash itself.
bool hasSizeOfFlash(qint64 size)
{
    return size >= MB && std::has_single_bit(static_cast<quint64>(size));
}

/// For a file that starts with a bootloader whose place is `base`: whether the table and the apps after it lie that
/// much too early as well, so that the file is meant for that address.
bool liesEarlyBy(qint64 base, const QByteArray &start)
{
    const auto hasImageAt = [&](qint64 at) { return parseImageHeader(start.mid(at, imageHeaderBytes)).has_value(); };
    for (qint64 at = sectorSize; at < start.size(); at += sectorSize) {
        if (hasImageAt(at) && (at % appAlignment == 0 || (at + base) % appAlignment == 0))
            return at % appAlignment != 0;
        const QByteArrayView sector = slice(start, at, sectorSize);
        if (!startsLikeBinaryTable(sector))
            continue;
        if (at + base == defaultTableOffset)
            return true;
        // A table that is built for another offset shows it by where its first partition starts.
        constexpr qint64 firstOffsetAt = 4;
        if (const qint64 first = readU32(sector, firstOffsetAt); first > at && first <= at + base)
            return false;
    }
    return true;
}

class FileSource : public ByteSource {
public:
    FileSource(qint64 size, std::function<QByteArray(Range)> read) : m_size(size), m_read(std::move(read)) {}

    qint64 size() const override { return m_size; }
    QByteArray read(qint64 offset, qint64 length) override { return m_read({offset, length}); }

private:
    qint64 m_size;
    std::function<QByteArray(Range)> m_read;
};

} // namespace

ImageFlash::ImageFlash(const QString &path, Progress &progress) : m_progress(progress)
{
    const QFileInfo file(path);
    if (!file.exists())
        throw Failure(Failure::Invalid, Tr::tr("%1 does not exist.").arg(plainText(path)), Tr::tr("Check the path."));
    m_info = {.location = storedPath(path), .isImageFile = true};
    if (file.size() > maxFlashImageBytes)
        throw fileTooLarge(path, maxFlashImageBytes);
    FileSource source(alignDown(file.size(), sectorSize), [this](Range range) { return fileBytes(range); });
    m_info.isPartitionImage = file.isFile() && isPartitionImage(source);
    if (m_info.isPartitionImage) {
        m_size = source.size();
        return;
    }
    if (!file.isFile() || file.size() < defaultTableOffset - sectorSize ||
        (startsWithApp(fileBytes({0, sectorSize})) && !hasSizeOfFlash(file.size()))) {
        throw Failure(
            Failure::Invalid, Tr::tr("%1 is not an image of a whole flash.").arg(plainText(path)),
            Tr::tr("Use a backup, a QEMU flash file, a merged image, or an image of an NVS or a file system."));
    }
    identify();
}

void ImageFlash::identify()
{
    // One in its place counts most. Of two, the later is whole, since it was written over the other.
    std::optional<ImageHeader> header;
    qint64 foundAt = 0;
    for (const qint64 offset : bootloaderOffsets) {
        const std::optional<ImageHeader> found = parseImageHeader(fileBytes({offset, imageHeaderBytes}));
        if (found && (!header || found->chip->bootloaderOffset == offset)) {
            header = found;
            foundAt = offset;
        }
    }
    if (header && foundAt == 0 && header->chip->bootloaderOffset > 0 && !hasSizeOfFlash(extent().size) &&
        liesEarlyBy(header->chip->bootloaderOffset, fileBytes({0, MB})))
        m_base = header->chip->bootloaderOffset;
    m_info.chip = header ? header->chip : nullptr;

    const qint64 end = extent().end();
    const auto rounded = static_cast<qint64>(std::bit_ceil(static_cast<quint64>(end)));
    const qint64 guess = hasSizeOfFlash(end) ? end : usualFlashSize;
    m_size = qMax(rounded, header ? header->flashSize().value_or(guess) : guess);
}

Range ImageFlash::extent() const
{
    return {m_base, QFileInfo(m_info.location).size()};
}

void ImageFlash::requireInside(Range range) const
{
    if (range.offset < 0 || range.size < 0 || range.size > m_size - range.offset) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The %1 bytes at %2 are not inside the %3 flash.")
                          .arg(QString::number(range.size), hexText(range.offset), sizeForPeople(m_size)));
    }
}

// The file is opened anew each time, so that what another program has written to it is seen.
QByteArray ImageFlash::fileBytes(Range range) const
{
    QFile file(m_info.location);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw unreadableImage(file);
    QByteArray bytes = erased(range.size);
    const Range held = intersection(range, {m_base, file.size()});
    if (held.size > 0 && (!file.seek(held.offset - m_base) ||
                          file.read(bytes.data() + (held.offset - range.offset), held.size) != held.size))
        throw unreadableImage(file);
    return bytes;
}

QByteArray ImageFlash::bytesAt(Range range) const
{
    if (m_changed.isEmpty())
        return fileBytes(range);
    QByteArray bytes = erased(range.size);
    if (const Range held = intersection(range, {m_base, m_changed.size()}); held.size > 0)
        putBytes(bytes, held.offset - range.offset, slice(m_changed, held.offset - m_base, held.size));
    return bytes;
}

QByteArray ImageFlash::read(qint64 offset, qint64 length)
{
    requireInside({offset, length});
    const QByteArray bytes = bytesAt({offset, length});
    m_progress.advance(length);
    return bytes;
}

QByteArray ImageFlash::digest(qint64 offset, qint64 length)
{
    requireInside({offset, length});
    QCryptographicHash hash(QCryptographicHash::Md5);
    for (const Range &piece : piecesOf({offset, length}, MB))
        hash.addData(bytesAt(piece));
    return hash.result();
}

void ImageFlash::beginChange(Range range)
{
    requireInside(range);
    if (range.offset % sectorSize != 0 || range.size % sectorSize != 0)
        throw Failure(Failure::Invalid, Tr::tr("Flash is written and erased in whole sectors of 4 KB."));
    if (range.offset < m_base) {
        throw Failure(Failure::Invalid,
                      Tr::tr("This image starts at %1, so nothing can be written below that.").arg(hexText(m_base)));
    }
    if (m_changed.isEmpty()) {
        m_changed = fileBytes(extent());
        m_digestBeforeChanges = md5Of(m_changed);
    }
}

void ImageFlash::write(qint64 offset, QByteArrayView sectors)
{
    beginChange({offset, sectors.size()});
    m_changed.append(qMax<qint64>(0, offset - m_base + sectors.size() - m_changed.size()), '\xff');
    putBytes(m_changed, offset - m_base, sectors);
    m_progress.advance(sectors.size());
}

void ImageFlash::erase(qint64 offset, qint64 length)
{
    beginChange({offset, length});
    if (const Range held = intersection({offset, length}, {m_base, m_changed.size()}); held.size > 0)
        putBytes(m_changed, held.offset - m_base, erased(held.size));
    m_progress.advance(length);
}

void ImageFlash::commit()
{
    if (m_changed.isEmpty())
        return;
    if (digestOfFile(m_info.location) != m_digestBeforeChanges) {
        throw Failure(
            Failure::Refused,
            Tr::tr("Another program has just changed %1, so it is left as it is.").arg(plainText(m_info.location)));
    }
    // It must not be taken for a dump the next time.
    if (m_base > 0 && hasSizeOfFlash(m_changed.size()))
        m_changed += erased(sectorSize);
    writeFile(m_info.location, m_changed);
    m_changed.clear();
    if (!m_info.isPartitionImage)
        identify();
}

} // namespace esparted
