#include "tests/support/sim/simulated_board.h"

#include <QFile>
#include <QNetworkProxy>
#include <QPointer>
#include <QSocketNotifier>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace esparted::test {

/// Lives on the board's thread.
class SimulatedBoard::Server : public QObject {
public:
    Server(const Chip &family, const QByteArray &flash, Transport transport)
        : chip(family, flash), m_transport(transport)
    {
        if (transport == Transport::Pty) {
            port = m_folder.filePath("tty-" + QFileInfo(m_folder.path()).fileName());
            openPty();
            return;
        }
        m_listener.setProxy(QNetworkProxy::NoProxy);
        if (!m_listener.listen(QHostAddress::LocalHost))
            qFatal("The simulated board cannot listen on loopback.");
        port = QString("%1://127.0.0.1:%2")
                   .arg(transport == Transport::Tcp ? "socket" : "rfc2217")
                   .arg(m_listener.serverPort());
        connect(&m_listener, &QTcpServer::newConnection, this, [this] { accept(); });
    }

    ~Server() override { closePty(); }

    void say(const QByteArray &bytes)
    {
        transmit(m_transport == Transport::Rfc2217 ? SimTelnet::doubled(bytes) : bytes);
    }

    void replug()
    {
        if (m_socket)
            m_socket->abort();
        if (m_transport == Transport::Pty)
            openPty();
    }

    SimChip chip;
    FaultyWire wire;
    QString port;
    qint64 bytesIn = 0;
    qint64 bytesOut = 0;

private:
    void accept()
    {
        QTcpSocket *socket = m_listener.nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        if (m_socket)
            m_socket->abort();
        m_socket = socket;
        m_telnet = {};
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
            const QByteArray bytes = socket->readAll();
            if (m_transport == Transport::Tcp) {
                serve(bytes);
                return;
            }
            for (const SimTelnet::Event &event : m_telnet.take(bytes)) {
                if (event.command.isEmpty())
                    serve(event.data);
                else
                    obey(event.command);
            }
        });
    }

    /// WILL is answered with DO and a baud rate with itself. The others set DTR and RTS.
    void obey(const QByteArray &command)
    {
        if (command.startsWith('\xfb'))
            transmit("\xff\xfd" + command.mid(1));
        if (command.startsWith("\xfa\x2c\x01"))
            transmit("\xff\xfa\x2c\x65" + command.mid(3) + "\xff\xf0");
        const char control = command.startsWith("\xfa\x2c\x05") ? command.back() : '\0';
        if (control == 8 || control == 9)
            m_holdsBoot = control == 8;
        if (control == 11) {
            m_holdsReset = true;
            chip.state = SimChip::State::Hung;
        }
        if (control == 12 && std::exchange(m_holdsReset, false))
            say(chip.reset(m_holdsBoot));
    }

    void serve(const QByteArray &bytes)
    {
        const FaultyWire::Passage in = wire.carry(bytes);
        bytesIn += in.bytes.size();
        const QByteArray answer = chip.receive(in.bytes);
        const FaultyWire::Passage out = wire.carry(in.disconnects ? QByteArray() : answer);
        bytesOut += out.bytes.size();
        if (const auto delay = in.delay + out.delay; delay.count() > 0)
            QThread::msleep(static_cast<unsigned long>(delay.count()));
        say(out.bytes);
        if (in.disconnects || out.disconnects)
            replug();
    }

    void transmit(QByteArrayView bytes)
    {
        if (m_socket) {
            m_socket->write(bytes.data(), bytes.size());
            m_socket->flush();
        }
#ifdef Q_OS_UNIX
        pollfd writable{m_master, POLLOUT, 0};
        while (m_master >= 0 && !bytes.isEmpty() && poll(&writable, 1, 1000) > 0) {
            const ssize_t written = write(m_master, bytes.data(), bytes.size());
            if (written < 0)
                break;
            bytes = bytes.sliced(written);
        }
#endif
    }

    /// Replaces the pseudo-terminal, as plugging in again would. A link keeps its name the same.
    void openPty()
    {
#ifdef Q_OS_UNIX
        const int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0)
            qFatal("The simulated board cannot open a pseudo-terminal.");
        const QByteArray name = ptsname(master);
        // Held open, or the master would report a hang-up between connections.
        const int slave = open(name.constData(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        tcgetattr(slave, &settings);
        cfmakeraw(&settings);
        tcsetattr(slave, TCSANOW, &settings);
        QFile::remove(port);
        QFile::link(QString::fromLocal8Bit(name), port);
        closePty();
        m_master = master;
        m_slave = slave;
        m_notifier = new QSocketNotifier(m_master, QSocketNotifier::Read, this);
        connect(m_notifier, &QSocketNotifier::activated, this, [this] {
            QByteArray bytes(4096, '\0');
            bytes.truncate(qMax<qsizetype>(0, read(m_master, bytes.data(), bytes.size())));
            serve(bytes);
        });
#else
        qFatal("There are no pseudo-terminals on this system.");
#endif
    }

    void closePty()
    {
#ifdef Q_OS_UNIX
        if (m_master < 0)
            return;
        m_notifier->setEnabled(false);
        m_notifier->deleteLater();
        close(m_slave);
        close(m_master);
#endif
    }

    Transport m_transport;
    QTcpServer m_listener;
    QPointer<QTcpSocket> m_socket;
    SimTelnet m_telnet;
    bool m_holdsBoot = false;
    bool m_holdsReset = false;
    QTemporaryDir m_folder;
    QSocketNotifier *m_notifier = nullptr;
    int m_master = -1;
    int m_slave = -1;
};

SimulatedBoard::SimulatedBoard(const Chip &chip, const QByteArray &flash, Transport transport)
    : m_context(std::make_unique<QObject>())
{
    m_context->moveToThread(&m_thread);
    m_thread.start();
    onThread([&] { m_server = std::make_unique<Server>(chip, flash, transport); });
}

SimulatedBoard::~SimulatedBoard()
{
    onThread([this] { m_server.reset(); });
    m_thread.quit();
    m_thread.wait();
}

void SimulatedBoard::onThread(const std::function<void()> &action) const
{
    QMetaObject::invokeMethod(m_context.get(), action, Qt::BlockingQueuedConnection);
}

void SimulatedBoard::withChip(const std::function<void(SimChip &)> &action) const
{
    onThread([&] { action(m_server->chip); });
}

QString SimulatedBoard::port() const
{
    return m_server->port;
}

QByteArray SimulatedBoard::flash() const
{
    QByteArray bytes;
    withChip([&](SimChip &chip) { bytes = chip.flash; });
    return bytes;
}

void SimulatedBoard::setFlash(const QByteArray &flash)
{
    withChip([&](SimChip &chip) { chip.flash = flash; });
}

void SimulatedBoard::setMac(const QString &mac)
{
    withChip([&](SimChip &chip) { chip.registers.setMac(mac); });
}

void SimulatedBoard::setSecurity(const SecurityState &security)
{
    withChip([&](SimChip &chip) { chip.setSecurity(security); });
}

void SimulatedBoard::setFaults(const Faults &faults)
{
    onThread([&] { m_server->wire.setFaults(faults); });
}

void SimulatedBoard::say(const QByteArray &bytes)
{
    onThread([&] { m_server->say(bytes); });
}

void SimulatedBoard::replug()
{
    onThread([this] { m_server->replug(); });
}

qint64 SimulatedBoard::bytesToChip() const
{
    qint64 count = 0;
    onThread([&] { count = m_server->bytesIn; });
    return count;
}

qint64 SimulatedBoard::bytesFromChip() const
{
    qint64 count = 0;
    onThread([&] { count = m_server->bytesOut; });
    return count;
}

void SimulatedBoard::resetCounts()
{
    onThread([this] { m_server->bytesIn = m_server->bytesOut = 0; });
}

} // namespace esparted::test
