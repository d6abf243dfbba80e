#include "app/gui/common/banner.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace esparted::gui {

Banner::Banner(QWidget *parent) : QFrame(parent), m_icon(new QLabel), m_text(plainLabel()), m_buttons(new QHBoxLayout)
{
    auto *close = new QToolButton;
    close->setIcon(iconOf(Glyph::Close));
    close->setAutoRaise(true);
    close->setAccessibleName(Tr::tr("Close this message"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    row->addLayout(m_buttons);
    row->addWidget(close);
    hide();
}

void Banner::say(Severity severity, const QString &message, const QList<Choice> &choices)
{
    m_severity = severity;
    m_icon->setPixmap(
        severityIcon(severity, palette()).pixmap(QSize(1, 1) * fontMetrics().height(), devicePixelRatio()));
    m_text->setText(message);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    emptyOut(m_buttons);
    for (const Choice &choice : choices) {
        auto *button = new QPushButton(choice.label);
        connect(button, &QPushButton::clicked, this, [this, choice] {
            hide();
            choice.action();
        });
        m_buttons->addWidget(button);
    }
    show();
    update();
    if (severity == Severity::Error && !choices.isEmpty())
        m_buttons->itemAt(0)->widget()->setFocus();
}

QString Banner::message() const
{
    return isHidden() ? QString() : m_text->text();
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter(this).fillRect(rect(), mixed(severityColor(m_severity, palette()), palette().color(QPalette::Base), 0.16));
}

} // namespace esparted::gui
