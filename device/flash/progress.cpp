#include "device/flash/progress.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted {

void Progress::begin(const QString &step, qint64 total)
{
    m_state = {step, 0, total};
    advance(0);
}

void Progress::advance(qint64 amount)
{
    m_state.done = qBound<qint64>(0, m_state.done + amount, m_state.total);
    if (onChange)
        onChange(m_state);
    throwIfCancelled();
}

void Progress::notice(const QString &message) const
{
    if (onNotice)
        onNotice(message);
}

void Progress::throwIfCancelled() const
{
    if (m_cancelled && m_isCancellable)
        throw Failure(Failure::Cancelled, Tr::tr("Cancelled."));
}

} // namespace esparted
