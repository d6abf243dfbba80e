#include "app/gui/contents/key_table_model.h"

#include "app/gui/common/colors.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QGuiApplication>

#include <algorithm>

namespace esparted::gui {
namespace {

QString pathOfKey(const StoredKey &key)
{
    return key.key.isEmpty() ? key.space : key.space + '/' + key.key;
}

/// One line of an editor would change what it cannot show.
bool fitsALine(const QString &value)
{
    constexpr qsizetype longest = 32767;
    return value.size() <= longest && plainText(value) == value && !value.contains(QChar::ReplacementCharacter);
}

} // namespace

void KeyTableModel::setListing(const ContentsListing &listing, const QSet<QString> &edited)
{
    QList<StoredKey> keys = listing.keys;
    for (const QString &path : listing.damaged)
        keys.append({path.section('/', 0, 0), path.section('/', 1)});
    std::ranges::stable_sort(keys, {}, [](const StoredKey &key) { return std::tie(key.space, key.key); });
    if (keys == m_keys && edited == m_edited)
        return;
    const bool hasSameRows = std::ranges::equal(keys, m_keys, {}, pathOfKey, pathOfKey);
    if (!hasSameRows)
        beginResetModel();
    m_keys = keys;
    m_edited = edited;
    if (!hasSameRows)
        endResetModel();
    else if (!keys.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

int KeyTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_keys.size());
}

int KeyTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant KeyTableModel::data(const QModelIndex &index, int role) const
{
    const StoredKey key = m_keys.value(index.row());
    const bool isDamaged = key.type.isEmpty();
    constexpr qsizetype mostShown = 400;
    switch (role) {
    case Qt::DisplayRole:
        return plainText(QStringList{key.space, key.key + (m_edited.contains(pathOfKey(key)) ? " *" : ""),
                                     isDamaged ? Tr::tr("damaged") : key.type, key.value.left(mostShown)}
                             .value(index.column()));
    case Qt::EditRole:
        return key.value;
    case Qt::DecorationRole:
        return isDamaged && index.column() == Type ? severityIcon(Severity::Error, QGuiApplication::palette())
                                                   : QVariant();
    case Qt::ToolTipRole:
        if (index.column() != Value || isDamaged)
            return {};
        return fitsALine(key.value) ? Tr::tr("Double-click, or press Enter, to change it.")
                                    : Tr::tr("It does not fit a line. Extract it, or replace it with Add Key.");
    case PathRole:
        return pathOfKey(key);
    default:
        return {};
    }
}

QVariant KeyTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Namespace"), Tr::tr("Key"), Tr::tr("Type"), Tr::tr("Value")}.value(section);
}

Qt::ItemFlags KeyTableModel::flags(const QModelIndex &index) const
{
    const StoredKey key = m_keys.value(index.row());
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.column() == Value && !key.type.isEmpty() && fitsALine(key.value));
}

bool KeyTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (const StoredKey key = m_keys.at(index.row()); value.toString() != key.value)
        emit typed({pathOfKey(key), value.toString()});
    return true;
}

} // namespace esparted::gui
