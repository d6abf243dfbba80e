#include "model/contents/spiffs/writer.h"

#include "model/contents/spiffs/page_allocator.h"
#include "model/support/bytes.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QSet>

namespace esparted::spiffs {
namespace {

qint64 headerListOffsetFor(const File &file, const Volume &volume)
{
    if (!volume.headerListOffset && !file.data.isEmpty()) {
        throw Failure(Failure::Refused,
                      Tr::tr("The files do not show which name length this SPIFFS has, so it cannot be rebuilt."));
    }
    return volume.headerListOffset.value_or(volume.geometry.pageSize);
}

qint64 pagesOf(const File &file, const Volume &volume)
{
    const Geometry &geometry = volume.geometry;
    const qint64 perIndex = geometry.listLength(indexListOffset);
    const qint64 dataPages = geometry.dataPagesFor(file.data.size());
    const qint64 pastHeader = qMax<qint64>(0, dataPages - geometry.listLength(headerListOffsetFor(file, volume)));
    return 1 + dataPages + alignUp(pastHeader, perIndex) / perIndex;
}

class FileWriter {
public:
    /// `pages` are those to fill, in order.
    FileWriter(const Volume &volume, QByteArray &image, std::vector<qint64> pages)
        : m_volume(volume), m_geometry(volume.geometry), m_image(image), m_pages(std::move(pages))
    {
    }

    void writeFile(const File &file, quint16 id)
    {
        const quint16 indexId = id | indexIdBit;
        qint64 indexSpan = 0;
        qint64 index = startPage(indexId, indexSpan, indexPageFlags);
        putU32(m_image, index + sizeOffset, file.data.isEmpty() ? unsetSize : static_cast<quint32>(file.data.size()));
        putU8(m_image, index + typeOffset, file.type);
        putBytes(m_image, index + nameOffset, file.label);

        qint64 entryOffset = headerListOffsetFor(file, m_volume);
        for (qint64 span = 0; span < m_geometry.dataPagesFor(file.data.size()); ++span, entryOffset += fieldSize) {
            if (entryOffset + fieldSize > m_geometry.pageSize) {
                index = startPage(indexId, ++indexSpan, indexPageFlags);
                entryOffset = indexListOffset;
            }
            const qint64 address = startPage(id, span, dataPageFlags);
            putBytes(m_image, address + dataOffset,
                     file.data.mid(span * m_geometry.dataPerPage(), m_geometry.dataPerPage()));
            putU16(m_image, index + entryOffset, static_cast<quint16>(m_page));
        }
    }

private:
    /// Returns the page's address.
    qint64 startPage(quint16 id, qint64 span, quint8 flags)
    {
        m_page = m_pages.at(m_used++);
        const qint64 address = m_page * m_geometry.pageSize;
        putU16(m_image, m_geometry.lookupAddress(m_page), id);
        putBytes(m_image, address, erased(m_geometry.pageSize));
        putU16(m_image, address, id);
        putU16(m_image, address + spanOffset, static_cast<quint16>(span));
        putU8(m_image, address + flagsOffset, flags);
        return address;
    }

    const Volume &m_volume;
    Geometry m_geometry;
    QByteArray &m_image;
    std::vector<qint64> m_pages;
    size_t m_used = 0;
    qint64 m_page = 0;
};

} // namespace

qint64 pagesNeeded(const Volume &volume)
{
    qint64 pages = 0;
    for (const File &file : volume.files)
        pages += pagesOf(file, volume);
    return pages;
}

QByteArray writeVolume(const Volume &volume)
{
    QByteArray image = erased(volume.geometry.span());
    PageAllocator allocator(image, volume.geometry, {});
    FileWriter writer(volume, image, allocator.take(pagesNeeded(volume)));
    quint16 id = deletedId;
    for (const File &file : volume.files)
        writer.writeFile(file, ++id);
    return image;
}

std::optional<QByteArray> updateVolume(const Volume &volume, const QByteArray &previous)
{
    QSet<quint16> ids;
    std::vector<qint64> keptPages;
    std::vector<const File *> unplaced;
    qint64 pages = 0;
    for (const File &file : volume.files) {
        // An interrupted rename leaves two names with one ID.
        if (file.pages.empty() || ids.contains(file.id)) {
            unplaced.push_back(&file);
            pages += pagesOf(file, volume);
        } else {
            ids.insert(file.id);
            keptPages.insert(keptPages.end(), file.pages.begin(), file.pages.end());
        }
    }

    QByteArray image = previous;
    PageAllocator allocator(image, volume.geometry, keptPages);
    std::vector<qint64> taken = allocator.take(pages);
    if (std::ssize(taken) < pages || !allocator.restoreFreeBlocks())
        return std::nullopt;
    FileWriter writer(volume, image, std::move(taken));
    quint16 id = deletedId;
    for (const File *file : unplaced) {
        while (ids.contains(++id)) {
        }
        writer.writeFile(*file, id);
    }
    return image;
}

} // namespace esparted::spiffs
