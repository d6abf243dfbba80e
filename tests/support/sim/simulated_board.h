#pragma once

#include "tests/support/sim/faulty_wire.h"
#include "tests/support/sim/sim_chip.h"

#include <QThread>

#include <functional>
#include <memory>

namespace esparted::test {

/// A simulated chip in download mode, served by its own thread. It takes one connection after another, and keeps its
/// state between them as a real chip does. All methods may be called while a connection is in use.
class SimulatedBoard {
public:
    enum class Transport {
        Tcp,
        Pty,     ///< A pseudo-terminal, which has no reset lines. Unix only.
        Rfc2217, ///< With reset lines.
    };

    /// The flash has the size of `flash`, which should be a power of two.
    SimulatedBoard(const Chip &chip, const QByteArray &flash, Transport transport = Transport::Tcp);
    ~SimulatedBoard();

    /// For Target::port. It stays the same after a disconnect.
    QString port() const;

    QByteArray flash() const;
    void setFlash(const QByteArray &flash);
    void setMac(const QString &mac);
    void setSecurity(const SecurityState &security);
    void setFaults(const Faults &faults);
    /// Sends bytes unasked, as firmware does.
    void say(const QByteArray &bytes);
    /// Drops the connection. A pseudo-terminal comes back as another device, behind the same port().
    void replug();
    /// Runs `action` on the board's thread, for all the rest.
    void withChip(const std::function<void(SimChip &)> &action) const;

    qint64 bytesToChip() const;
    qint64 bytesFromChip() const;
    qint64 bytesMoved() const { return bytesToChip() + bytesFromChip(); }
    void resetCounts();

private:
    class Server;
    void onThread(const std::function<void()> &action) const;

    QThread m_thread;
    std::unique_ptr<QObject> m_context;
    std::unique_ptr<Server> m_server;
};

} // namespace esparted::test
