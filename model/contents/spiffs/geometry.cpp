#include "model/contents/spiffs/geometry.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::spiffs {
namespace {

constexpr qint64 probedBlocks = 3;
constexpr qint64 probedPadding = 14;

/// What a block's magic says, if it ends a stretch of erased padding.
std::optional<Geometry> geometryClaimedBy(ByteSource &source, qint64 block, qint64 pageSize)
{
    Geometry geometry{pageSize};
    const QByteArray bytes =
        source.read(block * blockSize + geometry.magicOffset() - probedPadding, probedPadding + fieldSize);
    const qint64 blocksLeft = readU16(bytes, probedPadding) ^ geometry.baseMagic();
    geometry.magicHasLength = blocksLeft != 0;
    geometry.blockCount =
        geometry.magicHasLength ? block + blocksLeft : qMin(source.size() / blockSize, geometry.maxBlockCount());
    // Image tools go one block past the firmware's limit.
    if (!isErased(bytes.first(probedPadding)) || geometry.blockCount > geometry.maxBlockCount() + 1)
        return std::nullopt;
    return geometry;
}

} // namespace

std::optional<Geometry> findGeometry(ByteSource &source)
{
    const qint64 blocks = qMin(probedBlocks, source.size() / blockSize);
    for (const qint64 pageSize : pageSizes) {
        QList<Geometry> claims;
        for (qint64 block = 0; block < blocks && block <= claims.size() + 1; ++block) {
            const std::optional<Geometry> claim = geometryClaimedBy(source, block, pageSize);
            if (!claim)
                continue;
            if (claims.contains(*claim))
                return claim;
            claims.append(*claim);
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
