#pragma once

#include "model/contents/spiffs/layout.h"

namespace esparted::spiffs {

/// Finds pages for new files in few blocks. Unlike the firmware, it can rewrite a block, and so use deleted pages.
class PageAllocator {
public:
    /// Deletes all pages of `image` but those that are kept, and formats the blocks that lack their magic.
    PageAllocator(QByteArray &image, const Geometry &geometry, const std::vector<qint64> &keptPages);

    /// Fewer than `count` if there are no more. The caller must fill them all.
    std::vector<qint64> take(qint64 count);

    /// Erases blocks of deleted pages until the firmware has as many free ones as before, or as it can use.
    /// False if there are too few.
    bool restoreFreeBlocks();

private:
    struct Block {
        qint64 number = 0;
        std::vector<qint64> unusedPages;
        bool isFree = true;
        bool hasChanged = false;
    };

    void clearBlock(Block &block);
    void deletePage(qint64 page);
    bool isUnused(const Block &block) const { return std::ssize(block.unusedPages) == m_geometry.slotsPerBlock(); }

    QByteArray &m_image;
    Geometry m_geometry;
    std::vector<Block> m_blocks;
    qint64 m_freeBlocksBefore = 0;
};

} // namespace esparted::spiffs
