#include "model/contents/nvs/pages.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::nvs {
namespace {

/// How far to look for the next page in use. The firmware leaves one or two unused pages between the others.
constexpr qint64 maxUnusedRun = 16;
/// All states of a page, erased included, differ in these bits only.
constexpr quint32 pageStateBits = 0xf;

struct Page {
    PageHeader header;
    std::vector<Item> items;
};

std::vector<Item>::iterator findNamesake(std::vector<Item> &items, const Item &wanted)
{
    return std::ranges::find_if(items, [&](const Item &item) {
        return item.space == wanted.space && item.chunk == wanted.chunk && item.key == wanted.key;
    });
}

Page readPage(QByteArrayView bytes, const PageHeader &header, int &unreadableEntries)
{
    Page page{header, {}};
    const bool isActive = header.state == activePage;
    for (int index = 0; index < entriesPerPage;) {
        const EntryState state = entryState(bytes, index);
        if (isActive && state == EntryState::Empty) {
            unreadableEntries += countWritten(bytes, index);
            break;
        }
        const std::optional<Item> item = state == EntryState::Written ? parseItem(bytes, index) : std::nullopt;
        if (!item) {
            unreadableEntries += state == EntryState::Written ? 1 : 0;
            ++index;
            continue;
        }
        // Anything less was cut off while it was written or erased.
        if (countWritten(bytes, index, index + item->span()) == item->span()) {
            if (const auto older = findNamesake(page.items, *item); isActive && older != page.items.end())
                page.items.erase(older);
            page.items.push_back(*item);
        }
        index += item->span();
    }
    return page;
}

bool eraseFromEarlierPage(std::vector<Page> &pages, const Item &item, quint8 type)
{
    for (auto page = pages.begin(); page + 1 != pages.end(); ++page) {
        const auto older = findNamesake(page->items, item);
        if (page->header.state != freeingPage && older != page->items.end() && older->type == type) {
            page->items.erase(older);
            return true;
        }
    }
    return false;
}

/// A value is written before its predecessor is erased, so only the very last item can have one left.
void finishLastWrite(std::vector<Page> &pages)
{
    if (pages.back().items.empty())
        return;
    const Item &last = pages.back().items.back();
    if (!eraseFromEarlierPage(pages, last, last.type) && last.type == blobIndexType)
        eraseFromEarlierPage(pages, last, singlePageBlobType);
}

/// The firmware drops the half-made copy of a page that was being freed, and copies it again.
void finishFreeing(std::vector<Page> &pages)
{
    const auto isFreeing = [](const Page &page) { return page.header.state == freeingPage; };
    if (std::ranges::none_of(pages, isFreeing))
        return;
    if (pages.back().header.state == activePage)
        pages.pop_back();
    const auto freeing = std::ranges::find_if(pages, isFreeing);
    std::rotate(freeing, freeing + 1, pages.end());
}

int countReadableItems(QByteArrayView page)
{
    int count = 0;
    for (int index = 0; index < entriesPerPage; ++index)
        count += entryState(page, index) == EntryState::Written && parseItem(page, index) ? 1 : 0;
    return count;
}

/// Passes over erased and half-written pages, and over at most `foreignPages` that look like something else.
std::optional<qint64> nextPageInUse(ByteSource &source, qint64 first, int foreignPages)
{
    const qint64 end = qMin(first + maxUnusedRun, source.size() / pageSize);
    for (qint64 page = first; page < end; ++page) {
        const QByteArray header = source.read(page * pageSize, headerSize);
        if (parsePageHeader(header))
            return page;
        if (~(readU32(header, 0) | pageStateBits) != 0 && --foreignPages < 0)
            break;
        if (page == first && isErased(header) && source.isBlank(first * pageSize, (end - first) * pageSize))
            break;
    }
    return std::nullopt;
}

Failure noPageInUse()
{
    return {Failure::Invalid, Tr::tr("The NVS partition has no intact page.")};
}

} // namespace

Log readLog(QByteArrayView partition)
{
    Log log;
    std::vector<Page> pages;
    int itemsOnBrokenPages = 0;
    for (qint64 offset = 0; offset + pageSize <= partition.size(); offset += pageSize) {
        const QByteArrayView bytes = slice(partition, offset, pageSize);
        if (const std::optional<PageHeader> header = parsePageHeader(bytes)) {
            log.version = qMin(log.version, header->version);
            pages.push_back(readPage(bytes, *header, log.unreadableEntries));
            for (Item &item : pages.back().items)
                item.page = offset / pageSize;
        } else {
            itemsOnBrokenPages += countReadableItems(bytes);
        }
    }
    if (pages.empty())
        throw noPageInUse();
    if (log.version < version2)
        throw Failure(Failure::Invalid, Tr::tr("NVS version %1 is not supported.").arg(version1 - log.version + 1));
    // Encryption covers the entries but neither the page headers nor the entries' states.
    if (log.unreadableEntries > 0 && std::ranges::all_of(pages, [](const Page &page) { return page.items.empty(); })) {
        throw Failure(Failure::Invalid, Tr::tr("The NVS partition is encrypted, or all of its entries are damaged."),
                      Tr::tr("Keep the size of this partition as it is."));
    }
    log.unreadableEntries += itemsOnBrokenPages;

    std::ranges::stable_sort(pages, {}, [](const Page &page) { return page.header.sequence; });
    finishLastWrite(pages);
    finishFreeing(pages);
    for (Page &page : pages)
        std::ranges::move(page.items, std::back_inserter(log.items));
    return log;
}

std::optional<qint64> findSpan(ByteSource &source)
{
    std::optional<qint64> page = nextPageInUse(source, 0, 0);
    if (!page)
        return std::nullopt;
    qint64 pages = 0;
    for (; page; page = nextPageInUse(source, pages, 1))
        pages = *page + 1;
    return qMin(qMax(pages + 1, minimumPages), source.size() / pageSize) * pageSize;
}

qint64 readUsedBytes(ByteSource &source)
{
    qint64 used = 0;
    for (qint64 offset = 0; offset + pageSize <= source.size(); offset += pageSize) {
        const QByteArray start = source.read(offset, entriesOffset);
        if (parsePageHeader(start))
            used += entriesOffset + countWritten(start) * entrySize;
    }
    if (used == 0)
        throw noPageInUse();
    // One page is always kept free.
    return qMin(used + pageSize, source.size());
}

} // namespace esparted::nvs
