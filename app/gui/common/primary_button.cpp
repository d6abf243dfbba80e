#include "app/gui/common/primary_button.h"

#include "app/gui/common/colors.h"

#include <QPainter>

namespace esparted::gui {

PrimaryButton::PrimaryButton(const QString &text, QWidget *parent) : QPushButton(text, parent)
{
    setAttribute(Qt::WA_Hover);
    // Enter must never write.
    setAutoDefault(false);
}

QSize PrimaryButton::sizeHint() const
{
    return QPushButton::sizeHint().expandedTo(fontMetrics().size(Qt::TextShowMnemonic, text()).grownBy({18, 6, 18, 6}));
}

void PrimaryButton::paintEvent(QPaintEvent * /*event*/)
{
    const QColor window = palette().color(QPalette::Window);
    const QColor text = palette().color(QPalette::Active, QPalette::WindowText);
    QColor fill = palette().color(QPalette::Active, QPalette::Highlight);
    if (!isEnabled())
        fill = mixed(text, window, 0.1);
    else if (isDown() || underMouse())
        fill = fill.darker(isDown() ? 130 : 112);
    const QColor ink =
        isEnabled() ? palette().color(QPalette::Active, QPalette::HighlightedText) : mixed(text, window, 0.45);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect(), 4, 4);
    painter.setPen(ink);
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextShowMnemonic, QPushButton::text());
    if (hasFocus()) {
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), 2, 2);
    }
}

} // namespace esparted::gui
