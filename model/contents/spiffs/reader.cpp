#include "model/contents/spiffs/reader.h"

#include "model/contents/contents.h"
#include "model/contents/spiffs/geometry.h"
#include "model/contents/spiffs/pages.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::spiffs {
namespace {

/// An interrupted rename leaves two names for the same pages, and a stale header can cost a wasted attempt.
/// More reads than this for each page come only from cross-linking.
constexpr qint64 readsPerPage = 4;

qint64 fileSizeIn(QByteArrayView header)
{
    const quint32 size = readU32(header, sizeOffset);
    return size == unsetSize ? 0 : size;
}

class FileReader {
public:
    FileReader(const QByteArray &partition, const Geometry &geometry)
        : m_geometry(geometry), m_pages(partition, geometry), m_readsLeft(geometry.pageCount() * readsPerPage),
          m_listOffset(findListOffset())
    {
    }

    Volume read()
    {
        std::map<QByteArray, QList<qint64>> headersByName;
        for (const qint64 header : m_pages.headers()) {
            const QByteArray label = labelOf(header);
            const bool isCreationTorn = fileSizeIn(m_pages.bytes(header)) == 0 && !label.contains('\0');
            if (!isCreationTorn)
                headersByName[untilZero(label)].append(header);
        }
        Volume volume{m_geometry, m_listOffset};
        for (const auto &[name, headers] : headersByName) {
            if (name.sliced(name.startsWith('/') ? 1 : 0).count('/') > maxFolderDepth)
                throw Failure(Failure::Invalid,
                              Tr::tr("The file system holds too many files or nests them too deeply."));
            if (std::optional<File> file = readFile(headers))
                volume.files.append(std::move(*file));
            else
                volume.damaged << File{.label = name}.path();
        }
        // A stale header may have shown the offset.
        forgetLayoutUnlessShown(volume);
        return volume;
    }

private:
    enum Search { ListedPagesOnly, MovedPagesToo };

    /// The one offset at which the most headers have a list from their first data page to their last. A time can
    /// look like a page number, so a tie goes to the offset at which the lists end where the erased bytes begin.
    std::optional<qint64> findListOffset() const
    {
        std::map<qint64, std::pair<int, int>> votes;
        for (const qint64 page : m_pages.headers()) {
            const QByteArrayView header = m_pages.bytes(page);
            const FileId id = m_pages.idOf(page);
            const qint64 dataPages = m_geometry.dataPagesFor(fileSizeIn(header));
            for (qint64 offset = nameOffset + 1; dataPages > 0 && offset + fieldSize <= header.size(); ++offset) {
                const qint64 listed = qMin(dataPages, m_geometry.listLength(offset));
                const qint64 end = offset + listed * fieldSize;
                if (m_pages.wasData(readU16(header, offset), id, 0) &&
                    m_pages.wasData(readU16(header, end - fieldSize), id, listed - 1)) {
                    ++votes[offset].first;
                    votes[offset].second += isErased(header.sliced(end)) ? 1 : 0;
                }
            }
        }
        const auto best = std::ranges::max_element(votes, {}, [](const auto &vote) { return vote.second; });
        const auto isBest = [&](const auto &vote) { return vote.second == best->second; };
        if (std::ranges::count_if(votes, isBest) != 1)
            return std::nullopt;
        return best->first;
    }

    QByteArray labelOf(qint64 header) const
    {
        const qint64 end = m_listOffset.value_or(m_geometry.pageSize);
        return slice(m_pages.bytes(header), nameOffset, end - nameOffset).toByteArray();
    }

    /// Of several headers with one name, the firmware opens the first in flash.
    std::optional<File> readFile(const QList<qint64> &headers)
    {
        for (const Search search : {ListedPagesOnly, MovedPagesToo}) {
            for (const qint64 header : headers) {
                if (std::optional<File> file = readFrom(header, search))
                    return file;
            }
        }
        return std::nullopt;
    }

    std::optional<File> readFrom(qint64 header, Search search)
    {
        const FileId id = m_pages.idOf(header);
        const qint64 size = fileSizeIn(m_pages.bytes(header));
        File file{readU8(m_pages.bytes(header), typeOffset), labelOf(header), {}, id.front(), {header}};
        QByteArrayView slack;
        qint64 indexSpan = 0;
        std::optional<qint64> index = m_listOffset ? std::optional(header) : std::nullopt;
        qint64 entryOffset = m_listOffset.value_or(0);
        for (qint64 span = 0; file.data.size() < size; ++span, entryOffset += fieldSize) {
            if (m_listOffset && entryOffset + fieldSize > m_geometry.pageSize) {
                index = m_pages.findIndex(id, ++indexSpan, index.value_or(header));
                entryOffset = indexListOffset;
                file.pages.push_back(index.value_or(header));
            }
            std::optional<qint64> page;
            if (index)
                page = readU16(m_pages.bytes(*index), entryOffset);
            if (!page || !m_pages.isData(*page, id, span))
                page = search == MovedPagesToo ? m_pages.findData(id, span) : std::nullopt;
            if (!page || --m_readsLeft < 0)
                return std::nullopt;
            const QByteArrayView data = m_pages.bytes(*page).sliced(dataOffset);
            const qint64 length = qMin(data.size(), size - file.data.size());
            file.data.append(data.first(length));
            file.pages.push_back(*page);
            slack = data.sliced(length);
        }
        // What a power cut has left past the end would be in the way of the firmware's next write.
        const auto isOwn = [&](qint64 page) { return m_pages.isLive(page) && m_pages.idOf(page).front() == file.id; };
        if (search == MovedPagesToo || !index || !isErased(m_pages.bytes(*index).sliced(entryOffset)) ||
            !isErased(slack) || !std::ranges::all_of(file.pages, isOwn))
            file.pages.clear();
        return file;
    }

    Geometry m_geometry;
    Pages m_pages;
    qint64 m_readsLeft;
    std::optional<qint64> m_listOffset;
};

} // namespace

Volume readVolume(const QByteArray &partition)
{
    static_assert(maxPages < maxStoredItems, "Each file takes a page, so their number needs no check.");
    MemorySource source(partition);
    return FileReader(partition, requireGeometry(source)).read();
}

qint64 readUsedBytes(ByteSource &source)
{
    const Geometry geometry = requireGeometry(source);
    qint64 usedSlots = 0;
    for (qint64 block = 0; block < geometry.blockCount; ++block) {
        const QByteArray ids = source.read(block * geometry.blockSize, geometry.slotsPerBlock() * fieldSize);
        for (qint64 offset = 0; offset < ids.size(); offset += fieldSize) {
            const quint16 id = readU16(ids, offset);
            usedSlots += id != freeId && id != deletedId ? 1 : 0;
        }
    }
    return qMin(geometry.span(),
                usedSlots * geometry.blockSize / geometry.slotsPerBlock() + reservedBlocks * geometry.blockSize);
}

} // namespace esparted::spiffs
