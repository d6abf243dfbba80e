#pragma once

#include "device/loader/chip_flash.h"
#include "tests/support/sim/faulty_wire.h"
#include "tests/support/sim/sim_chip.h"

#include <QStringList>

namespace esparted::test {

/// A simulated chip on a serial link with reset lines, a baud rate and a clock of its own, all on the caller's
/// thread: timeouts cost no waiting. The chip starts out running its firmware.
class SimBench {
public:
    enum class Wiring {
        None,       ///< The lines lead nowhere.
        EnableOnly, ///< The chip restarts, but never into the loader.
        Classic,
        SerialJtag,
    };

    SimBench(const char *chipName, const QByteArray &flash);

    /// Uploads a made-up stub, so that it works in a build without the real ones.
    std::unique_ptr<Flash> connect();
    std::unique_ptr<Link> link();
    /// Only EN is wired, and someone holds BOOT for the next reset. It replaces `tamper`.
    void holdBootUntilItAnswers();

    SimChip chip;
    FaultyWire wire;
    Target target;
    Progress progress;

    bool isSerial = true;
    UsbId usbId;
    QString adapterId;
    Wiring wiring = Wiring::Classic;
    bool setsLinesTogether = true;
    bool canKeepLines = true;
    Millis enableRiseTime{0}; ///< BOOT must be held this long after EN is released.
    Millis portAbsence{0};    ///< How long the port is gone after each restart.
    int fastestPortRate = 3000000;
    int fastestCleanRate = 3000000;   ///< Above it, long bursts from the chip arrive damaged.
    int fastestAnswerRate = 3000000;  ///< Above it, the chip hears but is not heard.
    int fastestWorkingRate = 3000000; ///< Above it, nothing gets through.
    /// With it, bytes also take their time on the wire, and arrive in parts.
    std::optional<Millis> latencyEachWay;
    /// The port vanishes for a second at each of these times.
    QList<Millis> outages;
    /// May change what is about to be sent.
    std::function<void(QByteArray &)> tamper;

    Millis clock{0};
    QStringList notices;
    QStringList stubsAskedFor;
    QStringList lineLog; ///< "D1", "R0", "D1R0", "keep" and waits such as "100".
    int bursts = 0;      ///< How often the client waited for the chip after sending.
    qint64 bytesSent = 0;
    qint64 bytesReceived = 0;
    int requestsAhead = 0; ///< Sent while an earlier one had not been waited for.

private:
    class BenchLink;
};

} // namespace esparted::test
