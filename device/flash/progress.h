#pragma once

#include <QString>

#include <atomic>
#include <functional>

namespace esparted {

/// How long device work reports itself, and how it is stopped.
class Progress {
public:
    struct State {
        QString step;
        qint64 done = 0;
        qint64 total = 0; ///< Zero where the step has no measure.
    };

    /// Called on the working thread.
    std::function<void(const State &)> onChange;
    /// Something the user should know that is no failure, such as a fall back to a lower baud rate.
    std::function<void(const QString &)> onNotice;

    /// Operations name their steps, in bytes of flash. A Flash only calls advance().
    void begin(const QString &step, qint64 total = 0);
    void advance(qint64 amount);
    void notice(const QString &message) const;

    /// Safe from any thread and from a signal handler. The next begin() or advance() throws Failure::Cancelled.
    void cancel() { m_cancelled = true; }
    void clearCancel() { m_cancelled = false; }
    bool isCancelled() const { return m_cancelled; }
    void throwIfCancelled() const;
    /// Off for a last step that must not be left half done.
    void setCancellable(bool cancellable) { m_isCancellable = cancellable; }

private:
    State m_state;
    bool m_isCancellable = true;
    std::atomic<bool> m_cancelled = false;
};

} // namespace esparted
