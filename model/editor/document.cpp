#include "model/editor/document.h"

#include "model/project/advice.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/rules/check.h"

#include <algorithm>

namespace esparted {

/// One value swap serves both undo and redo.
class Document::Change : public QUndoCommand {
public:
    Change(Document &document, const QString &label, Design design, int mergeKey)
        : QUndoCommand(label), m_document(document), m_other(std::move(design)), m_mergeKey(mergeKey)
    {
    }

    void redo() override
    {
        const Design next = std::exchange(m_other, m_document.design());
        m_document.adopt(next);
    }
    void undo() override { redo(); }
    int id() const override { return m_mergeKey == 0 ? -1 : m_mergeKey; }
    bool mergeWith(const QUndoCommand * /*later*/) override { return true; }

private:
    Document &m_document;
    Design m_other;
    int m_mergeKey;
};

Document::Document(QObject *parent) : QObject(parent)
{
    adopt({});
}

Layout Document::layout() const
{
    Layout layout = layoutOf(m_table);
    layout.floors = floors();
    layout.linkedSlots = m_linkedSlots;
    return layout;
}

QHash<int, SizeFloor> Document::floors() const
{
    QHash<int, SizeFloor> floors;
    for (const auto &[id, occupancy] : m_occupancy.asKeyValueRange())
        floors.insert(id, occupancy.floor);
    return floors;
}

void Document::change(const QString &label, const Design &design, int mergeKey)
{
    if (design != m_design)
        m_undoStack.push(new Change(*this, label, design, mergeKey));
}

void Document::changeLayout(const QString &label, const Layout &layout)
{
    const int lastId = m_design.text.lastId;
    Design design = m_design;
    design.settings = layout.settings;
    change(label, withPartitions(design, layout.partitions));
    if (m_design.text.lastId != lastId)
        setCurrentId(m_design.text.lastId);
}

void Document::adopt(const Design &design)
{
    m_design = design;
    // Undo must not hand an id out a second time.
    m_design.text.lastId = m_highestId = qMax(m_highestId, design.text.lastId);
    m_table = checkDesign(m_design);
    if (m_project)
        adviseOnProject(m_table, *m_project, startsLikeBinaryTable(m_fileBytes) ? QString() : m_path);
    emit changed();
    if (m_table.indexOf(m_currentId) < 0)
        setCurrentId(0);
}

void Document::start(const Design &design)
{
    m_project.reset();
    restart(design, {}, {});
}

void Document::startUnsaved(const Design &design)
{
    start(design);
    m_savedText.clear();
    emit fileChanged();
}

void Document::startFrom(const Partitions &entries, const TableSettings &settings)
{
    start(designOf(entries, settings));
    rememberNames(entries);
    m_boardEntries = entries;
    emit fileChanged();
}

void Document::restart(const Design &design, const QString &path, const QByteArray &fileBytes)
{
    m_undoStack.clear();
    m_path = path;
    m_fileBytes = fileBytes;
    m_savedText = encodeCsv(design.text);
    m_occupancy.clear();
    m_loadedNames.clear();
    m_highestId = 0;
    m_boardEntries.reset();
    setCurrentId(0);
    adopt(design);
    rememberNames(m_table.partitions());
    emit restarted();
    emit fileChanged();
}

void Document::setCurrentId(int id)
{
    if (std::exchange(m_currentId, id) != id)
        emit currentChanged(id);
}

void Document::setLinkedSlots(bool linked)
{
    if (std::exchange(m_linkedSlots, linked) != linked)
        emit changed();
}

void Document::setOccupancy(const QHash<int, Occupancy> &byRowId)
{
    if (std::exchange(m_occupancy, byRowId) != byRowId)
        emit changed();
}

std::optional<qint64> Document::usedBytes(const Partition &partition) const
{
    if (partition.isApp() && !partition.isTee() && m_design.settings.app)
        return m_design.settings.app->size;
    if (m_occupancy.contains(partition.id))
        return m_occupancy[partition.id].usedBytes;
    return std::nullopt;
}

Partitions Document::identifiedWith(const Partitions &onBoard) const
{
    Partitions rows = m_table.partitions();
    QSet<int> taken;
    int unusedId = 0;
    for (const Partition &partition : onBoard)
        unusedId = qMax(unusedId, partition.id);
    for (Partition &row : rows) {
        const auto same = std::ranges::find(onBoard, m_loadedNames.value(row.id), &Partition::storedName);
        const bool isKnown = m_loadedNames.contains(row.id) && same != onBoard.end() && !taken.contains(same->id);
        row.id = isKnown ? same->id : ++unusedId;
        taken.insert(row.id);
    }
    return rows;
}

void Document::rememberNames(const Partitions &rows)
{
    m_loadedNames.clear();
    for (const Partition &row : rows)
        m_loadedNames.insert(row.id, row.storedName());
}

QString Document::renamedRowsNotice() const
{
    QStringList changes;
    for (const Row &row : m_table.rows) {
        if (const QByteArray loaded = m_loadedNames.value(row.partition.id); loaded != row.partition.storedName())
            changes << plainText(QString::fromUtf8(loaded) + " → " + row.partition.name);
    }
    return changes.isEmpty() ? QString()
                             : Tr::tr("Names that a CSV cannot hold were changed: %1").arg(changes.join("; "));
}

} // namespace esparted
