#pragma once

#include "app/gui/device/board_state.h"
#include "device/console/shared_port.h"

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
    /// The earliest kind that can run goes first. Surveys and searches wait while the firmware runs.
    enum class Turn {
        Asked,
        ConsoleAsked,
        Survey, ///< Of what the partitions hold.
        BootCheck,
        Console,
        Search, ///< Of checksums, and of all flash.
    };

    explicit DeviceSession(QObject *parent = nullptr);
    /// Cancels what runs, and leaves the board running its firmware.
    ~DeviceSession() override;

    void connectTo(const Target &target);
    void disconnectBoard();
    /// Stops the firmware first, if it runs.
    void run(Effect effect, const Work &work);
    /// For work that lets the firmware run. It gives way to all that the user asks for.
    void runWithFirmware(Turn turn, const std::function<Reply(SharedPort &)> &work);
    /// Takes such work back unless it has begun, and returns whether there was any of that turn.
    bool withdraw(Turn turn);
    /// The firmware is not started while `holder` lives, so that it cannot outdate a plan under review.
    void keepInLoaderFor(QObject *holder);

    void readContents(const Partition &partition);
    void readAgain();
    /// Reads the bootloader and the apps whole, and tests their checksums.
    void verify();
    void cancel();
    /// A loop counts against the board until it is written to.
    void noteBoot(const BootReport &report);

    const std::optional<BoardState> &state() const { return m_state; }
    /// Those of the headers at once, and all of them once the background has searched the flash.
    const BoardDiagnostics &diagnostics() const { return m_diagnostics; }
    /// Whether something that the user asked for is under way. Reading in the background does not count.
    bool isBusy() const;
    /// Listening to the console counts as idle.
    bool isIdle() const;
    bool isInLoader() const { return m_isInLoader; }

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
        Turn turn = Turn::Asked;
        bool writes = false;
        bool needsBoard = true;

        bool isAsked() const { return turn == Turn::Asked; }
        bool onlyLooks() const { return turn == Turn::Survey || turn == Turn::Search; }
    };

    /// What must not have changed unseen while the firmware ran.
    struct ShownBoard {
        explicit ShownBoard(const BoardInfo &info);
        bool operator==(const ShownBoard &) const = default;

        QString name;
        Partitions partitions;
        int bootId;
    };

    void submit(const Job &job);
    bool canRun(const Job &job) const;
    void startNext();
    void finish(const Job &job, const Reply &reply, bool isInLoader);
    void adopt(const std::optional<BoardState> &state);
    void addSeenLoop();
    void survey();
    void surveyUsage(const Partition &partition);
    void readIfQuick(const Partition &partition, qint64 bytes);
    Job contentsJob(const Partition &partition, Turn turn);
    Job verifyJob(Turn turn);
    Job searchJob();

    // On the worker's thread.
    Reply perform(const Job &job);
    Reply afterFailure(const Job &job, const Failure &failure);
    Board &board();
    BoardState readState();

    QThread m_thread;
    QObject m_worker;
    Progress m_progress;
    // Only touched on the worker's thread.
    std::unique_ptr<SharedPort> m_port;
    std::optional<ShownBoard> m_shownBoard;

    QList<Job> m_queue;
    std::optional<Job> m_running;
    std::optional<BoardState> m_state;
    BoardDiagnostics m_diagnostics;
    QStringList m_askedContents;
    bool m_isInLoader = true;
    int m_loaderHolders = 0;
};

} // namespace esparted::gui
