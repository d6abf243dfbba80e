#pragma once

#include <QByteArray>
#include <QRandomGenerator>

#include <chrono>

namespace esparted::test {

/// What goes wrong on the wire, in both directions. Rates are chances for each byte.
struct Faults {
    quint32 seed = 1;
    double dropRate = 0;
    double corruptRate = 0;
    /// A late byte holds up all that follow it.
    double delayRate = 0;
    std::chrono::milliseconds delay{0};
    /// The plug is pulled, once, when this many more bytes have passed. Negative for never.
    qint64 disconnectAfter = -1;
};

class FaultyWire {
public:
    struct Passage {
        QByteArray bytes;
        std::chrono::milliseconds delay{0};
        bool disconnects = false;
    };

    void setFaults(const Faults &faults);
    Passage carry(QByteArrayView bytes);

private:
    bool happens(double rate) { return rate > 0 && m_random.generateDouble() < rate; }

    Faults m_faults;
    QRandomGenerator m_random;
};

} // namespace esparted::test
