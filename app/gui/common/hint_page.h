#pragma once

#include "app/gui/common/banner.h"

class QBoxLayout;

namespace esparted::gui {

/// Stands where there is nothing to show yet, and says what would fill the place.
class HintPage : public QWidget {
    Q_OBJECT

public:
    explicit HintPage(const QString &text = {}, QWidget *parent = nullptr);

    void setHint(const QString &text, const QList<Banner::Choice> &choices = {});
    /// For a message that is no mere hint.
    void setStrong(bool isStrong);
    QString text() const;

private:
    QLabel *m_text;
    QBoxLayout *m_buttons;
    QList<Banner::Choice> m_choices;
};

/// Secondary text, which follows the palette.
QLabel *mutedLabel(const QString &text = {});

} // namespace esparted::gui
