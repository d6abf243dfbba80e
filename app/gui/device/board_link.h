#pragma once

#include "app/gui/device/pending_changes.h"
#include "app/gui/map/map_scene.h"
#include "device/plan/layout_fit.h"

namespace esparted::gui {

/// Ties the edited rows to the board's partitions, so that they show what they hold and cannot shrink too far.
class BoardLink : public QObject {
    Q_OBJECT

public:
    BoardLink(Document &document, DeviceSession &session, PendingChanges &changes, QObject *parent = nullptr);

    std::optional<BoardPicture> picture() const;
    /// The board's partition that the row continues.
    std::optional<Partition> originOf(int rowId) const;
    /// Where the row's contents are. None without a board, or while it is not known what a new table would find.
    std::optional<Place> placeOf(int rowId) const;
    /// For the grid: "weather 1.4.2, boots" or "LittleFS, 27 files".
    QString holding(int rowId) const { return m_holdings.value(rowId); }
    /// By row, where it is known.
    QHash<int, qint64> leastSizes() const;
    const QList<Misfit> &misfits() const { return m_misfits; }

signals:
    void changed();

private:
    void follow();
    void match(const BoardState &state);
    /// Returns how full the row is, if that is known.
    std::optional<Occupancy> look(const BoardState &state, int rowId, const Place &place, RowLoad &load);

    Document &m_document;
    DeviceSession &m_session;
    PendingChanges &m_changes;
    QHash<int, int> m_origins;
    QHash<int, QString> m_holdings;
    QList<Misfit> m_misfits;
};

} // namespace esparted::gui
