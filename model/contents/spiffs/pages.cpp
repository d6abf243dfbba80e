#include "model/contents/spiffs/pages.h"

#include "model/support/bytes.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::spiffs {
namespace {

template <typename Map>
auto findSpan(const Map &pages, FileId id, qint64 span)
{
    const auto found = pages.find({id.front(), span});
    return found != pages.end() ? found : pages.find({id.back(), span});
}

} // namespace

Pages::Pages(QByteArray partition, const Geometry &geometry) : m_partition(std::move(partition)), m_geometry(geometry)
{
    // A power cut during an erase leaves one block without its magic, after its pages have moved out.
    int unmarkedBlocks = 0;
    for (qint64 block = 0; block < geometry.blockCount; ++block) {
        const qint64 lookupPage = block * geometry.pagesPerBlock();
        const bool isMarked = readU16(bytes(lookupPage), geometry.magicOffset()) == geometry.magic(block);
        bool hasLivePages = false;
        for (qint64 page = lookupPage + 1; page < lookupPage + geometry.pagesPerBlock(); ++page) {
            hasLivePages = hasLivePages || isLive(page);
            if (isMarked && isHeader(page))
                m_headers.append(page);
            else if (isLive(page))
                add(page);
        }
        if (!isMarked && (hasLivePages || ++unmarkedBlocks > 1))
            throw Failure(Failure::Invalid, Tr::tr("The SPIFFS file system is damaged at block %1.").arg(block));
    }
}

QByteArrayView Pages::bytes(qint64 page) const
{
    return slice(m_partition, page * m_geometry.pageSize, m_geometry.pageSize);
}

FileId Pages::idOf(qint64 page) const
{
    const auto withoutIndexBit = [](quint16 id) { return static_cast<quint16>(id & ~indexIdBit); };
    return {withoutIndexBit(lookupIdOf(page)), withoutIndexBit(readU16(bytes(page), 0))};
}

std::optional<qint64> Pages::findIndex(FileId id, qint64 span, qint64 from) const
{
    const auto found = findSpan(m_indexes, id, span);
    if (found == m_indexes.end())
        return std::nullopt;
    const QList<qint64> &copies = found->second;
    const auto next = std::lower_bound(copies.begin(), copies.end(), from);
    return next == copies.end() ? copies.first() : *next;
}

bool Pages::wasData(qint64 page, FileId id, qint64 span) const
{
    return page < m_geometry.pageCount() && page % m_geometry.pagesPerBlock() != 0 &&
           std::ranges::count(id, readU16(bytes(page), 0)) > 0 && readU16(bytes(page), spanOffset) == span;
}

bool Pages::isData(qint64 page, FileId id, qint64 span) const
{
    return wasData(page, id, span) && hasFlags(page, dataPageFlags);
}

std::optional<qint64> Pages::findData(FileId id, qint64 span) const
{
    const auto found = findSpan(m_data, id, span);
    return found == m_data.end() ? std::nullopt : found->second;
}

bool Pages::hasFlags(qint64 page, quint8 flags) const
{
    constexpr quint8 known = Used | Final | Index | BeingRemoved | Deleted;
    return (readU8(bytes(page), flagsOffset) & known) == (flags & known);
}

quint16 Pages::lookupIdOf(qint64 page) const
{
    return readU16(m_partition, m_geometry.lookupAddress(page));
}

bool Pages::isHeader(qint64 page) const
{
    // The firmware lists a header whatever ID the page itself has, so insisting on it would drop a file unnoticed.
    const quint16 id = lookupIdOf(page);
    return id != freeId && (id & indexIdBit) != 0 && readU16(bytes(page), spanOffset) == 0 &&
           hasFlags(page, indexPageFlags);
}

bool Pages::isLive(qint64 page) const
{
    const quint16 id = lookupIdOf(page);
    return id != freeId && id != deletedId && id == readU16(bytes(page), 0) &&
           hasFlags(page, (id & indexIdBit) != 0 ? indexPageFlags : dataPageFlags);
}

void Pages::add(qint64 page)
{
    const Key key{idOf(page).front(), readU16(bytes(page), spanOffset)};
    if (hasFlags(page, dataPageFlags)) {
        std::optional<qint64> &known = m_data.emplace(key, page).first->second;
        if (known && bytes(*known) != bytes(page))
            known.reset();
    } else {
        m_indexes[key].append(page);
    }
}

} // namespace esparted::spiffs
