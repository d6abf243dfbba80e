#include "app/gui/map/map_scene.h"

#include "app/gui/common/colors.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted::gui {
namespace {

QList<MapBlock> reservedBlocks(const TableSettings &settings)
{
    const QColor grey = kindColor({.type = type::bootloader});
    MapBlock bootloader{MapBlock::Reserved, {0, settings.tableOffset}, Tr::tr("boot"), Tr::tr("Bootloader"), grey};
    if (settings.bootloader)
        bootloader.usedBytes = settings.bootloaderOffset().value_or(0) + settings.bootloader->size;
    return {bootloader,
            {MapBlock::Reserved, {settings.tableOffset, sectorSize}, Tr::tr("table"), Tr::tr("Partition table"), grey}};
}

QList<Range> conflictsOf(const Layout &layout)
{
    QList<Range> conflicts;
    qint64 covered = layout.settings.firstFreeOffset();
    for (const Partition &partition : layout.partitions) {
        if (partition.offset < covered && !partition.isPrimary())
            conflicts.append({partition.offset, qMin(covered, partition.end()) - partition.offset});
        covered = qMax(covered, partition.end());
    }
    if (covered > layout.settings.flashEnd())
        conflicts.append({layout.settings.flashEnd(), covered - layout.settings.flashEnd()});
    return conflicts;
}

MapBand bandOf(const Layout &layout, const QHash<int, qint64> &usedBytes, const QHash<int, Severity> &problems)
{
    MapBand band{
        {}, reservedBlocks(layout.settings), conflictsOf(layout), layout.settings.flashSize.value_or(layout.end())};
    for (const Range &gap : layout.gaps())
        band.blocks.append({MapBlock::Free, gap, Tr::tr("free"), Tr::tr("Free space")});
    for (const Partition &partition : layout.partitions) {
        MapBlock block{MapBlock::Partitioned,
                       partition.range(),
                       plainText(partition.name),
                       typeName(partition.type) + ", " +
                           subtypeName(partition.type, partition.subtype, layout.settings.extraSubtypes),
                       kindColor(partition),
                       partition.id};
        if (usedBytes.contains(partition.id))
            block.usedBytes = usedBytes[partition.id];
        if (problems.contains(partition.id))
            block.problem = problems[partition.id];
        if (partition.isPrimary())
            band.blocks.removeIf([&](const MapBlock &other) {
                return other.kind == MapBlock::Reserved && other.range.end() == partition.end();
            });
        band.blocks.append(block);
    }
    return band;
}

} // namespace

QString MapBlock::toolTip() const
{
    QStringList lines{
        kind == Partitioned || kind == Unlisted ? QString("%1 (%2)").arg(title, kindText) : kindText,
        Tr::tr("%1, from %2 to %3").arg(sizeInKilobytes(range.size), hexText(range.offset), hexText(range.end()))};
    if (usedBytes)
        lines << Tr::tr("%1 of %2 used").arg(sizeInKilobytes(*usedBytes), sizeInKilobytes(range.size));
    return lines.join('\n');
}

QList<qint64> MapScene::edges() const
{
    QList<qint64> all{layout.flashEnd};
    for (const MapBlock &block : layout.blocks)
        all << block.range.offset << block.range.end();
    // Only the board's small partitions need room of their own; the ends of large ones fall where they may.
    for (const MapBlock &block : board ? board->blocks : QList<MapBlock>()) {
        if (block.range.size <= appAlignment && block.kind != MapBlock::Free)
            all << block.range.offset << block.range.end();
    }
    return all << end();
}

qint64 MapScene::end() const
{
    qint64 last = qMax(layout.flashEnd, board ? board->flashEnd : 0);
    for (const MapBlock &block : layout.blocks + (board ? board->blocks : QList<MapBlock>()))
        last = qMax(last, block.range.end());
    return last;
}

MapScene sceneOf(const Layout &layout, const QHash<int, qint64> &usedBytes, const QHash<int, Severity> &problems,
                 const std::optional<BoardPicture> &board)
{
    MapScene scene{.layout = bandOf(layout, usedBytes, problems)};
    if (!board)
        return scene;
    scene.layout.caption = Tr::tr("Layout");
    scene.board = bandOf(board->layout, board->usedBytes, {});
    scene.board->caption = Tr::tr("On board");
    for (MapBlock &block : scene.board->blocks) {
        if (block.kind == MapBlock::Free && board->layout.partitions.isEmpty()) {
            block.title = Tr::tr("no table");
            block.kindText = Tr::tr("Apps and files may lie here, though no table lists them");
        }
    }
    for (const auto &[range, format] : board->unlisted)
        scene.board->blocks.append(
            {MapBlock::Unlisted, range, format, Tr::tr("outside the table"), kindColor({.subtype = subtype::fat})});
    for (const Partition &partition : layout.partitions) {
        const int origin = board->layout.indexOf(board->origins.value(partition.id, -1));
        if (origin >= 0 && board->layout.partitions[origin].range() != partition.range())
            scene.ribbons.append({board->layout.partitions[origin].range(), partition.range(), kindColor(partition)});
    }
    return scene;
}

} // namespace esparted::gui
