#pragma once

#include "device/link/link.h"

#include <memory>
#include <optional>

namespace esparted {

enum class PortChange { Done, Unsupported, PortGone };

/// A serial port as this system offers it: 8N1, without flow control. Calls block.
class SerialPort {
public:
    enum class Opening { Done, Missing, Denied, Failed };

    SerialPort();
    ~SerialPort();
    Q_DISABLE_COPY_MOVE(SerialPort)

    /// One spelling for those that the system takes alike, such as COM10 for com10: and \\.\COM10.
    static QString usualName(const QString &path);

    /// At the rate that was last set, at first the ROM's. Denied stands for busy too.
    Opening open(const QString &path);
    /// Why opening failed.
    QString errorString() const;
    bool isOpen() const;
    void close();
    /// Unix releases both lines when a port is closed, unless it is told otherwise. Windows cannot be told.
    static bool canKeepLinesOnClose();
    void closeKeepingLines();

    /// False if the port is gone, or takes nothing for a long time.
    bool write(QByteArrayView bytes);
    /// Whatever has arrived, as soon as there is something; empty after the timeout. Nothing if the port is gone.
    std::optional<QByteArray> read(Millis timeout);

    PortChange setBaudRate(int rate);
    PortChange setDtr(bool asserted);
    PortChange setRts(bool asserted);
    /// In one step, which Windows cannot do.
    PortChange setDtrAndRts(bool dtr, bool rts);

private:
    static constexpr int writeMillis = 10000;

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace esparted
