#include "tests/support/sim/sim_bench.h"

namespace esparted::test {

class SimBench::BenchLink : public Link {
public:
    explicit BenchLink(SimBench &bench) : m_bench(bench) {}

    QString name() const override { return "bench"; }
    bool isSerial() const override { return m_bench.isSerial; }
    UsbId usbId() const override { return m_bench.usbId; }
    Millis now() const override { return m_bench.clock; }

    void send(QByteArrayView bytes) override
    {
        requirePort();
        QByteArray sent = bytes.toByteArray();
        if (m_bench.tamper)
            m_bench.tamper(sent);
        m_bench.bytesSent += sent.size();
        m_unanswered += sent;
        const FaultyWire::Passage in = m_bench.wire.carry(sent);
        const bool wasInLoader = m_bench.chip.state != SimChip::State::Firmware;
        QByteArray answer = ratesAgree() ? m_bench.chip.receive(in.bytes) : QByteArray();
        if (m_rate > m_bench.fastestCleanRate && answer.size() > 70)
            answer.remove(answer.size() / 2, 1);
        const FaultyWire::Passage out = m_bench.wire.carry(answer);
        deliver(out.bytes, in.delay + out.delay);
        if (in.disconnects || out.disconnects)
            vanish(std::chrono::hours(1));
        if (wasInLoader && m_bench.chip.state == SimChip::State::Firmware)
            vanish(m_bench.portAbsence);
    }

    QByteArray receive(Millis timeout) override
    {
        requirePort();
        if (!m_unanswered.isEmpty())
            ++m_bench.bursts;
        if (m_unanswered.count('\xc0') > 2)
            m_bench.mostBytesAhead = qMax<qint64>(m_bench.mostBytesAhead, m_unanswered.size());
        m_unanswered.clear();
        if (m_arrivals.isEmpty() || m_arrivals.first().first > now() + timeout) {
            pass(timeout);
            return {};
        }
        pass(std::max(m_arrivals.first().first - now(), Millis(0)));
        return m_arrivals.takeFirst().second;
    }

    void sleep(Millis duration) override
    {
        m_bench.lineLog << QString::number(duration.count());
        pass(duration);
    }

    bool setBaudRate(int rate) override
    {
        if (!isSerial() || rate > m_bench.fastestPortRate)
            return false;
        m_rate = rate;
        return true;
    }

    bool setDtr(bool asserted) override { return setLines(asserted, m_rts, QString("D%1").arg(asserted)); }
    bool setRts(bool asserted) override { return setLines(m_dtr, asserted, QString("R%1").arg(asserted)); }
    bool setDtrAndRts(bool dtr, bool rts) override
    {
        return m_bench.setsLinesTogether && setLines(dtr, rts, QString("D%1R%2").arg(dtr).arg(rts));
    }

    bool reopen() override
    {
        m_isOpen = now() >= m_returnTime;
        return m_isOpen;
    }

private:
    void requirePort() const
    {
        if (!m_isOpen)
            throw LinkLost(name());
    }

    bool ratesAgree() const
    {
        return !isSerial() || usbId().isNative() ||
               (m_rate <= m_bench.fastestWorkingRate &&
                (m_rate < romBaudRate || qAbs(m_rate - m_bench.chip.baudRate) < m_rate / 50));
    }

    void deliver(const QByteArray &bytes, Millis delay)
    {
        const Millis earliest = m_arrivals.isEmpty() ? now() : m_arrivals.last().first;
        if (!bytes.isEmpty())
            m_arrivals.append({std::max(earliest, now() + Millis(1) + delay), bytes});
    }

    void vanish(Millis duration)
    {
        if (duration == Millis(0))
            return;
        m_isOpen = false;
        m_returnTime = now() + duration;
        m_arrivals.clear();
    }

    void pass(Millis duration)
    {
        m_bench.clock += duration;
        if (m_bootTime && now() >= *m_bootTime) {
            m_bootTime.reset();
            const bool wantsLoader = m_bench.wiring == Wiring::SerialJtag ? std::exchange(m_loaderLatched, false)
                                                                          : m_bench.wiring == Wiring::Classic && m_dtr;
            deliver(m_bench.chip.reset(wantsLoader), Millis(0));
            vanish(m_bench.portAbsence);
        }
    }

    /// Two transistors pull EN low for RTS alone, and BOOT low for DTR alone.
    bool setLines(bool dtr, bool rts, const QString &entry)
    {
        if (!isSerial())
            return false;
        requirePort();
        m_bench.lineLog << entry;
        const bool wasHeld = m_rts && !m_dtr;
        const bool isHeld = rts && !dtr;
        if (dtr && !rts && !m_bootTime)
            m_loaderLatched = true;
        if (!dtr && !rts && !wasHeld && !m_bootTime)
            m_loaderLatched = false;
        m_dtr = dtr;
        m_rts = rts;
        if (m_bench.wiring != Wiring::None && isHeld)
            m_bench.chip.state = SimChip::State::Hung;
        if (m_bench.wiring != Wiring::None && wasHeld && !isHeld)
            m_bootTime = now() + m_bench.enableRiseTime;
        return true;
    }

    SimBench &m_bench;
    QList<std::pair<Millis, QByteArray>> m_arrivals;
    QByteArray m_unanswered;
    int m_rate = romBaudRate;
    bool m_dtr = false;
    bool m_rts = false;
    bool m_loaderLatched = false;
    bool m_isOpen = true;
    Millis m_returnTime{0};
    std::optional<Millis> m_bootTime;
};

SimBench::SimBench(const char *chipName, const QByteArray &flash) : chip(*chipNamed(chipName), flash)
{
    chip.reset(false);
    progress.onNotice = [this](const QString &notice) { notices << notice; };
}

std::unique_ptr<Link> SimBench::link()
{
    return std::make_unique<BenchLink>(*this);
}

std::unique_ptr<Flash> SimBench::connect()
{
    return connectToChip(link(), target, progress, [this](const QString &name) {
        stubsAskedFor << name;
        return Stub{{{0x40380000, QByteArray(7000, 'c')}, {0x3fc90000, QByteArray(200, 'd')}}, 0x40380010};
    });
}

} // namespace esparted::test
