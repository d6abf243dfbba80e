#include "device/link/tcp.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace esparted {
namespace {

class QtTcpConnection : public TcpConnection {
public:
    bool connectTo(const QString &host, quint16 port, int timeoutMillis) override
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        m_socket.connectToHost(host, port);
        if (!m_socket.waitForConnected(timeoutMillis))
            return false;
        m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        return true;
    }

    bool send(QByteArrayView bytes, int timeoutMillis) override
    {
        if (!isConnected() || m_socket.write(bytes.data(), bytes.size()) < 0)
            return false;
        while (m_socket.bytesToWrite() > 0) {
            if (!m_socket.waitForBytesWritten(timeoutMillis))
                return false;
        }
        return true;
    }

    std::optional<QByteArray> receive(int timeoutMillis) override
    {
        if (m_socket.bytesAvailable() > 0 || m_socket.waitForReadyRead(timeoutMillis))
            return m_socket.readAll();
        return isConnected() ? std::optional(QByteArray()) : std::nullopt;
    }

    QString errorString() const override { return m_socket.errorString(); }

private:
    bool isConnected() const { return m_socket.state() == QAbstractSocket::ConnectedState; }

    QTcpSocket m_socket;
};

} // namespace

class QtTcp : public QObject, public Tcp {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID ESPARTED_TCP_IID)
    Q_INTERFACES(esparted::Tcp)

public:
    std::unique_ptr<TcpConnection> newConnection() const override { return std::make_unique<QtTcpConnection>(); }

    quint16 freeLoopbackPort(QString &error) const override
    {
        QTcpServer server;
        server.setProxy(QNetworkProxy::NoProxy);
        if (!server.listen(QHostAddress::LocalHost))
            error = server.errorString();
        return server.serverPort();
    }
};

} // namespace esparted

#include "qt_tcp.moc"
