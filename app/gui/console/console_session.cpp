#include "app/gui/console/console_session.h"

#include "device/qemu/qemu_image.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QPointer>

namespace esparted::gui {

ConsoleSession::ConsoleSession(DeviceSession &session, QObject *parent) : QObject(parent), m_session(session)
{
    connect(&m_qemu, &Qemu::consoleOutput, this, [this](const QByteArray &bytes) { emit heard(m_filter.feed(bytes)); });
    connect(&m_qemu, &Qemu::stopped, this, [this](const QString &reason) {
        if (!reason.isEmpty()) {
            emit remarked(reason);
            setOn(false);
        }
    });
    connect(&session, &DeviceSession::stateChanged, this, &ConsoleSession::followSession);
    connect(&session, &DeviceSession::connected, this, &ConsoleSession::stop);
}

bool ConsoleSession::usesQemu() const
{
    return m_qemu.isRunning() || (m_session.state() && m_session.state()->info.flash.isImageFile);
}

bool ConsoleSession::canStart() const
{
    return m_session.state() && !m_session.state()->info.flash.isPartitionImage && !isHeldBack();
}

bool ConsoleSession::isHeldBack() const
{
    return m_session.state() && m_session.state()->unfinished && !usesQemu();
}

void ConsoleSession::setOn(bool isOn)
{
    m_isOn = isOn;
    emit changed();
}

void ConsoleSession::followSession()
{
    if (!m_session.state()) {
        // The session has dropped the job that would have listened.
        m_isListening = false;
        if (!m_qemu.isRunning())
            m_isOn = false;
    } else if (!std::exchange(m_wasInLoader, m_session.isInLoader()) && m_wasInLoader && m_isOn) {
        emit remarked(Tr::tr("The firmware is stopped for work on the board."));
    }
    emit changed();
}

void ConsoleSession::start()
{
    if (usesQemu()) {
        bootCopyOf(m_session.state()->info.flash.location);
    } else {
        setOn(true);
        listen(DeviceSession::Turn::ConsoleAsked);
    }
}

void ConsoleSession::bootCopyOf(const QString &image)
{
    stop();
    m_qemu.start(chipOfImage(image, m_assumedChip), image, Qemu::Mode::Boot, Qemu::Use::Copy);
    m_image = image;
    m_filter = {};
    emit remarked(Tr::tr("QEMU boots a copy of %1. The file itself does not change.").arg(shownPath(image)));
    setOn(true);
}

void ConsoleSession::stop()
{
    m_qemu.stop();
    m_unsent.clear();
    m_session.withdraw(DeviceSession::Turn::BootCheck);
    if (m_session.withdraw(DeviceSession::Turn::Console) || m_session.withdraw(DeviceSession::Turn::ConsoleAsked))
        m_isListening = false;
    setOn(false);
}

void ConsoleSession::restartFirmware()
{
    if (m_qemu.isRunning())
        followImage();
    else
        m_wantsRestart = true;
}

void ConsoleSession::followImage()
{
    try {
        if (m_qemu.isRunning())
            bootCopyOf(QString(m_image));
    } catch (const Failure &failure) {
        emit remarked(failure.message());
    }
}

void ConsoleSession::send(const QByteArray &bytes)
{
    if (m_qemu.isRunning())
        m_qemu.type(bytes);
    else
        m_unsent += bytes;
}

void ConsoleSession::tellOfRestart(bool wasRestarted)
{
    emit remarked(wasRestarted ? Tr::tr("The board was restarted.")
                               : Tr::tr("The board was not restarted. Press its reset button to run the firmware."));
}

void ConsoleSession::listen(DeviceSession::Turn turn)
{
    if (!m_isOn || m_qemu.isRunning() || std::exchange(m_isListening, true))
        return;
    const auto work = [self = QPointer(this), rate = m_baudRate, typed = std::exchange(m_unsent, {}),
                       wantsRestart = std::exchange(m_wantsRestart, false)](SharedPort &port) -> DeviceSession::Reply {
        constexpr Millis pollTime{25};
        std::optional<bool> restarted;
        Monitor::Update update;
        QString problem;
        try {
            if (port.isInLoader())
                restarted = port.leaveLoader();
            Monitor &monitor = port.monitor(rate);
            if (wantsRestart && !restarted)
                restarted = monitor.resetChip();
            if (!typed.isEmpty())
                monitor.send(typed);
            update = restarted ? monitor.take(port.takeBootLog()) : monitor.poll(pollTime);
        } catch (const Failure &failure) {
            problem = failure.message();
        }
        return [self, restarted, update, problem] {
            if (!self)
                return;
            if (restarted)
                self->tellOfRestart(*restarted);
            if (!update.spans.isEmpty())
                emit self->heard(update.spans);
            if (update.event != Monitor::Update::None) {
                emit self->remarked(update.event == Monitor::Update::PortLost
                                        ? Tr::tr("The port is gone. Waiting for it to come back.")
                                        : Tr::tr("The port is back."));
            }
            if (!problem.isEmpty()) {
                emit self->remarked(problem);
                self->stop();
            }
            self->m_isListening = false;
            self->listen(DeviceSession::Turn::Console);
        };
    };
    m_session.runWithFirmware(turn, work);
}

void ConsoleSession::checkBoot()
{
    m_session.runWithFirmware(DeviceSession::Turn::BootCheck, [self = QPointer(this)](SharedPort &port) {
        const bool wasRestarted = port.leaveLoader();
        return [self, wasRestarted, report = port.checkBoot()] {
            if (!self)
                return;
            self->tellOfRestart(wasRestarted);
            emit self->heard(ConsoleFilter().feed(report.log.toUtf8()));
            self->setOn(true);
            self->listen(DeviceSession::Turn::Console);
            self->m_session.noteBoot(report);
            emit self->bootChecked(report);
        };
    });
}

} // namespace esparted::gui
