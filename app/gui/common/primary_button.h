#pragma once

#include <QPushButton>

namespace esparted::gui {

/// The one button of a page that stands out, in the palette's highlight colour.
class PrimaryButton : public QPushButton {
public:
    explicit PrimaryButton(const QString &text = {}, QWidget *parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace esparted::gui
