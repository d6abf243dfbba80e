#include "model/contents/spiffs/geometry.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::spiffs {
namespace {

constexpr qint64 probedBlocks = 3;
constexpr qint64 probedPadding = 14;

/// What a block's magic says, if it ends a stretch of erased padding. `geometry` gives the sizes to try.
std::optional<Geometry> geometryClaimedBy(ByteSource &source, qint64 block, Geometry geometry)
{
    const qint64 blocksInSource = source.size() / geometry.blockSize;
    if (block >= blocksInSource)
        return std::nullopt;
    const QByteArray bytes =
        source.read(block * geometry.blockSize + geometry.magicOffset() - probedPadding, probedPadding + fieldSize);
    const qint64 blocksLeft = readU16(bytes, probedPadding) ^ geometry.baseMagic();
    geometry.magicHasLength = blocksLeft != 0;
    geometry.blockCount = geometry.magicHasLength ? block + blocksLeft : qMin(blocksInSource, geometry.maxBlockCount());
    // Image tools go one block past the firmware's limit.
    if (!isErased(bytes.first(probedPadding)) || geometry.blockCount > geometry.maxBlockCount() + 1)
        return std::nullopt;
    return geometry;
}

/// Blocks 0 and 2 also agree where blocks are twice as large and the magic has no length. Block 3 tells.
bool isHalfOfLargerBlocks(ByteSource &source, const Geometry &geometry)
{
    return !geometry.magicHasLength && geometry.blockSize != blockSizes.back() && geometry.blockCount > probedBlocks &&
           geometryClaimedBy(source, 1, geometry) != geometry &&
           geometryClaimedBy(source, probedBlocks, geometry) != geometry;
}

} // namespace

std::optional<Geometry> findGeometry(ByteSource &source)
{
    for (const qint64 pageSize : pageSizes) {
        for (const qint64 blockSize : blockSizes) {
            QList<Geometry> claims;
            for (qint64 block = 0; block < probedBlocks && block <= claims.size() + 1; ++block) {
                const auto claim = geometryClaimedBy(source, block, {.pageSize = pageSize, .blockSize = blockSize});
                if (!claim)
                    continue;
                if (claims.contains(*claim) && !isHalfOfLargerBlocks(source, *claim))
                    return claim;
                claims.append(*claim);
            }
            // The first block starts alike at either size.
            if (claims.isEmpty())
                break;
        }
    }
    return std::nullopt;
}

Geometry requireGeometry(ByteSource &source)
{
    const std::optional<Geometry> geometry = findGeometry(source);
    if (!geometry)
        throw Failure(Failure::Invalid, Tr::tr("The SPIFFS file system is damaged at block %1.").arg(0));
    if (geometry->span() > source.size()) {
        throw Failure(Failure::Invalid, Tr::tr("The SPIFFS file system spans %1, but its partition has only %2.")
                                            .arg(sizeForPeople(geometry->span()), sizeForPeople(source.size())));
    }
    return *geometry;
}

} // namespace esparted::spiffs
