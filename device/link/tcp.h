#pragma once

#include <QByteArray>
#include <QString>
#include <QtPlugin>

#include <memory>
#include <optional>

namespace esparted {

/// One blocking TCP connection. Nothing throws, since these calls cross into the plug-in.
class TcpConnection {
public:
    virtual ~TcpConnection() = default;

    virtual bool connectTo(const QString &host, quint16 port, int timeoutMillis) = 0;
    virtual bool send(QByteArrayView bytes, int timeoutMillis) = 0;
    /// Empty after the timeout, and nothing once the other end is gone.
    virtual std::optional<QByteArray> receive(int timeoutMillis) = 0;
    virtual QString errorString() const = 0;
};

/// What we use of QtNetwork. It is a plug-in because QtNetwork brings ten more libraries, which would slow the
/// start of every command that opens no socket.
class Tcp {
public:
    virtual ~Tcp() = default;

    virtual std::unique_ptr<TcpConnection> newConnection() const = 0;
    /// Zero, with the reason in `error`, if there is none.
    virtual quint16 freeLoopbackPort(QString &error) const = 0;
};

/// Loads the plug-in on first use. Throws Failure::Io.
const Tcp &tcp();

} // namespace esparted

#define ESPARTED_TCP_IID "esparted.Tcp/1"
Q_DECLARE_INTERFACE(esparted::Tcp, ESPARTED_TCP_IID)
