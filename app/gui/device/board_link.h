#pragma once

#include "app/gui/device/device_session.h"
#include "app/gui/map/map_scene.h"
#include "model/editor/document.h"

namespace esparted::gui {

/// Ties the edited rows to the board's partitions, so that they show how full they are and cannot shrink too far.
class BoardLink : public QObject {
    Q_OBJECT

public:
    BoardLink(Document &document, DeviceSession &session, QObject *parent = nullptr);

    std::optional<BoardPicture> picture() const;
    /// The board's partition that the row continues.
    std::optional<Partition> originOf(int rowId) const;
    /// Zero if no row continues it.
    int rowOf(int partitionId) const { return m_origins.key(partitionId); }

signals:
    void changed();

private:
    void follow();

    Document &m_document;
    DeviceSession &m_session;
    QHash<int, int> m_origins;
};

} // namespace esparted::gui
