#pragma once

#include "model/chip/chips.h"

#include <QObject>
#include <QProcess>
#include <QTemporaryDir>

#include <memory>

namespace esparted {

/// Espressif's QEMU, running a flash image with no network. It stops when this object goes.
class Qemu : public QObject {
    Q_OBJECT

public:
    enum class Mode {
        Download, ///< In the ROM loader, behind port().
        Boot,     ///< Running the firmware, with a console.
    };

    explicit Qemu(QObject *parent = nullptr);
    ~Qemu() override;

    /// Returns once it runs, or throws Failure. QEMU changes the image in place. Stops an earlier run first.
    void start(const Chip &chip, const QString &flashImage, Mode mode);
    /// Ends it in order, so that all flash writes are in the file.
    void stop();
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }

    /// socket://127.0.0.1:N while running in Download mode, else empty.
    QString port() const { return m_port; }
    void type(const QByteArray &keys);

signals:
    void consoleOutput(const QByteArray &bytes);
    /// Once for each start() that returned. The reason is empty after stop().
    void stopped(const QString &reason);

private:
    void awaitListening(quint16 tcpPort);
    QString endReason();

    QProcess m_process;
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_port;
    bool m_isStarted = false;
};

} // namespace esparted
