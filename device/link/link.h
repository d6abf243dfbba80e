#pragma once

#include "model/support/failure.h"

#include <QByteArray>
#include <QString>

#include <chrono>
#include <memory>

namespace esparted {

using Millis = std::chrono::milliseconds;

/// The rate at which every ROM loader is first spoken to.
constexpr int romBaudRate = 115200;

struct UsbId {
    static constexpr quint16 espressif = 0x303a;
    static constexpr quint16 siliconLabs = 0x10c4;
    static constexpr quint16 wch = 0x1a86;
    static constexpr quint16 ftdi = 0x0403;
    static constexpr quint16 serialJtag = 0x1001;

    quint16 vendor = 0;
    quint16 product = 0;

    /// The chip itself is the USB device, so the baud rate means nothing and a reset can take the port away.
    bool isNative() const { return vendor == espressif && (product == serialJtag || product < firstFirmwareProduct); }
    bool isSerialJtag() const { return vendor == espressif && product == serialJtag; }
    bool isOtg() const { return isNative() && !isSerialJtag(); }
    /// Made by Silicon Labs, WCH or FTDI, whose USB-to-serial bridges are the ones on ESP boards.
    bool isUsualBridge() const { return vendor == siliconLabs || vendor == wch || vendor == ftdi; }
    bool operator==(const UsbId &) const = default;

private:
    // A ROM's USB-OTG port has the chip's image id as its product id.
    static constexpr quint16 firstFirmwareProduct = 0x100;
};

/// The other end is gone: a pulled cable, a closed socket, or a USB device that restarts.
class LinkLost : public Failure {
public:
    explicit LinkLost(const QString &port);
};

class Trace;

/// Bytes, reset lines and time. Calls block and belong to one thread. Any of them may throw LinkLost.
class Link {
public:
    virtual ~Link() = default;

    virtual QString name() const = 0;
    virtual void send(QByteArrayView bytes) = 0;
    /// Whatever has arrived, as soon as there is something; empty after the timeout.
    virtual QByteArray receive(Millis timeout) = 0;

    /// False for a bare socket, which has neither a baud rate nor lines.
    virtual bool isSerial() const { return false; }
    virtual UsbId usbId() const { return {}; }
    /// Names the adapter from one run to the next. Empty if nothing does.
    virtual QString adapterId() const { return {}; }
    /// Null unless the link is being traced.
    virtual Trace *trace() { return nullptr; }

    // These return false where the link cannot do it.
    virtual bool setBaudRate(int /*rate*/) { return false; }
    virtual bool setDtr(bool /*asserted*/) { return false; }
    virtual bool setRts(bool /*asserted*/) { return false; }
    virtual bool setDtrAndRts(bool /*dtr*/, bool /*rts*/) { return false; }
    /// Closing the port will leave DTR and RTS as they are.
    virtual bool keepLinesOnClose() { return false; }
    /// One try at opening a port again that has vanished. It may come back under another name.
    virtual bool reopen() { return false; }

    virtual Millis now() const;
    virtual void sleep(Millis duration);
};

/// Opens a serial port, socket://HOST:PORT or rfc2217://HOST:PORT. With a `traceFile`, what happens on
/// the link is logged there. Throws Failure.
std::unique_ptr<Link> openLink(const QString &port, const QString &traceFile = {});

} // namespace esparted
