#pragma once

#include "device/link/link.h"

#include <QSerialPort>

namespace esparted {

class SerialLink : public Link {
public:
    explicit SerialLink(QString path);

    QString name() const override { return m_path; }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;

    bool isSerial() const override { return true; }
    UsbId usbId() const override { return m_usbId; }
    bool setBaudRate(int rate) override;
    bool setDtr(bool asserted) override;
    bool setRts(bool asserted) override;
    bool setDtrAndRts(bool dtr, bool rts) override;
    bool reopen() override;

private:
    QSerialPort::SerialPortError open();
    Failure openFailure(QSerialPort::SerialPortError error) const;
    void beginCall();
    bool lineWasSet(bool succeeded) const;

    QString m_path;
    QSerialPort m_port;
    UsbId m_usbId;
    bool m_dtr = false;
};

} // namespace esparted
