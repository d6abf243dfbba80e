#include "app/gui/common/hint_page.h"

#include "app/gui/common/focus.h"
#include "app/gui/common/prompts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace esparted::gui {

HintPage::HintPage(const QString &text, QWidget *parent)
    : QWidget(parent), m_text(mutedLabel(text)), m_buttons(new QHBoxLayout)
{
    m_text->setAlignment(Qt::AlignCenter);
    auto *centred = new QHBoxLayout;
    centred->addStretch();
    centred->addLayout(m_buttons);
    centred->addStretch();
    auto *column = new QVBoxLayout(this);
    column->addStretch();
    column->addWidget(m_text);
    column->addLayout(centred);
    column->addStretch();
}

void HintPage::setHint(const QString &text, const QList<Banner::Choice> &choices)
{
    m_text->setText(text);
    // News from the board must not take a button from under the pointer or the focus.
    const QList<Banner::Choice> before = std::exchange(m_choices, choices);
    if (std::ranges::equal(before, choices, {}, &Banner::Choice::label, &Banner::Choice::label))
        return;
    setFocusTarget(this, nullptr);
    emptyOut(m_buttons);
    for (qsizetype index = 0; index < choices.size(); ++index) {
        auto *button = new QPushButton(choices[index].label);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, index] { m_choices.value(index).action(); });
        m_buttons->addWidget(button);
        if (index == 0)
            setFocusTarget(this, button);
    }
}

void HintPage::setStrong(bool isStrong)
{
    m_text->setForegroundRole(isStrong ? QPalette::WindowText : QPalette::PlaceholderText);
}

QString HintPage::text() const
{
    return m_text->text();
}

QLabel *mutedLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace esparted::gui
