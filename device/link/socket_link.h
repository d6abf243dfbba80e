#pragma once

#include "device/link/link.h"

#include <QTcpSocket>
#include <QUrl>

namespace esparted {

/// A bare TCP connection, as QEMU offers.
class SocketLink : public Link {
public:
    SocketLink(QString name, QUrl url);

    QString name() const override { return m_name; }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;
    bool reopen() override;

private:
    bool connectToServer();
    bool isConnected() const { return m_socket.state() == QAbstractSocket::ConnectedState; }

    QString m_name;
    QUrl m_url;
    QTcpSocket m_socket;
};

} // namespace esparted
