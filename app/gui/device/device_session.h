#pragma once

#include "app/gui/device/board_state.h"
#include "model/support/failure.h"

#include <QObject>
#include <QThread>

namespace esparted::gui {

/// The connection to one board. Its work runs on one thread, a job at a time; all signals come on the window's.
class DeviceSession : public QObject {
    Q_OBJECT

public:
    /// Runs on the window's thread once the work is done.
    using Reply = std::function<void()>;
    using Work = std::function<Reply(Board &)>;
    enum class Effect { Reads, Writes };

    explicit DeviceSession(QObject *parent = nullptr);
    /// Cancels what runs, and leaves the board running its firmware.
    ~DeviceSession() override;

    void connectTo(const Target &target);
    void disconnectBoard();
    void run(Effect effect, const Work &work);
    void readContents(int partitionId);
    /// Reads the bootloader and the apps whole, and tests their checksums.
    void verify();
    void cancel();

    const std::optional<BoardState> &state() const { return m_state; }
    /// Those of the headers at once, and all of them once the background has searched the flash.
    const BoardDiagnostics &diagnostics() const { return m_diagnostics; }
    /// Whether something that the user asked for is under way. Reading in the background does not count.
    bool isBusy() const;
    bool isIdle() const { return !m_running; }

signals:
    void stateChanged();
    void connected();
    void disconnected(bool restarted);
    void busyChanged();
    void progressed(const QString &step, qint64 done, qint64 total);
    void noticed(const QString &message);
    void failed(const esparted::Failure &failure);

private:
    struct Job {
        std::function<Reply()> work;
        bool isBackground = false;
        bool writes = false;
        bool needsBoard = true;
    };

    void submit(const Job &job);
    void startNext();
    Reply perform(const Job &job);
    Reply afterFailure(const Job &job, const Failure &failure);
    void adopt(const std::optional<BoardState> &state);
    void surveyUsage(const Partition &partition);
    Job contentsJob(const Partition &partition, bool isBackground);

    QThread m_thread;
    QObject m_worker;
    Progress m_progress;
    std::unique_ptr<Board> m_board; ///< Only touched on the worker thread.
    QList<Job> m_queue;
    std::optional<Job> m_running;
    std::optional<BoardState> m_state;
    BoardDiagnostics m_diagnostics;
};

} // namespace esparted::gui
