#pragma once

#include "model/editor/document.h"

#include <QAbstractTableModel>

namespace esparted {

/// The document's rows. An edit becomes one undo command.
class PartitionTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Type, Subtype, Offset, Size, End, Encrypted, ReadOnly, Used, ColumnCount };
    enum Role {
        SeverityRole = Qt::UserRole, ///< The cell's worst Severity as an int, if it has an error or a warning.
        DerivedRole,                 ///< True where the value is worked out and not written.
        ChoicesRole,                 ///< The keywords that the cell takes.
        FullnessRole,                ///< For Used: 1.0 is full.
        PartitionRole,               ///< The row's Partition.
        SizeContextRole,             ///< For Size: the SizeContext in which a typed number is read.
    };

    explicit PartitionTableModel(Document &document, QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    Partition partitionAt(int row) const { return m_table.rows.value(row).partition; }
    QModelIndex cellOf(int rowId, Field field) const;

    /// Shows these addresses and sizes in place of the document's, as during a drag. None ends that.
    void preview(const Partitions &partitions);

signals:
    /// An edit that would damage the file was not made.
    void refused(const QString &reason);

private:
    void follow();
    QString text(const Row &row, int column) const;
    Diagnostics problemsAt(const Row &row, int column) const;
    QString toolTip(const Row &row, int column) const;
    QStringList choices(const Row &row, int column) const;

    Document &m_document;
    Table m_table;
    QHash<int, Diagnostics> m_problems;
    bool m_isPreviewing = false;
};

} // namespace esparted
