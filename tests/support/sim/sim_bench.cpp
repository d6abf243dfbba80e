#include "tests/support/sim/sim_bench.h"

namespace esparted::test {

class SimBench::BenchLink : public Link {
public:
    explicit BenchLink(SimBench &bench) : m_bench(bench) {}

    QString name() const override { return "bench"; }
    bool isSerial() const override { return m_bench.isSerial; }
    UsbId usbId() const override { return m_bench.usbId; }
    QString adapterId() const override { return m_bench.adapterId; }
    Millis now() const override { return m_bench.clock; }

    void send(QByteArrayView bytes) override
    {
        requirePort();
        QByteArray sent = bytes.toByteArray();
        if (m_bench.tamper)
            m_bench.tamper(sent);
        m_bench.bytesSent += sent.size();
        // Acknowledgements and lone delimiters are shorter than any request.
        if (sent.size() >= 10)
            m_bench.requestsAhead += int(std::exchange(m_awaitsAnswer, true)) + int(sent.count('\xc0') > 2);
        m_hasSent = true;
        if (m_romLearnsRate && sent.contains("UUUU") && isSerial() && m_rate <= m_bench.fastestWorkingRate) {
            m_romLearnsRate = false;
            m_bench.chip.baudRate = m_rate;
        }
        const FaultyWire::Passage in = m_bench.wire.carry(sent);
        const bool wasInLoader = m_bench.chip.state != SimChip::State::Firmware;
        QByteArray answer = ratesAgree() ? m_bench.chip.receive(in.bytes) : QByteArray();
        if (m_rate > m_bench.fastestCleanRate && answer.size() > 70)
            answer.remove(answer.size() / 2, 1);
        if (m_rate > m_bench.fastestAnswerRate)
            answer.clear();
        const FaultyWire::Passage out = m_bench.wire.carry(answer);
        if (m_bench.latencyEachWay)
            deliverInTime(sent.size(), out.bytes);
        else
            deliver(out.bytes, in.delay + out.delay);
        if (std::exchange(m_bench.chip.registers.timerWasFed, false))
            m_watchdogTime.reset();
        const auto watchdog = m_bench.chip.registers.timerWatchdog();
        m_watchdogTime = watchdog ? m_watchdogTime.value_or(now() + *watchdog) : std::optional<Millis>();
        if (in.disconnects || out.disconnects)
            vanish(std::chrono::hours(1));
        if (wasInLoader && m_bench.chip.state == SimChip::State::Firmware)
            vanish(m_bench.portAbsence);
    }

    QByteArray receive(Millis timeout) override
    {
        requirePort();
        m_bench.bursts += std::exchange(m_hasSent, false);
        m_awaitsAnswer = false;
        if (m_arrivals.isEmpty() || m_arrivals.first().first > now() + timeout) {
            pass(timeout);
            requirePort();
            return {};
        }
        pass(std::max(m_arrivals.first().first - now(), Millis(0)));
        requirePort();
        m_bench.bytesReceived += m_arrivals.first().second.size();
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

    bool keepLinesOnClose() override
    {
        if (m_bench.canKeepLines)
            m_bench.lineLog << "keep";
        return m_bench.canKeepLines;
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

    /// Each direction carries one byte after another.
    void deliverInTime(qsizetype requestSize, const QByteArray &answer)
    {
        constexpr qsizetype partSize = 512;
        const double millisPerByte = 10000.0 / m_rate;
        const auto latency = double(m_bench.latencyEachWay.value_or(Millis(0)).count());
        m_sendingUntil = qMax(m_sendingUntil, double(now().count())) + double(requestSize) * millisPerByte;
        m_answeringUntil = qMax(m_answeringUntil, m_sendingUntil + latency);
        for (qsizetype at = 0; at < answer.size(); at += partSize) {
            const QByteArray part = answer.mid(at, partSize);
            m_answeringUntil += double(part.size()) * millisPerByte;
            m_arrivals.append({Millis(qRound64(m_answeringUntil + latency)), part});
        }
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
        if (!m_bench.outages.isEmpty() && now() >= m_bench.outages.first()) {
            m_bench.outages.removeFirst();
            vanish(Millis(1000));
        }
        if (m_watchdogTime && now() >= *m_watchdogTime) {
            m_watchdogTime.reset();
            if (m_bench.chip.registers.timerWatchdog()) {
                const QByteArray log = m_bench.chip.reset(true);
                deliver(ratesAgree() ? log : QByteArray(), Millis(0));
                m_romLearnsRate = true;
            }
        }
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
    bool m_hasSent = false;
    bool m_awaitsAnswer = false;
    double m_sendingUntil = 0;
    double m_answeringUntil = 0;
    int m_rate = romBaudRate;
    bool m_dtr = false;
    bool m_rts = false;
    bool m_loaderLatched = false;
    bool m_romLearnsRate = false; ///< From the first SYNC after the watchdog has restarted it.
    bool m_isOpen = true;
    Millis m_returnTime{0};
    std::optional<Millis> m_bootTime;
    std::optional<Millis> m_watchdogTime;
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

void SimBench::holdBootUntilItAnswers()
{
    wiring = Wiring::Classic;
    tamper = [this](const QByteArray &) { wiring = Wiring::EnableOnly; };
}

std::unique_ptr<Flash> SimBench::connect()
{
    return connectToChip(link(), target, progress, [this](const QString &name) {
        stubsAskedFor << name;
        return Stub{{{0x40380000, QByteArray(7000, 'c')}, {0x3fc90000, QByteArray(200, 'd')}}, 0x40380010};
    });
}

} // namespace esparted::test
