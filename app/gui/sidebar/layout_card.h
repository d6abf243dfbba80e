#pragma once

#include "model/editor/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace esparted::gui {

class ChipBox;
class FlashSizeBox;

/// Where the layout comes from, and what it is checked for. The rest is in the settings dialog.
class LayoutCard : public QWidget {
    Q_OBJECT

public:
    explicit LayoutCard(Document &document, QWidget *parent = nullptr);

    void follow();

signals:
    void environmentChosen(const QString &name);
    void refused(const QString &reason);

private:
    void showSource();
    void change(const std::function<void(TableSettings &)> &edit);

    Document &m_document;
    QLabel *m_heading;
    QLabel *m_name;
    QLabel *m_source;
    QComboBox *m_environment;
    QComboBox *m_profile;
    ChipBox *m_chip;
    FlashSizeBox *m_flash;
    QLineEdit *m_offset;
};

} // namespace esparted::gui
