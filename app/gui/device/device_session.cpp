#include "app/gui/device/device_session.h"

#include "device/board/diagnosis.h"
#include "model/support/tr.h"

#include <QElapsedTimer>

#include <algorithm>

namespace esparted::gui {

DeviceSession::DeviceSession(QObject *parent) : QObject(parent)
{
    m_progress.onChange = [this, sinceReport = QElapsedTimer(),
                           step = QString()](const Progress::State &state) mutable {
        constexpr int reportEveryMs = 80;
        if (std::exchange(step, state.step) == state.step && sinceReport.isValid() &&
            !sinceReport.hasExpired(reportEveryMs))
            return;
        sinceReport.start();
        QMetaObject::invokeMethod(this, [this, state] {
            if (m_running && !m_running->isBackground)
                emit progressed(state.step, state.done, state.total);
        });
    };
    m_progress.onNotice = [this](const QString &message) {
        QMetaObject::invokeMethod(this, [this, message] { emit noticed(message); });
    };
    m_worker.moveToThread(&m_thread);
    m_thread.start();
}

DeviceSession::~DeviceSession()
{
    m_progress.cancel();
    const auto finish = [this] {
        m_progress.clearCancel();
        try {
            if (m_board)
                m_board->release();
        } catch (const Failure &) {
            // The board is gone, and so is the window that could say so.
        }
        m_board.reset();
    };
    QMetaObject::invokeMethod(&m_worker, finish, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

void DeviceSession::connectTo(const Target &target)
{
    if (m_state)
        disconnectBoard();
    const auto work = [this, target]() -> Reply {
        m_progress.begin(Tr::tr("Connecting"));
        auto board = std::make_unique<Board>(target, m_progress);
        const BoardState state = stateOf(*board);
        m_board = std::move(board);
        return [this, state] {
            adopt(state);
            emit connected();
        };
    };
    submit({.work = work, .needsBoard = false});
}

void DeviceSession::disconnectBoard()
{
    submit({[this]() -> Reply {
        const bool restarted = std::exchange(m_board, nullptr)->release();
        return [this, restarted] {
            adopt(std::nullopt);
            emit disconnected(restarted);
        };
    }});
}

void DeviceSession::run(Effect effect, const Work &work)
{
    const auto job = [this, effect, work]() -> Reply {
        Reply reply = work(*m_board);
        if (effect == Effect::Reads)
            return reply;
        // The work is done, so a cancel that comes now is too late.
        m_progress.clearCancel();
        return [this, reply, state = stateOf(*m_board)] {
            adopt(state);
            reply();
        };
    };
    submit({.work = job, .writes = effect == Effect::Writes});
}

void DeviceSession::readContents(int partitionId)
{
    if (const std::optional<Partition> partition = m_state ? m_state->partition(partitionId) : std::nullopt)
        submit(contentsJob(*partition, false));
}

void DeviceSession::verify()
{
    submit({[this]() -> Reply {
        m_board->verify();
        return [this, state = stateOf(*m_board)] { adopt(state); };
    }});
}

void DeviceSession::cancel()
{
    m_queue.removeIf([](const Job &job) { return !job.isBackground; });
    if (m_running)
        m_progress.cancel();
    emit busyChanged();
}

bool DeviceSession::isBusy() const
{
    return (m_running && !m_running->isBackground) || !std::ranges::all_of(m_queue, &Job::isBackground);
}

void DeviceSession::submit(const Job &job)
{
    if (job.isBackground) {
        m_queue.append(job);
    } else {
        // What the user asks for goes first, and interrupts the background.
        m_queue.insert(std::ranges::find_if(m_queue, &Job::isBackground), job);
        if (m_running && m_running->isBackground)
            m_progress.cancel();
        emit busyChanged();
    }
    startNext();
}

void DeviceSession::startNext()
{
    if (m_running || m_queue.isEmpty())
        return;
    m_running = m_queue.takeFirst();
    m_progress.clearCancel();
    QMetaObject::invokeMethod(&m_worker, [this, job = *m_running] {
        const Reply reply = perform(job);
        QMetaObject::invokeMethod(this, [this, reply, isBackground = job.isBackground] {
            m_running.reset();
            if (!isBackground)
                emit busyChanged();
            if (reply)
                reply();
            startNext();
        });
    });
}

DeviceSession::Reply DeviceSession::perform(const Job &job)
{
    try {
        return m_board || !job.needsBoard ? job.work() : Reply();
    } catch (const Failure &failure) {
        return afterFailure(job, failure);
    } catch (const std::bad_alloc &) {
        return afterFailure(job, {Failure::Io, Tr::tr("There is not enough memory.")});
    }
}

DeviceSession::Reply DeviceSession::afterFailure(const Job &job, const Failure &failure)
{
    if (job.isBackground && failure.kind() == Failure::Cancelled)
        return [this, job] { m_queue.append(job); };
    if (job.isBackground && failure.kind() != Failure::Io)
        return {};
    if (m_board && !job.writes && failure.kind() != Failure::Io)
        return [this, failure] { emit failed(failure); };

    // The flash may have changed, or the link may be gone. Looking again tells which.
    std::optional<BoardState> state;
    m_progress.clearCancel();
    try {
        if (m_board && !job.isBackground) {
            m_board->refresh();
            state = stateOf(*m_board);
        }
    } catch (const Failure &) {
        // The first failure is the one that explains it.
    }
    if (!state)
        m_board.reset();
    return [this, state, failure] {
        adopt(state);
        emit failed(failure);
    };
}

void DeviceSession::adopt(const std::optional<BoardState> &state)
{
    m_state = state;
    m_diagnostics = state ? diagnoseHeaders(state->info) : BoardDiagnostics();
    m_queue.removeIf([](const Job &job) { return job.isBackground; });
    emit stateChanged();
    if (!state || state->info.tableState != TableState::Ok)
        return;
    for (const Partition &partition : state->info.table.partitions) {
        if (!partition.isApp() && !partition.isPrimary())
            surveyUsage(partition);
    }
    const auto search = [this]() -> Reply {
        return [this, diagnosis = diagnoseThoroughly(*m_board)] {
            m_state->unlisted = diagnosis.unlisted;
            m_diagnostics = diagnosis.diagnostics;
            emit stateChanged();
        };
    };
    submit({.work = search, .isBackground = true});
}

void DeviceSession::surveyUsage(const Partition &partition)
{
    const auto work = [this, partition]() -> Reply {
        return [this, partition, usage = m_board->usage(partition)] {
            m_state->usage.insert(partition.id, usage);
            emit stateChanged();
            // Contents that would take longer wait until the user asks.
            constexpr qint64 patienceSeconds = 10;
            if (!usage.format.isEmpty() &&
                usage.usedBytes.value_or(partition.size) <= patienceSeconds * m_state->info.flash.readRate)
                submit(contentsJob(partition, true));
        };
    };
    submit({.work = work, .isBackground = true});
}

DeviceSession::Job DeviceSession::contentsJob(const Partition &partition, bool isBackground)
{
    const auto work = [this, partition]() -> Reply {
        return [this, id = partition.id, contents = contentsOf(*m_board, partition)] {
            m_state->contents.insert(id, contents);
            emit stateChanged();
        };
    };
    return {.work = work, .isBackground = isBackground};
}

} // namespace esparted::gui
