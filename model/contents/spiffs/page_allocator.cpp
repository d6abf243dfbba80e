#include "model/contents/spiffs/page_allocator.h"

#include "model/support/bytes.h"

#include <algorithm>

namespace esparted::spiffs {

PageAllocator::PageAllocator(QByteArray &image, const Geometry &geometry, const std::vector<qint64> &keptPages)
    : m_image(image), m_geometry(geometry)
{
    std::vector<bool> isKept(geometry.pageCount());
    for (const qint64 page : keptPages)
        isKept[page] = true;
    for (qint64 number = 0; number < geometry.blockCount; ++number) {
        Block &block = m_blocks.emplace_back(Block{number});
        const qint64 lookupPage = number * geometry.pagesPerBlock();
        for (qint64 page = lookupPage + 1; page < lookupPage + geometry.pagesPerBlock(); ++page) {
            const quint16 id = readU16(image, geometry.lookupAddress(page));
            block.isFree = block.isFree && id == freeId;
            if (isKept[page])
                continue;
            block.unusedPages.push_back(page);
            // A power cut can leave a page deleted in the lookup page only.
            const bool isFlagged = (readU8(image, page * geometry.pageSize + flagsOffset) & Deleted) == 0;
            if (id != freeId && (id != deletedId || !isFlagged)) {
                deletePage(page);
                block.hasChanged = true;
            }
        }
        const bool isMarked =
            readU16(image, number * geometry.blockSize + geometry.magicOffset()) == geometry.magic(number);
        m_freeBlocksBefore += block.isFree || !isMarked ? 1 : 0;
        if (!isMarked || (block.hasChanged && isUnused(block)))
            clearBlock(block);
    }
}

std::vector<qint64> PageAllocator::take(qint64 count)
{
    std::ranges::stable_sort(m_blocks, std::greater(), [](const Block &block) {
        return std::tuple(block.hasChanged, !block.isFree, block.unusedPages.size());
    });
    std::vector<qint64> pages;
    for (Block &block : m_blocks) {
        // From the block's start, since the firmware takes all after a free page to be free.
        const qint64 taken = qMin<qint64>(count - std::ssize(pages), std::ssize(block.unusedPages));
        pages.insert(pages.end(), block.unusedPages.begin(), block.unusedPages.begin() + taken);
        block.unusedPages.erase(block.unusedPages.begin(), block.unusedPages.begin() + taken);
        block.isFree = block.isFree && taken == 0;
    }
    return pages;
}

bool PageAllocator::restoreFreeBlocks()
{
    const qint64 wanted = qMin(m_freeBlocksBefore, spareBlocks);
    qint64 free = std::ranges::count_if(m_blocks, &Block::isFree);
    for (Block &block : m_blocks) {
        if (free < wanted && !block.isFree && isUnused(block)) {
            clearBlock(block);
            ++free;
        }
    }
    return free >= wanted;
}

void PageAllocator::clearBlock(Block &block)
{
    const qint64 address = block.number * m_geometry.blockSize;
    const quint16 eraseCount = readU16(m_image, address + m_geometry.eraseCountOffset());
    putBytes(m_image, address, erased(m_geometry.blockSize));
    putU16(m_image, address + m_geometry.magicOffset(), m_geometry.magic(block.number));
    putU16(m_image, address + m_geometry.eraseCountOffset(), eraseCount == freeId ? 0 : eraseCount);
    block.isFree = true;
    block.hasChanged = true;
}

/// Its block is written anyway, so its data may as well go.
void PageAllocator::deletePage(qint64 page)
{
    const qint64 address = page * m_geometry.pageSize;
    putU16(m_image, m_geometry.lookupAddress(page), deletedId);
    putU8(m_image, address + flagsOffset,
          static_cast<quint8>(readU8(m_image, address + flagsOffset) & ~(Deleted | Used)));
    putBytes(m_image, address + dataOffset, QByteArray(m_geometry.dataPerPage(), '\0'));
}

} // namespace esparted::spiffs
