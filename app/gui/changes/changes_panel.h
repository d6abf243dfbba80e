#pragma once

#include "app/gui/device/board_link.h"

#include <QStackedWidget>

class QListWidget;
class QPushButton;

namespace esparted::gui {

class HintPage;

/// The Changes tab: a sentence for each thing that Apply would do.
class ChangesPanel : public QStackedWidget {
    Q_OBJECT

public:
    ChangesPanel(DeviceSession &session, PendingChanges &changes, BoardLink &link, QWidget *parent = nullptr);

    /// Without those that are set aside.
    qsizetype count() const { return m_count; }
    /// Listed while only the table is to be written: why each of its rows is there.
    void setEvidence(const QStringList &sentences);

signals:
    void changed();

private:
    void follow();
    qsizetype currentChange() const;

    DeviceSession &m_session;
    PendingChanges &m_changes;
    QStringList m_evidence;
    QStringList m_shown;
    qsizetype m_count = 0;
    HintPage *m_hint;
    QListWidget *m_list;
    QPushButton *m_drop;
};

} // namespace esparted::gui
