#include "app/cli/board/progress_bar.h"

#include "app/cli/frame/streams.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

constexpr qint64 millisPerSecond = 1000;
constexpr qint64 redrawMillis = 100;
constexpr qint64 barCells = 24;

} // namespace

QString minutesAndSeconds(qint64 seconds)
{
    constexpr qint64 minute = 60;
    return QString("%1:%2").arg(seconds / minute).arg(seconds % minute, 2, 10, QChar('0'));
}

QString ProgressBar::line(const Progress::State &state, qint64 elapsedMillis)
{
    if (state.total == 0)
        return state.step + "...";
    const QString cells = QString(state.done * barCells / state.total, '#').leftJustified(barCells);
    const QString bar = QString("%1 [%2] %3 %").arg(state.step, cells).arg(state.done * 100 / state.total, 3);
    if (state.done == 0 || elapsedMillis < millisPerSecond)
        return bar;
    const qint64 secondsLeft = (state.total - state.done) * elapsedMillis / state.done / millisPerSecond;
    return bar + "  " + Tr::tr("%1 left").arg(minutesAndSeconds(secondsLeft));
}

void ProgressBar::show(const Progress::State &state)
{
    const bool isNewStep = !m_stepTime.isValid() || state.step != m_last.step || state.done < m_last.done;
    m_last = state;
    if (isNewStep)
        m_stepTime.start();
    else if (m_drawTime.elapsed() < redrawMillis)
        return;
    m_drawTime.start();
    draw(line(state, m_stepTime.elapsed()));
}

void ProgressBar::wipe()
{
    if (m_width > 0)
        draw({});
}

void ProgressBar::draw(const QString &text)
{
    writeTo(Stream::Errors, ('\r' + text.leftJustified(m_width) + '\r').toUtf8());
    m_width = text.size();
}

} // namespace esparted::cli
