#pragma once

#include "device/link/socket_link.h"
#include "device/link/telnet.h"

#include <optional>

namespace esparted {

/// A serial port behind a Telnet server, with its baud rate and lines (RFC 2217).
class Rfc2217Link : public Link {
public:
    Rfc2217Link(const QString &name, const QUrl &url);

    QString name() const override { return m_socket.name(); }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;

    bool isSerial() const override { return true; }
    QString adapterId() const override { return name(); }
    bool setBaudRate(int rate) override;
    bool setDtr(bool asserted) override;
    bool setRts(bool asserted) override;
    bool reopen() override;

private:
    bool negotiate();
    template <typename Condition>
    bool waitUntil(Millis timeout, Condition condition);
    void handle(const telnet::Message &message);
    void set(char setting, const QByteArray &value);

    SocketLink m_socket;
    telnet::Decoder m_decoder;
    QByteArray m_data;
    std::optional<bool> m_controlsPort;
    std::optional<QByteArray> m_confirmedRate;
};

} // namespace esparted
