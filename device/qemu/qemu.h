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

    enum class Use {
        InPlace, ///< QEMU changes the file, which must suit it.
        Copy,    ///< It gets a copy in the form that it needs, which lasts until the next start.
    };

    explicit Qemu(QObject *parent = nullptr);
    ~Qemu() override;

    /// Returns once it runs, or throws Failure. Stops an earlier run first.
    void start(const Chip &chip, const QString &image, Mode mode, Use use = Use::InPlace);
    /// Ends it in order, so that all flash writes are in the file.
    void stop();
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }

    /// socket://127.0.0.1:N while running in Download mode, else empty.
    QString port() const { return m_port; }
    /// The file that the last run was given.
    QString flashImage() const { return m_flashImage; }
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
    QString m_flashImage;
    QString m_port;
    bool m_isStarted = false;
};

} // namespace esparted
