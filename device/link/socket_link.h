#pragma once

#include "device/link/link.h"
#include "device/link/tcp.h"

#include <QUrl>

namespace esparted {

/// A bare TCP connection, as QEMU offers.
class SocketLink : public Link {
public:
    SocketLink(QString name, const QUrl &url);

    QString name() const override { return m_name; }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;

private:
    QString m_name;
    std::unique_ptr<TcpConnection> m_connection;
};

} // namespace esparted
