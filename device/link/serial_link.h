#pragma once

#include "device/link/link.h"
#include "device/link/ports.h"
#include "device/link/serial_port.h"

#include <functional>

namespace esparted {

class SerialLink : public Link {
public:
    using PortLister = std::function<QList<PortInfo>()>;

    explicit SerialLink(const QString &path, PortLister lister = listPorts);
    ~SerialLink() override;
    Q_DISABLE_COPY_MOVE(SerialLink)

    QString name() const override { return m_path; }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;

    bool isSerial() const override { return true; }
    UsbId usbId() const override;
    QString adapterId() const override;
    bool setBaudRate(int rate) override;
    bool setDtr(bool asserted) override;
    bool setRts(bool asserted) override;
    bool setDtrAndRts(bool dtr, bool rts) override;
    bool keepLinesOnClose() override;
    bool reopen() override;

private:
    SerialPort &port();
    bool isDone(PortChange change) const;

    QString m_path;
    PortLister m_lister;
    SerialPort m_port;
    std::optional<PortInfo> m_usbPort;
    bool m_dtr = false;
    bool m_keepsLines = false;
};

} // namespace esparted
