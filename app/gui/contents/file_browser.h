#pragma once

#include "app/gui/contents/contents_browser.h"

class QLineEdit;
class QPushButton;

namespace esparted::gui {

class FileTreeView;
class FileView;

/// A file system: its tree, the selected file, and what can be done with them.
class FileBrowser : public ContentsBrowser {
    Q_OBJECT

public:
    explicit FileBrowser(QWidget *parent = nullptr);

    void showListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited) override;
    void finishEditing() override;

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QLayout *buttonRow();
    void showCurrent();
    void addSources(const QStringList &sources, const QString &folder);
    void create(bool isFolder);
    void extractSelection();

    std::shared_ptr<const ContentsListing> m_listing;
    QLineEdit *m_search;
    FileTreeView *m_tree;
    FileView *m_view;
    QAction *m_newFolder = nullptr;
    QPushButton *m_extract;
    QPushButton *m_delete;
};

} // namespace esparted::gui
