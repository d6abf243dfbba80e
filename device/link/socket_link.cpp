#include "device/link/socket_link.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <QNetworkProxy>

namespace esparted {

namespace {
constexpr int socketConnectMillis = 5000;
constexpr int socketSendMillis = 10000;
} // namespace

SocketLink::SocketLink(QString name, QUrl url) : m_name(std::move(name)), m_url(std::move(url))
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    if (!connectToServer())
        throw Failure(Failure::Io, Tr::tr("Cannot connect to %1: %2.").arg(plainText(m_name), m_socket.errorString()),
                      Tr::tr("Check the address, and that QEMU or the serial server is running."));
}

bool SocketLink::connectToServer()
{
    m_socket.connectToHost(m_url.host(), static_cast<quint16>(m_url.port()));
    if (!m_socket.waitForConnected(socketConnectMillis))
        return false;
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return true;
}

bool SocketLink::reopen()
{
    m_socket.abort();
    return connectToServer();
}

void SocketLink::send(QByteArrayView bytes)
{
    if (!isConnected() || m_socket.write(bytes.data(), bytes.size()) < 0)
        throw LinkLost(m_name);
    while (m_socket.bytesToWrite() > 0) {
        if (!m_socket.waitForBytesWritten(socketSendMillis))
            throw LinkLost(m_name);
    }
}

QByteArray SocketLink::receive(Millis timeout)
{
    if (m_socket.bytesAvailable() > 0 || m_socket.waitForReadyRead(static_cast<int>(timeout.count())))
        return m_socket.readAll();
    if (!isConnected())
        throw LinkLost(m_name);
    return {};
}

} // namespace esparted
