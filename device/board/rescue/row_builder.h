#pragma once

#include "device/board/rescue/evidence.h"

namespace esparted {

/// Makes rows around what was found, and grows them over erased flash only.
class RowBuilder {
public:
    /// The rows that the table has already stay as they are.
    RowBuilder(const Evidence &evidence, RescuedTable &table) : m_evidence(evidence), m_table(table) {}

    /// Adds a row for each of `contents`, which must not overlap each other or the table's rows.
    void addData(const QList<FoundContents> &contents);

    /// For a table without rows: also makes app slots, and rows for bytes of no known format.
    void buildFrom(const QList<FoundContents> &contents);

private:
    RescuedRow &addRow(Partition partition, const QString &evidence, const QList<Field> &guessed);
    /// The flash that no row takes, and that is erased, after or before this address.
    qint64 roomAfter(qint64 address) const;
    qint64 roomBefore(qint64 address) const;
    Ranges freeRanges() const;

    void addFileSystem(const FoundContents &found);
    void addOtadata(const FoundContents &found);
    void addUnrecognised();
    void giveNvsItsFreePage(const FoundContents &found);
    void growNvs();
    void addMissingRows(qint64 firstApp, bool needsOtadata);
    void numberSlots(const QList<qint64> &apps);
    bool startsWithFactoryApp(const QList<qint64> &apps);
    RescuedRow &rowAt(qint64 offset);

    const Evidence &m_evidence;
    RescuedTable &m_table;
};

} // namespace esparted
