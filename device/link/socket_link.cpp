#include "device/link/socket_link.h"

#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {
constexpr int socketConnectMillis = 5000;
constexpr int socketSendMillis = 10000;
} // namespace

SocketLink::SocketLink(QString name, const QUrl &url) : m_name(std::move(name)), m_connection(tcp().newConnection())
{
    if (!m_connection->connectTo(url.host(), static_cast<quint16>(url.port()), socketConnectMillis))
        throw Failure(Failure::Io,
                      Tr::tr("Cannot connect to %1: %2.").arg(plainText(m_name), m_connection->errorString()),
                      Tr::tr("Check the address, and that QEMU or the serial server is running."));
}

void SocketLink::send(QByteArrayView bytes)
{
    if (!m_connection->send(bytes, socketSendMillis))
        throw LinkLost(m_name);
}

QByteArray SocketLink::receive(Millis timeout)
{
    const std::optional<QByteArray> bytes = m_connection->receive(static_cast<int>(timeout.count()));
    if (!bytes)
        throw LinkLost(m_name);
    return *bytes;
}

} // namespace esparted
