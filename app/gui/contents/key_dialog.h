#pragma once

#include "model/contents/editing.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace esparted::gui {

/// Asks for an NVS key, its type and its value. It stays open until NVS could hold them.
class KeyDialog : public QDialog {
    Q_OBJECT

public:
    KeyDialog(const QString &space, QWidget *parent);

    /// Throws Failure::Invalid until the dialog is accepted.
    RawKey key() const;
    void accept() override;

private:
    QLineEdit *m_space;
    QLineEdit *m_key;
    QComboBox *m_type;
    QLineEdit *m_value;
    QLabel *m_problem;
};

} // namespace esparted::gui
