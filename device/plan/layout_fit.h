#pragma once

#include "device/board/board_info.h"

namespace esparted {

/// What the user should know of an edited layout and a board together, before there is a plan.
struct Misfit {
    Severity severity = Severity::Error;
    QString message;
    /// The edited row that it is about, or zero.
    int rowId = 0;
    // At most one of these is set, and would mend it.
    std::optional<qint64> rowSize;
    const Chip *chip = nullptr;
    std::optional<qint64> flashSize;
    std::optional<qint64> tableOffset;

    bool operator==(const Misfit &) const = default;
};

/// What an edited row is to hold.
struct RowLoad {
    /// The size of the board's partition that it continues, or zero.
    qint64 presentSize = 0;
    /// The least size that holds the contents, once they are known.
    std::optional<qint64> leastSize;
    /// Whether the contents have pending changes.
    bool isEdited = false;

    /// `rebuilt` is the least size of a rebuild, and `used` what the board's bytes take, which an edit outdates.
    void measure(std::optional<qint64> rebuilt, std::optional<qint64> used)
    {
        leastSize = rebuilt || isEdited ? rebuilt : used;
    }
};

/// `loads` goes by the rows' ids.
QList<Misfit> findMisfits(const BoardInfo &info, const Partitions &rows, const TableSettings &settings,
                          const QHash<int, RowLoad> &loads);

} // namespace esparted
