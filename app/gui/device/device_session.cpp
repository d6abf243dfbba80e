#include "app/gui/device/device_session.h"

#include "device/board/diagnosis.h"
#include "device/console/boot_verdict.h"
#include "model/support/tr.h"

#include <QElapsedTimer>

#include <algorithm>

namespace esparted::gui {

DeviceSession::ShownBoard::ShownBoard(const BoardInfo &info)
    : name(info.name()), partitions(info.table.partitions), bootId(info.bootId)
{
}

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
            if (m_running && m_running->isAsked())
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
    const auto close = [this] {
        m_progress.clearCancel();
        try {
            if (m_port)
                m_port->close();
        } catch (const Failure &) {
            // The board is gone, and so is the window that could say so.
        }
        m_port.reset();
    };
    QMetaObject::invokeMethod(&m_worker, close, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

void DeviceSession::connectTo(const Target &target)
{
    if (m_state)
        disconnectBoard();
    m_askedContents.clear();
    const auto work = [this, target]() -> Reply {
        m_progress.begin(Tr::tr("Connecting"));
        m_port.reset();
        m_port = std::make_unique<SharedPort>(target, m_progress);
        return [this, state = readState()] {
            adopt(state);
            emit connected();
        };
    };
    submit({.work = work, .needsBoard = false});
}

void DeviceSession::disconnectBoard()
{
    submit({[this]() -> Reply {
        const bool restarted = std::exchange(m_port, nullptr)->close();
        return [this, restarted] {
            adopt(std::nullopt);
            emit disconnected(restarted);
        };
    }});
}

void DeviceSession::run(Effect effect, const Work &work)
{
    const auto job = [this, effect, work]() -> Reply {
        Reply reply = work(board());
        if (effect == Effect::Reads)
            return reply;
        // The work is done, so a cancel that comes now is too late.
        m_progress.clearCancel();
        return [this, reply, state = readState()] {
            adopt(state);
            if (reply)
                reply();
        };
    };
    submit({.work = job, .writes = effect == Effect::Writes});
}

void DeviceSession::runWithFirmware(Turn turn, const std::function<Reply(SharedPort &)> &work)
{
    submit({[this, work] { return work(*m_port); }, turn});
}

bool DeviceSession::withdraw(Turn turn)
{
    return m_queue.removeIf([turn](const Job &job) { return job.turn == turn; }) > 0;
}

void DeviceSession::keepInLoaderFor(QObject *holder)
{
    ++m_loaderHolders;
    connect(holder, &QObject::destroyed, this, [this] {
        --m_loaderHolders;
        startNext();
    });
}

void DeviceSession::readContents(const Partition &partition)
{
    m_askedContents << partition.name;
    submit(contentsJob(partition, Turn::Asked));
}

void DeviceSession::readAgain()
{
    run(Effect::Writes, [this, loop = m_state ? m_state->seenLoop : std::nullopt](Board &connected) {
        connected.refresh();
        return [this, loop] {
            m_state->seenLoop = loop;
            addSeenLoop();
        };
    });
}

void DeviceSession::verify()
{
    submit(verifyJob(Turn::Asked));
    submit(searchJob());
}

void DeviceSession::cancel()
{
    const bool dropsWrite = std::ranges::any_of(m_queue, &Job::writes);
    withdraw(Turn::Asked);
    if (m_running)
        m_progress.cancel();
    emit busyChanged();
    if (dropsWrite)
        emit failed({Failure::Cancelled, Tr::tr("Cancelled.")});
}

void DeviceSession::noteBoot(const BootReport &report)
{
    if (!m_state)
        return;
    m_state->seenLoop = loopDiagnostic(report, m_state->info);
    addSeenLoop();
}

void DeviceSession::addSeenLoop()
{
    if (const std::optional<BoardDiagnostic> &loop = m_state->seenLoop) {
        m_state->info.diagnostics << *loop;
        m_diagnostics << *loop;
    }
    emit stateChanged();
}

bool DeviceSession::isBusy() const
{
    return (m_running && m_running->isAsked()) || std::ranges::any_of(m_queue, &Job::isAsked);
}

bool DeviceSession::isIdle() const
{
    const auto counts = [this](const Job &job) { return canRun(job) && (job.turn != Turn::Console || m_isInLoader); };
    return !(m_running && (m_running->turn != Turn::Console || m_isInLoader)) && std::ranges::none_of(m_queue, counts);
}

void DeviceSession::submit(const Job &job)
{
    m_queue.insert(std::ranges::upper_bound(m_queue, job.turn, {}, &Job::turn), job);
    if (job.turn <= Turn::ConsoleAsked && m_running && !m_running->isAsked())
        m_progress.cancel();
    if (job.isAsked())
        emit busyChanged();
    startNext();
}

bool DeviceSession::canRun(const Job &job) const
{
    // Firmware must not run over what is half written.
    const bool mayBoot = m_loaderHolders == 0 && !(m_state && m_state->unfinished);
    return job.isAsked() || (job.onlyLooks() ? m_isInLoader : mayBoot);
}

void DeviceSession::startNext()
{
    const auto next = std::ranges::find_if(m_queue, [this](const Job &job) { return canRun(job); });
    if (m_running || next == m_queue.end())
        return;
    m_running = *next;
    m_queue.erase(next);
    m_progress.clearCancel();
    QMetaObject::invokeMethod(&m_worker, [this, job = *m_running] {
        const Reply reply = perform(job);
        const bool isInLoader = !m_port || m_port->isInLoader();
        QMetaObject::invokeMethod(this, [this, job, reply, isInLoader] { finish(job, reply, isInLoader); });
    });
}

void DeviceSession::finish(const Job &job, const Reply &reply, bool isInLoader)
{
    m_running.reset();
    if (std::exchange(m_isInLoader, isInLoader) != isInLoader && m_state) {
        m_state->hasRun = true;
        emit stateChanged();
    }
    if (job.isAsked())
        emit busyChanged();
    if (reply)
        reply();
    startNext();
}

DeviceSession::Reply DeviceSession::perform(const Job &job)
{
    try {
        return m_port || !job.needsBoard ? job.work() : Reply();
    } catch (const Failure &failure) {
        return afterFailure(job, failure);
    } catch (const std::bad_alloc &) {
        return afterFailure(job, {Failure::Io, Tr::tr("There is not enough memory.")});
    }
}

Board &DeviceSession::board()
{
    const bool wasInLoader = m_port->isInLoader();
    Board &connected = m_port->board();
    if (!wasInLoader && m_shownBoard != ShownBoard(connected.info())) {
        m_shownBoard.reset();
        throw Failure(Failure::Refused,
                      Tr::tr("This is another board, or its table or its app has changed since it was read."),
                      Tr::tr("Nothing was written. It has been read again."));
    }
    return connected;
}

BoardState DeviceSession::readState()
{
    BoardState state = stateOf(m_port->board());
    m_shownBoard.emplace(state.info);
    return state;
}

DeviceSession::Reply DeviceSession::afterFailure(const Job &job, const Failure &failure)
{
    if (job.onlyLooks() && failure.kind() == Failure::Cancelled)
        return [this, job] { submit(job); };
    if (job.onlyLooks() && failure.kind() != Failure::Io)
        return {};
    if (m_port && m_shownBoard && job.needsBoard && !job.writes && failure.kind() != Failure::Io)
        return [this, failure] { emit failed(failure); };

    // The flash may have changed, or the link may be gone. Looking again tells which.
    const bool isAnother = !m_shownBoard;
    std::optional<BoardState> state;
    m_progress.clearCancel();
    try {
        if (m_port && m_port->isInLoader() && job.isAsked() && job.needsBoard) {
            m_port->board().refresh();
            state = readState();
        }
    } catch (const Failure &) {
        // The first failure is the one that explains it.
    }
    if (!state)
        m_port.reset();
    return [this, state, failure, isAnother] {
        adopt(state);
        if (state && isAnother)
            emit connected();
        emit failed(failure);
    };
}

void DeviceSession::adopt(const std::optional<BoardState> &state)
{
    m_state = state;
    m_diagnostics = state ? diagnoseHeaders(state->info) : BoardDiagnostics();
    m_queue.removeIf([&](const Job &job) { return state ? job.onlyLooks() : !job.isAsked(); });
    if (state)
        survey();
    emit stateChanged();
}

void DeviceSession::survey()
{
    const BoardInfo &info = m_state->info;
    if (const std::optional<Partition> lone = info.lonePartition())
        submit(contentsJob(*lone, Turn::Survey));
    if (info.tableState != TableState::Ok)
        return;
    for (const Partition &partition : info.table.partitions) {
        if (!partition.isApp() && !partition.isPrimary())
            surveyUsage(partition);
    }
    // Through the ROM loader it would take minutes, which the user may choose to spend.
    constexpr qint64 patienceSeconds = 120;
    qint64 appBytes = 0;
    for (const AppSlot &slot : info.apps)
        appBytes += slot.image ? slot.image->length() : 0;
    if (!info.isVerified && appBytes <= patienceSeconds * info.flash.readRate)
        submit(verifyJob(Turn::Search));
    submit(searchJob());
}

void DeviceSession::surveyUsage(const Partition &partition)
{
    const auto work = [this, partition]() -> Reply {
        return [this, partition, usage = board().usage(partition)] {
            m_state->usage.insert(partition.id, usage);
            emit stateChanged();
            if (!usage.format.isEmpty())
                readIfQuick(partition, usage.usedBytes.value_or(partition.size));
        };
    };
    submit({work, Turn::Survey});
}

void DeviceSession::readIfQuick(const Partition &partition, qint64 bytes)
{
    // Contents that would take longer wait until the user has asked once.
    constexpr qint64 patienceSeconds = 10;
    const bool isWanted =
        bytes <= patienceSeconds * m_state->info.flash.readRate || m_askedContents.contains(partition.name);
    if (isWanted && m_state->contentsOf(partition) == nullptr)
        submit(contentsJob(partition, Turn::Survey));
}

DeviceSession::Job DeviceSession::contentsJob(const Partition &partition, Turn turn)
{
    const auto work = [this, partition]() -> Reply {
        return [this, read = readPartition(board(), partition)] {
            m_state->contents.removeIf([&](const ReadPartition &each) { return each.range == read.range; });
            m_state->contents << read;
            emit stateChanged();
        };
    };
    return {work, turn};
}

DeviceSession::Job DeviceSession::verifyJob(Turn turn)
{
    const auto work = [this]() -> Reply {
        board().verify();
        return [this, info = board().info()] {
            m_state->info = info;
            m_diagnostics = diagnoseHeaders(info);
            addSeenLoop();
        };
    };
    return {work, turn};
}

DeviceSession::Job DeviceSession::searchJob()
{
    const auto work = [this]() -> Reply {
        const qsizetype ofHeaders = diagnoseHeaders(board().info()).size();
        return [this, ofHeaders, found = diagnoseThoroughly(board())] {
            m_state->unlisted = found.unlisted;
            // Planning reads the headers anew, so the board may have forgotten what its checksums told.
            m_diagnostics = diagnoseHeaders(m_state->info) + found.diagnostics.mid(ofHeaders);
            emit stateChanged();
            for (const Unlisted &files : found.unlisted)
                readIfQuick(files.row(), files.range.size);
        };
    };
    return {work, Turn::Search};
}

} // namespace esparted::gui
