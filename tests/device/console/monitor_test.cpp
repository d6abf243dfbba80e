#include "device/console/monitor.h"
#include "model/support/bytes.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class MonitorTest : public QObject {
    Q_OBJECT
    using Transport = SimulatedBoard::Transport;
    using Update = Monitor::Update;

    static bool pollUntil(Monitor &monitor, const std::function<bool(const Update &)> &isDone)
    {
        for (int polls = 0; polls < 1000; ++polls) {
            if (isDone(monitor.poll(Millis(20))))
                return true;
        }
        return false;
    }

    static bool hears(Monitor &monitor, const QString &text)
    {
        return pollUntil(monitor, [&](const Update &) { return monitor.history().text().contains(text); });
    }

private slots:
    void survivesAReplug_data()
    {
        QTest::addColumn<Transport>("transport");
        QTest::newRow("socket") << Transport::Tcp;
        QTest::newRow("rfc2217") << Transport::Rfc2217;
#ifdef Q_OS_UNIX
        QTest::newRow("pty") << Transport::Pty;
#endif
    }

    void survivesAReplug()
    {
        QFETCH(Transport, transport);
        SimulatedBoard board(*chipNamed("esp32c3"), erased(MB), transport);
        board.withChip([](SimChip &chip) {
            chip.reset(false);
            chip.firmwareAnswer = "answer\x1b]";
        });
        const auto link = openLink(board.port());
        Monitor monitor(*link, romBaudRate);
        monitor.begin();
        QVERIFY(monitor.send("a") && hears(monitor, "answer"));
        board.replug();
        QVERIFY(pollUntil(monitor, [](const Update &update) { return update.event == Update::PortLost; }));
        QVERIFY(!monitor.send("lost"));
        QVERIFY(pollUntil(monitor, [](const Update &update) { return update.event == Update::PortReturned; }));
        QVERIFY(monitor.send("\xff") && hears(monitor, "answer\nanswer"));
        QByteArray input;
        board.withChip([&](SimChip &chip) { input = chip.firmwareInput; });
        QCOMPARE(input, "a\xff");
    }

    void survivesAResetThatTakesThePortAway()
    {
        SimBench bench("esp32s3", erased(MB));
        bench.usbId = {0x303a, 0x1001};
        bench.wiring = SimBench::Wiring::SerialJtag;
        bench.portAbsence = Millis(8000);
        bench.chip.firmwareAnswer = "still here";
        const auto link = bench.link();
        Monitor monitor(*link, romBaudRate);
        monitor.begin();
        QVERIFY(monitor.resetChip());
        QVERIFY(pollUntil(monitor, [](const Update &update) { return update.event == Update::PortReturned; }));
        QVERIFY(monitor.send("?") && hears(monitor, "still here"));
    }

    void aRateThatThePortLacksIsRefused()
    {
        SimBench bench("esp32", erased(MB));
        const auto link = bench.link();
        VERIFY_FAILS(Invalid, "cannot run at", Monitor(*link, 9000000).begin());
    }
};

ESPARTED_TEST(MonitorTest)
#include "monitor_test.moc"
