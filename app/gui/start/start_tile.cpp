#include "app/gui/start/start_tile.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"

#include <QKeyEvent>
#include <QPainter>

namespace esparted::gui {
namespace {

constexpr int tilePadding = 10;

} // namespace

StartTile::StartTile(const QIcon &icon, const QString &title, const QString &description, bool isPath)
    : m_title(title), m_description(description), m_isPath(isPath)
{
    setIcon(icon);
    setText(withoutMnemonic(title));
    setAccessibleDescription(description);
    if (isPath)
        setToolTip(plainToolTip(description));
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize StartTile::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 36, fontMetrics().lineSpacing() * (m_isPath ? 2 : 3) + 2 * tilePadding};
}

void StartTile::paintEvent(QPaintEvent * /*event*/)
{
    const QColor base = palette().color(QPalette::Active, QPalette::Base);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(mixed(accent, base, isDown() ? 0.22 : underMouse() && isEnabled() ? 0.1 : 0));
    painter.setPen(hasFocus() ? QPen(accent, 2) : QPen(mixed(palette().color(QPalette::Text), base, 0.2)));
    const double inset = hasFocus() ? 1 : 0.5;
    painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), 6, 6);

    const int side = m_isPath ? 24 : 32;
    icon().paint(&painter, {tilePadding + 2, (height() - side) / 2, side, side}, Qt::AlignCenter,
                 isEnabled() ? QIcon::Normal : QIcon::Disabled);
    const QRect room = rect().adjusted(2 * tilePadding + side + 4, tilePadding, -tilePadding, -tilePadding);
    const QString below =
        m_isPath ? fontMetrics().elidedText(m_description, Qt::ElideMiddle, room.width()) : m_description;
    const int line = fontMetrics().lineSpacing();
    const int needed = qMin(room.height(), line + fontMetrics().boundingRect(room, Qt::TextWordWrap, below).height());
    const QRect text = room.adjusted(0, (room.height() - needed) / 2, 0, 0);
    painter.setPen(mutedText(palette()));
    painter.drawText(text.adjusted(0, line, 0, 2), Qt::TextWordWrap, below);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(text, 0, painter.fontMetrics().elidedText(m_title, Qt::ElideMiddle, text.width()));
}

void StartTile::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace esparted::gui
