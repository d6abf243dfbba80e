#pragma once

#include "model/table/layout/layout.h"

#include <QColor>

namespace esparted::gui {

struct MapBlock {
    enum Kind { Reserved, Partitioned, Free, Unlisted };

    Kind kind = Partitioned;
    Range range;
    QString title;
    QString kindText;
    QColor color;
    int id = 0;
    std::optional<qint64> usedBytes;
    std::optional<Severity> problem;

    QString toolTip() const;
};

/// One row of the map.
struct MapBand {
    QString caption;
    QList<MapBlock> blocks;
    /// Overlaps, and what lies past the end of the flash.
    QList<Range> conflicts;
    qint64 flashEnd = 0;
};

struct Ribbon {
    Range from;
    Range to;
    QColor color;
};

/// What is on a board, to draw above the layout.
struct BoardPicture {
    Layout layout;
    QHash<int, qint64> usedBytes;
    QList<std::pair<Range, QString>> unlisted;
    /// For each row of the edited layout, the id of the board's partition that it continues.
    QHash<int, int> origins;
};

struct MapScene {
    std::optional<MapBand> board;
    MapBand layout;
    QList<Ribbon> ribbons;

    QList<qint64> edges() const;
    qint64 end() const;
};

struct MapHighlights {
    int selectedId = 0;
    bool hasFocus = false;
    /// The partition whose grips are shown.
    int grippedId = 0;
    bool isDragging = false;
    bool startGrip = false;
    bool endGrip = false;
    QList<qint64> borders;
};

MapScene sceneOf(const Layout &layout, const QHash<int, qint64> &usedBytes, const QHash<int, Severity> &problems,
                 const std::optional<BoardPicture> &board);

} // namespace esparted::gui
