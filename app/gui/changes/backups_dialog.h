#pragma once

#include "device/journal/journal_store.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace esparted::gui {

/// The automatic backups of every board, to export or delete.
class BackupsDialog : public QDialog {
    Q_OBJECT

public:
    explicit BackupsDialog(QWidget *parent = nullptr);

private:
    void refresh();
    JournalInfo selected() const;
    void exportSelected();
    void deleteSelected();

    QList<JournalInfo> m_journals;
    QTreeWidget *m_list;
    QLabel *m_outcome;
};

} // namespace esparted::gui
