#include "model/contents/remains.h"

#include "model/contents/fat/format.h"
#include "model/contents/fat/placement.h"
#include "model/contents/littlefs/format.h"
#include "model/contents/littlefs/superblock.h"
#include "model/contents/nvs/layout.h"
#include "model/contents/spiffs/format.h"
#include "model/contents/spiffs/geometry.h"
#include "model/support/failure.h"

namespace esparted {
namespace {

/// Its first two blocks each hold a superblock, or are erased.
Overwritten overwrittenLittleFs(const QByteArray &bytes)
{
    MemorySource whole(bytes);
    const qint64 blockSize = littlefs::readSuperblock(whole).blockSize;
    for (const qint64 start : {qint64(0), blockSize}) {
        const QByteArray block = bytes.mid(start, blockSize);
        MemorySource alone(block + erased(2 * sectorSize));
        if (!isErased(block) && !littlefs::findSpan(alone))
            return Overwritten::Yes;
    }
    return Overwritten::No;
}

/// Each block gets its erase count and then the magic, before anything else.
Overwritten overwrittenSpiffs(const QByteArray &bytes)
{
    MemorySource whole(bytes);
    const spiffs::Geometry geometry = spiffs::requireGeometry(whole);
    for (qint64 index = 0; index < geometry.blockCount; ++index) {
        const QByteArrayView block = slice(bytes, index * geometry.blockSize, geometry.blockSize);
        const bool isFresh = isErased(block.first(geometry.magicOffset())) &&
                             isErased(block.sliced(geometry.eraseCountOffset() + spiffs::fieldSize));
        if (!isFresh && readU16(block, geometry.magicOffset()) != geometry.magic(index))
            return Overwritten::Yes;
    }
    return Overwritten::No;
}

/// Wear levelling starts with its spare sector first. Once it has moved on, any sector of the volume can be there.
Overwritten overwrittenFat(const QByteArray &bytes)
{
    MemorySource whole(bytes);
    const std::optional<fat::Placement> placement = fat::findPlacement(whole);
    const auto isBootSector = [&](qint64 at) {
        return fat::statedSize(whole.read(at, fat::bootProbeSize)) || fat::readMasterBootRecord(whole, at);
    };
    if (!placement || !placement->isLevelled || whole.isBlank(0, sectorSize) || isBootSector(0))
        return Overwritten::No;
    const bool startsWithSpare = [&] {
        MemorySource blanked(erased(sectorSize) + bytes.sliced(sectorSize));
        fat::LevelledSource with(whole, placement->span);
        fat::LevelledSource without(blanked, placement->span);
        return with.read(0, with.size()) == without.read(0, without.size());
    }();
    return startsWithSpare && isBootSector(sectorSize) ? Overwritten::Yes : Overwritten::CannotTell;
}

} // namespace

Overwritten findOverwritten(const ContentFormat &format, const QByteArray &bytes)
{
    try {
        if (&format == &littlefs::format())
            return overwrittenLittleFs(bytes);
        if (&format == &spiffs::format())
            return overwrittenSpiffs(bytes);
        if (&format == &fat::format())
            return overwrittenFat(bytes);
    } catch (const Failure &) {
        // Opening it names the damage.
    }
    return Overwritten::CannotTell;
}

bool holdsNvsPage(ByteSource &source)
{
    for (qint64 at = 0; at + nvs::pageSize <= source.size(); at += nvs::pageSize) {
        if (nvs::parsePageHeader(source.read(at, nvs::headerSize)))
            return true;
    }
    return false;
}

qint64 foreignNvsBytes(QByteArrayView partition)
{
    qint64 foreign = 0;
    for (qint64 at = 0; at + nvs::pageSize <= partition.size(); at += nvs::pageSize) {
        const QByteArrayView page = slice(partition, at, nvs::pageSize);
        foreign += isErased(page) || nvs::parsePageHeader(page) ? 0 : nvs::pageSize;
    }
    return foreign;
}

} // namespace esparted
