#pragma once

#include "device/plan/contents_draft.h"

#include <QAbstractTableModel>

namespace esparted::gui {

/// NVS keys with their types. An edited value is only reported; it shows once a new listing has it.
class KeyTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Namespace, Key, Type, Value, ColumnCount };
    enum Role { PathRole = Qt::UserRole };

    using QAbstractTableModel::QAbstractTableModel;

    void setListing(const ContentsListing &listing, const QSet<QString> &edited);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void typed(const esparted::TypedKey &key);

private:
    /// A damaged key has no type.
    QList<StoredKey> m_keys;
    QSet<QString> m_edited;
};

} // namespace esparted::gui
