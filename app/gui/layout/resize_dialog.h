#pragma once

#include "app/gui/layout/proposal_dialog.h"

class QCheckBox;
class QLineEdit;
class QSlider;

namespace esparted::gui {

/// Resizes one partition by number.
class ResizeDialog : public ProposalDialog {
    Q_OBJECT

public:
    /// `leastSizes` has what each row's contents on the board need, by row id.
    ResizeDialog(Document &document, int rowId, const QHash<int, qint64> &leastSizes, QWidget *parent = nullptr);

protected:
    std::optional<Proposal> propose(const Layout &present) override;
    QString undoLabel() const override;

private:
    void showLimits(const Layout &present);

    Partition m_row;
    QLineEdit *m_size;
    QLabel *m_reading;
    QSlider *m_slider;
    QLabel *m_least;
    QLabel *m_most;
    QCheckBox *m_keepsSlotsEqual;
    /// The size for each position of the slider.
    QList<qint64> m_stops;
};

} // namespace esparted::gui
