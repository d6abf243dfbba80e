#pragma once

#include "app/gui/layout/proposal_dialog.h"

class QCheckBox;
class QLineEdit;
class QRadioButton;

namespace esparted::gui {

/// Grows the app slots for an app that is too large for them.
class MakeRoomDialog : public ProposalDialog {
    Q_OBJECT

public:
    /// `leastSizes` has what each row's contents on the board need, by row id. `suggestedAppSize` may be 0.
    MakeRoomDialog(Document &document, const QHash<int, qint64> &leastSizes, qint64 suggestedAppSize,
                   QWidget *parent = nullptr);

protected:
    std::optional<Proposal> propose(const Layout &present) override;
    QString undoLabel() const override;
    std::optional<qint64> usedBytes(const Partition &partition) const override;

private:
    void addSlotChoice(qsizetype slotCount);
    void chooseApp();
    void fillIn(qint64 appSize);

    QLineEdit *m_size;
    QLabel *m_reading;
    QCheckBox *m_wantsHeadroom;
    QRadioButton *m_oneSlot = nullptr;
    /// As last read from the field, or 0.
    qint64 m_appSize = 0;
};

} // namespace esparted::gui
