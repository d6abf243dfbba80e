#include "app/gui/map/block_labels.h"

#include "model/table/size_text.h"

#include <QFontInfo>
#include <QFontMetricsF>

namespace esparted::gui {
namespace {

constexpr double smallType = 0.8;
constexpr int shortestElidedName = 4;

bool fitsInto(const QSizeF &room, const QString &text, const QFont &font)
{
    const QFontMetricsF metrics(font);
    return metrics.horizontalAdvance(text) <= room.width() && metrics.ascent() <= room.height();
}

std::optional<BlockLabel> fittedLabel(const MapBlock &block, const QRectF &room, const QFont &usual,
                                      const QFont &smaller)
{
    // Clear of the coloured edge above, and of the bar of used space below.
    const QSizeF across = room.size() - QSizeF(2, 8);
    const QSizeF upward(room.height() - (block.usedBytes ? 16 : 10), room.width());
    const QSizeF padded = across - QSizeF(4, 0);

    BlockLabel label{.title = block.title, .room = room};
    label.isQuiet = block.kind == MapBlock::Free || block.kind == MapBlock::Reserved;
    label.runsUpward = !fitsInto(across, block.title, smaller) && upward.width() > across.width();
    const QSizeF line = label.runsUpward ? upward : across;
    const bool isRoomy = !label.runsUpward && fitsInto(padded, block.title, usual);
    label.titleFont = isRoomy ? usual : smaller;
    if (!fitsInto(line, block.title, smaller)) {
        label.title = QFontMetricsF(smaller).elidedText(block.title, Qt::ElideMiddle, line.width());
        if (label.title.size() < shortestElidedName || !fitsInto(line, {}, smaller))
            return std::nullopt;
    }

    const QString size = sizeInKilobytes(block.range.size);
    label.sizeFont = isRoomy && fitsInto(padded, size, usual) ? usual : smaller;
    const double bothLines = QFontMetricsF(label.titleFont).height() + QFontMetricsF(label.sizeFont).height();
    if (fitsInto(line, size, smaller) && bothLines + 2 <= line.height())
        label.size = size;
    return label;
}

} // namespace

QList<BlockLabel> blockLabels(const QList<PlacedBlock> &blocks, const QRectF &visible, const QFont &font)
{
    QFont smaller = font;
    smaller.setPointSizeF(QFontInfo(font).pointSizeF() * smallType);
    QList<BlockLabel> labels;
    double labelledUpTo = visible.left();
    for (qsizetype index = 0; index < blocks.size(); ++index) {
        const PlacedBlock &placed = blocks[index];
        QRectF room = QRectF(placed.rect).intersected(visible);
        room.setLeft(qMax(room.left(), labelledUpTo));
        // Free space may hold a file system that the table does not list, which then needs the room for its name.
        if (placed.block.kind == MapBlock::Free && index + 1 < blocks.size())
            room.setRight(qMin<double>(room.right(), blocks[index + 1].rect.left()));
        if (const std::optional<BlockLabel> label = fittedLabel(placed.block, room, font, smaller)) {
            labels << *label;
            labelledUpTo = room.right();
        }
    }
    return labels;
}

} // namespace esparted::gui
