#pragma once

#include "model/table/table_settings.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace esparted::gui {

class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(const TableSettings &settings, QWidget *parent = nullptr);

    const TableSettings &settings() const { return m_settings; }
    void accept() override;

private:
    TableSettings m_settings;
    QComboBox *m_profile;
    QComboBox *m_idfVersion;
    QComboBox *m_secureBoot;
    QCheckBox *m_md5;
    QLineEdit *m_tableOffset;
    QLineEdit *m_primary;
    QLineEdit *m_recovery;
    QLineEdit *m_extras;
    QCheckBox *m_binaries;
};

} // namespace esparted::gui
