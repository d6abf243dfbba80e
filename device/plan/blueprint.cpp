#include "device/plan/blueprint.h"

#include <algorithm>

namespace esparted {
namespace {

/// Without reading, where the sector is a whole copy of another.
QByteArray digestAfter(FlashReader &reader, const Blueprint &blueprint, qint64 offset)
{
    for (const Piece &piece : blueprint.pieces) {
        if (!piece.from || intersection(piece.to, sectorAt(offset)).size < sectorSize)
            continue;
        if (const qint64 source = *piece.from + offset - piece.to.offset; source % sectorSize == 0)
            return reader.sectorDigest(source);
    }
    return md5Of(composeSector(reader, blueprint, offset));
}

} // namespace

QByteArray composeSector(FlashReader &reader, const Blueprint &blueprint, qint64 offset)
{
    const Range sector = sectorAt(offset);
    QByteArray bytes = erased(sectorSize);
    for (const Range &kept : without({sector}, blueprint.cleared))
        putBytes(bytes, kept.offset - offset, reader.isBlank(kept) ? erased(kept.size) : reader.read(kept));
    for (const Piece &piece : blueprint.pieces) {
        const Range part = intersection(piece.to, sector);
        if (part.size == 0)
            continue;
        const qint64 within = part.offset - piece.to.offset;
        putBytes(bytes, part.offset - offset,
                 piece.from ? reader.read({*piece.from + within, part.size}) : piece.bytes.mid(within, part.size));
    }
    return bytes;
}

void resolveSectors(FlashReader &reader, Blueprint &blueprint)
{
    Ranges scope;
    for (const Range &range : std::as_const(blueprint.cleared))
        scope << sectorsAround(range);
    const SectorDigests before = reader.digests(merged(scope));
    for (const auto &[offset, digest] : before.asKeyValueRange())
        blueprint.sectors.append({offset, digest, digestAfter(reader, blueprint, offset)});
}

} // namespace esparted
