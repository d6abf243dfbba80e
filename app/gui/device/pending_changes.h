#pragma once

#include "app/gui/device/device_session.h"
#include "device/plan/change_queue.h"
#include "model/editor/document.h"

namespace esparted::gui {

/// Where files or keys are kept: in a partition of the board, or in an edited row that the board lacks.
struct Place {
    Partition partition;
    int newRowId = 0;

    bool isSameAs(const Place &other) const
    {
        return newRowId == other.newRowId && (newRowId != 0 || partition == other.partition);
    }
};

/// All that waits for Apply: the edited layout, and the other wishes. Each is a step of the document's undo stack.
class PendingChanges : public QObject {
    Q_OBJECT

public:
    PendingChanges(Document &document, DeviceSession &session, QObject *parent = nullptr);

    /// A change with the nonempty `mergeKey` of the last one takes its place.
    /// Throws Failure for an edit that the partition's format cannot hold.
    void add(const QueuedChange &change, const QString &mergeKey = {});
    void remove(qsizetype index);
    /// Every change of that kind.
    void removeAllLike(const Wish &wish);
    /// Forgets all but the layout, for good.
    void discard();
    /// For work that starts the document anew, which would discard them.
    void keepThrough(const std::function<void()> &restart);

    /// The document's table replaces the board's without moving data, as a rescued one must. It ends with the document.
    void setTableOnly(bool tableOnly);
    bool isTableOnly() const { return m_isTableOnly; }

    /// Whether there is anything beside the layout.
    bool hasWishes() const { return !m_entries.isEmpty(); }
    /// Both are empty without a board.
    ChangeQueue queue() const;
    QList<ChangeLine> lines() const;
    LayoutWish layoutWish() const;

    /// With the pending changes. Null until the partition has been read.
    std::shared_ptr<const ContentsListing> listing(const Place &place);
    bool isEdited(const Place &place) const { return !entriesFor(place).isEmpty(); }
    QSet<QString> editedPaths(const Place &place) const;

signals:
    void changed();
    void noticed(const QString &message);

private:
    class Step;
    struct Entry {
        QueuedChange change;
        int serial = 0;
        QString mergeKey;
    };
    struct Preview {
        Place place;
        /// What it was made from.
        QByteArray bytes;
        QList<int> serials;
        std::optional<ContentsDraft> draft;
        std::shared_ptr<const ContentsListing> listing;
    };

    QList<Entry> entriesFor(const Place &place) const;
    /// Null if it would need bytes that have not been read. `next` is a change that is about to be added.
    Preview *previewOf(const Place &place, const Wish *next = nullptr);
    void meetBoard();

    Document &m_document;
    DeviceSession &m_session;
    QList<Entry> m_entries;
    QList<Preview> m_previews;
    QString m_boardName;
    int m_lastSerial = 0;
    bool m_hasSteps = false;
    bool m_isTableOnly = false;
};

} // namespace esparted::gui
