#pragma once

#include "model/editor/document.h"
#include "model/table/layout/proposal.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QPushButton;

namespace esparted::gui {

class MapView;

/// A form above the layout as it is and as it would be, with what that does. OK makes it one undo step.
class ProposalDialog : public QDialog {
    Q_OBJECT

public:
    void accept() override;

protected:
    ProposalDialog(Document &document, const QHash<int, qint64> &leastSizes, QWidget *parent);

    /// What the form asks for, or nothing while it is blank. Throws the Failure to show instead.
    virtual std::optional<Proposal> propose(const Layout &present) = 0;
    virtual QString undoLabel() const = 0;
    /// How full the map draws a partition.
    virtual std::optional<qint64> usedBytes(const Partition &partition) const;

    /// The rows that can be read, with their floors.
    Layout presentLayout() const;
    QFormLayout *form() const { return m_form; }
    /// Puts the dialog's buttons after the form's widgets for the Tab key, and shows the first proposal.
    void finishForm(int selectedId);
    void refresh();

private:
    void showMap(const Layout &present, const Layout &proposed);
    void say(const QString &effects, Severity severity, const QString &alarm);

    Document &m_document;
    QHash<int, qint64> m_leastSizes;
    std::optional<Proposal> m_proposal;
    QFormLayout *m_form;
    MapView *m_map;
    QLabel *m_effects;
    QLabel *m_alarmIcon;
    QLabel *m_alarm;
    QPushButton *m_ok = nullptr;
};

} // namespace esparted::gui
