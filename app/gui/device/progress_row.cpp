#include "app/gui/device/progress_row.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace esparted::gui {

ProgressRow::ProgressRow(DeviceSession &session, QWidget *parent)
    : QWidget(parent), m_label(plainLabel()), m_bar(new QProgressBar)
{
    m_bar->setAccessibleName(Tr::tr("Progress"));
    auto *cancel = new QPushButton(Tr::tr("Stop"));
    cancel->setAutoDefault(false);
    m_label->setWordWrap(false);
    m_bar->setFixedWidth(fontMetrics().averageCharWidth() * 30);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_label, 1);
    row->addWidget(m_bar);
    row->addWidget(cancel);
    // What lies around it holds still when it comes and goes.
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);

    connect(cancel, &QPushButton::clicked, &session, &DeviceSession::cancel);
    connect(&session, &DeviceSession::progressed, this, &ProgressRow::showProgress);
    connect(&session, &DeviceSession::busyChanged, this, [this, &session] {
        if (!session.isBusy())
            showProgress({}, 0, 0);
        setVisible(session.isBusy());
    });
    showProgress({}, 0, 0);
    setVisible(session.isBusy());
}

void ProgressRow::showProgress(const QString &step, qint64 done, qint64 total)
{
    if (std::exchange(m_step, step) != step || !m_clock.isValid())
        m_clock.start();
    constexpr int ticks = 1000;
    m_bar->setRange(0, total > 0 ? ticks : 0);
    m_bar->setValue(total > 0 ? static_cast<int>(done * ticks / total) : 0);
    constexpr qint64 msBeforeEstimate = 1500;
    if (done > 0 && m_clock.elapsed() > msBeforeEstimate)
        m_label->setText(
            Tr::tr("%1, about %2 left").arg(step, durationText(m_clock.elapsed() * (total - done) / done / 1000)));
    else
        m_label->setText(step.isEmpty() ? Tr::tr("Working") : step);
}

QString durationText(qint64 seconds)
{
    return seconds < 100 ? Tr::tr("%1 s").arg(qMax<qint64>(1, seconds)) : Tr::tr("%1 min").arg((seconds + 30) / 60);
}

} // namespace esparted::gui
