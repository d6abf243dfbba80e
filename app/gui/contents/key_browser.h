#pragma once

#include "app/gui/contents/contents_browser.h"
#include "app/gui/contents/key_table_model.h"

#include <QSortFilterProxyModel>

class QPushButton;
class QStackedWidget;

namespace esparted::gui {

/// An NVS: its keys in a table whose values are edited in place.
class KeyBrowser : public ContentsBrowser {
    Q_OBJECT

public:
    explicit KeyBrowser(QWidget *parent = nullptr);

    void showListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited) override;
    void finishEditing() override;

private:
    class Table;
    QStringList selectedPaths() const;
    void set(const TypedKey &key);
    void addKey();

    std::shared_ptr<const ContentsListing> m_listing;
    KeyTableModel m_keys;
    QSortFilterProxyModel m_found;
    QStackedWidget *m_pages;
    Table *m_table;
    QPushButton *m_extract;
    QPushButton *m_delete;
};

} // namespace esparted::gui
