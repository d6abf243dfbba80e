#include "model/contents/spiffs/writer.h"

#include "model/support/bytes.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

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

class FileWriter {
public:
    explicit FileWriter(const Volume &volume)
        : m_volume(volume), m_geometry(volume.geometry), m_image(erased(m_geometry.span()))
    {
    }

    QByteArray write()
    {
        for (qint64 block = 0; block < m_geometry.blockCount; ++block) {
            putU16(m_image, block * blockSize + m_geometry.magicOffset(), m_geometry.magic(block));
            putU16(m_image, block * blockSize + m_geometry.eraseCountOffset(), 0);
        }
        quint16 id = deletedId;
        for (const File &file : m_volume.files)
            writeFile(file, ++id);
        return m_image;
    }

private:
    /// Returns the page's address.
    qint64 startPage(quint16 id, qint64 span, quint8 flags)
    {
        if (++m_page % m_geometry.pagesPerBlock() == 0)
            ++m_page;
        const qint64 address = m_page * m_geometry.pageSize;
        putU16(m_image, m_geometry.lookupAddress(m_page), id);
        putU16(m_image, address, id);
        putU16(m_image, address + spanOffset, static_cast<quint16>(span));
        putU8(m_image, address + flagsOffset, flags);
        return address;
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

    const Volume &m_volume;
    Geometry m_geometry;
    QByteArray m_image;
    qint64 m_page = 0;
};

} // namespace

qint64 pagesNeeded(const Volume &volume)
{
    const Geometry &geometry = volume.geometry;
    const qint64 perIndex = geometry.listLength(indexListOffset);
    qint64 pages = 0;
    for (const File &file : volume.files) {
        const qint64 dataPages = geometry.dataPagesFor(file.data.size());
        const qint64 pastHeader = qMax<qint64>(0, dataPages - geometry.listLength(headerListOffsetFor(file, volume)));
        pages += 1 + dataPages + alignUp(pastHeader, perIndex) / perIndex;
    }
    return pages;
}

QByteArray writeVolume(const Volume &volume)
{
    return FileWriter(volume).write();
}

} // namespace esparted::spiffs
