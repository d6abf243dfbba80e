#pragma once

#include "model/project/project.h"
#include "model/table/layout/layout.h"

#include <QObject>
#include <QUndoStack>

namespace esparted {

/// What a board holds in a row's partition.
struct Occupancy {
    qint64 usedBytes = 0;
    SizeFloor floor;

    bool operator==(const Occupancy &other) const
    {
        return usedBytes == other.usedBytes && floor.size == other.floor.size && floor.reason == other.floor.reason;
    }
};

/// The table being edited. The grid, the map and the CSV view show it, and every change is one undo step.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject *parent = nullptr);

    const Design &design() const { return m_design; }
    const Table &table() const { return m_table; }
    QUndoStack *undoStack() { return &m_undoStack; }

    /// With the floors and the slot link. Throws Failure::Invalid if a row cannot be read.
    Layout layout() const;
    QHash<int, SizeFloor> floors() const;

    /// Does nothing if the design is the same. Successive changes with the same nonzero `mergeKey` are one step.
    void change(const QString &label, const Design &design, int mergeKey = 0);
    /// Also makes a new row the current one.
    void changeLayout(const QString &label, const Layout &layout);

    /// Begins an untitled table with no history.
    void start(const Design &design);
    /// The same, for work that exists nowhere else and so counts as unsaved.
    void startUnsaved(const Design &design);
    /// The same, with nothing open.
    void close() { start({}); }
    /// Whether nothing is open, and nothing was typed since.
    bool isBlank() const { return m_path.isEmpty() && !m_project && m_design.text.plain().trimmed().isEmpty(); }
    /// The same, for the entries of a board's table.
    void startFrom(const Partitions &entries, const TableSettings &settings);
    /// Whether it began so, and has not been saved to a file.
    bool isFromBoard() const { return m_boardEntries && m_path.isEmpty(); }
    bool wasLoadedFrom(const Partitions &entries) const { return isFromBoard() && entries == m_boardEntries; }
    /// Whether it is just these entries as they were loaded, even if a CSV cannot hold them exactly.
    bool mirrors(const Partitions &entries) const { return wasLoadedFrom(entries) && !isModified(); }
    /// Says which names of a binary table had to change to fit a CSV, if any did.
    QString renamedRowsNotice() const;
    /// A CSV, a binary table or a project's folder. On a Failure the document is as it was.
    void open(const QString &path, const QString &environment = {});
    /// Writes a binary table if the name ends in ".bin", and otherwise the text.
    void saveAs(const QString &path);
    /// Throws Failure::Invalid if the table has errors.
    void exportBinary(const QString &path) const;

    /// Unsaved text from a crashed run, as one undo step on top of what is open.
    void recover(const Design &design);

    QString path() const { return m_path; }
    const std::optional<Project> &project() const { return m_project; }
    bool isModified() const { return encodeCsv(m_design.text) != m_savedText; }

    bool differsOnDisk() const;
    /// Takes the file's text as one undo step, so that no edit is lost.
    void reload();
    /// Takes what changed in the project's files and the built binaries, and keeps settings that the user chose.
    void refreshSettings();
    /// Words the diagnostics anew, for a change of language.
    void recheck() { adopt(m_design); }

    int currentId() const { return m_currentId; }
    void setCurrentId(int id);
    bool linkedSlots() const { return m_linkedSlots; }
    void setLinkedSlots(bool linked);

    void setOccupancy(const QHash<int, Occupancy> &byRowId);
    /// From the built app if there is one, and else from the board.
    std::optional<qint64> usedBytes(const Partition &partition) const;

    /// The rows, with the ids of the board's partitions that they had the names of when they were loaded.
    /// So a rename is no deletion. Other rows get ids that the board does not have.
    Partitions identifiedWith(const Partitions &onBoard) const;
    /// Takes these names as the identity of the rows with their ids, once a board has them.
    void rememberNames(const Partitions &rows);

signals:
    void changed();
    void fileChanged();
    /// Another table has taken its place, with no history.
    void restarted();
    void currentChanged(int id);

private:
    class Change;
    void adopt(const Design &design);
    void restart(const Design &design, const QString &path, const QByteArray &fileBytes);

    Design m_design;
    Table m_table;
    QUndoStack m_undoStack;
    QString m_path;
    QByteArray m_savedText;
    QByteArray m_fileBytes;
    std::optional<Project> m_project;
    QString m_environment;
    QHash<int, QByteArray> m_loadedNames;
    QHash<int, Occupancy> m_occupancy;
    int m_currentId = 0;
    int m_highestId = 0;
    bool m_linkedSlots = false;
    std::optional<Partitions> m_boardEntries;
};

} // namespace esparted
