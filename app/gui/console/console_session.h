#pragma once

#include "app/gui/device/device_session.h"
#include "device/qemu/qemu.h"

namespace esparted::gui {

/// The firmware's console: of the board, or of a copy of the open image in QEMU. Once it is on, it gives way to work
/// on the board and comes back by itself.
class ConsoleSession : public QObject {
    Q_OBJECT

public:
    explicit ConsoleSession(DeviceSession &session, QObject *parent = nullptr);

    /// For an image that does not tell its chip.
    void setAssumedChip(const Chip *chip) { m_assumedChip = chip; }
    bool isOn() const { return m_isOn; }
    bool usesQemu() const;
    /// Whether there is anything that could be started.
    bool canStart() const;
    /// By a change that is half written.
    bool isHeldBack() const;

    /// These two throw Failure if QEMU cannot run the image.
    void start();
    void bootCopyOf(const QString &image);
    void stop();
    void restartFirmware();
    /// Restarts the board, reports whether it comes up, and goes on listening.
    void checkBoot();
    /// For an image that has changed under a running QEMU.
    void followImage();
    void send(const QByteArray &bytes);
    void setBaudRate(int rate) { m_baudRate = rate; }

signals:
    void changed();
    void heard(const esparted::ConsoleSpans &spans);
    /// Of the program, not of the firmware.
    void remarked(const QString &text);
    void bootChecked(const esparted::BootReport &report);

private:
    void setOn(bool isOn);
    void listen(DeviceSession::Turn turn);
    void followSession();
    void tellOfRestart(bool wasRestarted);

    DeviceSession &m_session;
    Qemu m_qemu;
    ConsoleFilter m_filter;
    const Chip *m_assumedChip = nullptr;
    QString m_image;
    QByteArray m_unsent;
    int m_baudRate = romBaudRate;
    bool m_isOn = false;
    bool m_isListening = false;
    bool m_wantsRestart = false;
    bool m_wasInLoader = true;
};

} // namespace esparted::gui
