#include "app/gui/contents/key_browser.h"

#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/contents/key_dialog.h"
#include "model/contents/extraction.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableView>
#include <QVBoxLayout>

namespace esparted::gui {

/// Whichever cell of a row is chosen, its value is what gets edited.
class KeyBrowser::Table : public QTableView {
public:
    void editValue()
    {
        const QModelIndex value = currentIndex().siblingAtColumn(KeyTableModel::Value);
        if (state() == EditingState || !value.flags().testFlag(Qt::ItemIsEditable))
            return;
        setCurrentIndex(value);
        edit(value);
    }

    void finishEditing()
    {
        if (QWidget *editor = indexWidget(currentIndex())) {
            commitData(editor);
            closeEditor(editor, QAbstractItemDelegate::NoHint);
        }
    }

protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_F2)
            editValue();
        else
            QTableView::keyPressEvent(event);
    }
};

KeyBrowser::KeyBrowser(QWidget *parent)
    : ContentsBrowser(parent), m_pages(new QStackedWidget), m_table(new Table),
      m_extract(new QPushButton(iconOf(Glyph::Extract), Tr::tr("Extract All…"))),
      m_delete(new QPushButton(iconOf(Glyph::Remove), Tr::tr("Delete")))
{
    m_found.setSourceModel(&m_keys);
    m_found.setFilterKeyColumn(-1);
    m_found.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_table->setAccessibleName(Tr::tr("Keys"));
    m_table->setModel(&m_found);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setTabKeyNavigation(false);
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView *header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setDefaultSectionSize(fontMetrics().horizontalAdvance("a_long_key_name *") + 24);
    header->setStretchLastSection(true);
    m_pages->addWidget(m_table);
    m_pages->addWidget(new HintPage(Tr::tr("No keys yet. Add one, or let the firmware store its settings.")));

    QLineEdit *search = searchField(Tr::tr("Search the keys"));
    auto *add = new QPushButton(iconOf(Glyph::Key), Tr::tr("Add Key…"));
    auto *row = new QHBoxLayout;
    row->addWidget(search, 1);
    for (QPushButton *button : {add, m_extract, m_delete})
        row->addWidget(button);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_pages, 1);
    column->addLayout(row);
    setFocusTarget(this, m_table);

    m_table->addAction(Tr::tr("Delete"), QKeySequence::Delete, m_delete, &QPushButton::click)
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(search, &QLineEdit::textChanged, &m_found, &QSortFilterProxyModel::setFilterFixedString);
    connect(m_table, &QTableView::doubleClicked, m_table, &Table::editValue);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { m_delete->setEnabled(m_table->selectionModel()->hasSelection()); });
    connect(&m_keys, &KeyTableModel::typed, this, &KeyBrowser::set);
    connect(add, &QPushButton::clicked, this, &KeyBrowser::addKey);
    connect(m_delete, &QPushButton::clicked, this, [this] { remove(selectedPaths()); });
    connect(m_extract, &QPushButton::clicked, this,
            [this] { extract(keysAsFiles(m_listing->keys), m_listing->damaged); });
}

void KeyBrowser::showListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited)
{
    m_listing = listing;
    m_keys.setListing(*listing, edited);
    m_pages->setCurrentIndex(m_keys.rowCount() > 0 ? 0 : 1);
    m_extract->setEnabled(!listing->keys.isEmpty());
    m_delete->setEnabled(m_table->selectionModel()->hasSelection());
}

void KeyBrowser::finishEditing()
{
    m_table->finishEditing();
}

QStringList KeyBrowser::selectedPaths() const
{
    QStringList paths;
    for (const QModelIndex &row : m_table->selectionModel()->selectedRows())
        paths << row.data(KeyTableModel::PathRole).toString();
    return paths;
}

void KeyBrowser::set(const TypedKey &key)
{
    // The value may be a password, and the list of changes is often on show.
    emit edited({.typedKeys = {key}}, Tr::tr("Set %1.").arg(quotedPaths({key.path})));
}

void KeyBrowser::addKey()
{
    KeyDialog dialog(m_table->currentIndex().siblingAtColumn(KeyTableModel::Namespace).data().toString(), this);
    if (dialog.exec() == QDialog::Accepted)
        emit edited({.keys = {dialog.key()}}, Tr::tr("Set %1.").arg(quotedPaths({dialog.key().path()})));
}

} // namespace esparted::gui
