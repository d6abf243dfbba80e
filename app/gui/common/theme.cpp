#include "app/gui/common/theme.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace esparted::gui {
namespace {

/// Fusion, with what it draws in black or in a darker window colour made visible on a dark palette.
class ReadableFusion : public QProxyStyle {
public:
    ReadableFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isOutlined =
            element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck || element == PE_FrameMenu;
        if (!isOutlined || !isDark(option->palette))
            return;
        painter->save();
        painter->setPen(mutedText(option->palette));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const override
    {
        return metric == PM_MenuPanelWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

    // Flat, since Qt hands each line of Fusion's gradients to a thread and waits for it.
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        if (element != CE_ToolBar && element != CE_HeaderSection) {
            QProxyStyle::drawControl(element, option, painter, widget);
            return;
        }
        const QRect rect = option->rect;
        const QColor window = option->palette.color(QPalette::Window);
        const QColor line = mixed(option->palette.color(QPalette::WindowText), window, 0.18);
        painter->fillRect(rect, window);
        if (element == CE_HeaderSection) {
            painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, line);
            painter->fillRect(rect.right(), rect.top() + 4, 1, rect.height() - 8, line);
        }
    }

    // Painting them also spares start-up the loading of every image plug-in.
    QIcon standardIcon(StandardPixmap icon, const QStyleOption *option, const QWidget *widget) const override
    {
        if (icon == SP_LineEditClearButton)
            return iconOf(Glyph::Close);
        if (icon == SP_ToolBarHorizontalExtensionButton || icon == SP_CommandLink)
            return iconOf(Glyph::Next);
        return QProxyStyle::standardIcon(icon, option, widget);
    }
};

QPalette plainPalette(const QColor &window, const QColor &base, const QColor &text)
{
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, mixed(window, base, 0.5));
    palette.setColor(QPalette::Highlight, QColor(0x2a72c4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, mixed(text, base, 0.66));
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(text, window, 0.4));
    }
    return palette;
}

} // namespace

void useTheme(const QString &name)
{
    static const QPalette systemPalette = QApplication::palette();
    static const QString systemStyle = QApplication::style()->name();
    static bool hasOwnPalette = false;
    const bool wantsOwnPalette = name == "dark" || name == "light";
    // Native styles ignore much of a palette.
    if (wantsOwnPalette || systemStyle == "fusion")
        QApplication::setStyle(new ReadableFusion);
    else if (hasOwnPalette)
        QApplication::setStyle(systemStyle);

    if (name == "dark")
        QApplication::setPalette(plainPalette(QRgb(0x31353b), QRgb(0x202327), QRgb(0xe8eaed)));
    else if (name == "light")
        QApplication::setPalette(plainPalette(QRgb(0xf0f1f3), Qt::white, QRgb(0x1b1e22)));
    else if (hasOwnPalette)
        QApplication::setPalette(systemPalette);
    hasOwnPalette = wantsOwnPalette;
}

} // namespace esparted::gui
