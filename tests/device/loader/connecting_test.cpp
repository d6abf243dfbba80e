#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/sim/sim_opcodes.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ConnectingTest : public QObject {
    Q_OBJECT
    using State = SimChip::State;
    using Wiring = SimBench::Wiring;

    const QByteArray m_contents = seededBytes(256 * KB, 1);
    const UsbId m_serialJtag{0x303a, 0x1001};

private slots:
    void slowBoardsGetALongerReset()
    {
        for (const bool together : {true, false}) {
            SimBench bench("esp32", m_contents);
            bench.setsLinesTogether = together;
            bench.enableRiseTime = Millis(300);
            QCOMPARE(bench.connect()->read(0, 4), m_contents.first(4));
            QVERIFY(bench.lineLog.contains("550"));
        }
    }

    void serialJtagHasItsWatchdogsQuieted()
    {
        for (const char *name :
             {"esp32s3", "esp32c3", "esp32c5", "esp32c6", "esp32c61", "esp32h2", "esp32h21", "esp32h4", "esp32p4"}) {
            SimBench bench(name, m_contents);
            bench.usbId = m_serialJtag;
            bench.wiring = Wiring::SerialJtag;
            const auto flash = bench.connect();
            QVERIFY2(bench.chip.registers.watchdogsAreQuiet(), name);
            QCOMPARE(bench.chip.requestCounts[rom::ChangeBaudRate], 0);
            QVERIFY(flash->release());
            QCOMPARE(bench.chip.state, State::Firmware);
        }
    }

    void theUsbResetCanBeForced()
    {
        SimBench bench("esp32c3", m_contents);
        bench.wiring = Wiring::SerialJtag;
        bench.target.before = ResetBefore::Usb;
        bench.connect();
        QVERIFY(bench.lineLog.join(' ').startsWith("R0 D0 100 D1 R0 100 R1 D0 R1"));
    }

    void anOtgPortVanishesAndReturns()
    {
        SimBench bench("esp32s2", m_contents);
        bench.usbId = {0x303a, 2};
        bench.portAbsence = Millis(1500);
        const auto flash = bench.connect();
        flash->write(0, m_contents.last(16 * KB));
        QCOMPARE(bench.chip.largestBlock, 2 * KB);
        QCOMPARE(bench.mostBytesAhead, 0);
        bench.wiring = Wiring::None;
        QVERIFY(flash->release());
        QCOMPARE(bench.chip.state, State::Firmware);

        bench.wiring = Wiring::Classic;
        bench.portAbsence = Millis(60000);
        VERIFY_FAILS(Io, "was lost", bench.connect());
    }

    void manualBootWorksAndIsNotReportedAsRestarted()
    {
        SimBench bench("esp32", m_contents);
        bench.wiring = Wiring::None;
        VERIFY_FAILS(Io, "BOOT button", bench.connect());
        QVERIFY(bench.clock < Millis(9000));
        bench.chip.reset(true);
        QVERIFY(!bench.connect()->release());
        QVERIFY(bench.connect()->info().usesStub);
    }

    void theBootLogTellsWhatIsWrong()
    {
        SimBench bench("esp32", m_contents);
        bench.wiring = Wiring::EnableOnly;
        VERIFY_FAILS(Io, "starts its firmware", bench.connect());
        bench.wiring = Wiring::Classic;
        bench.tamper = [](QByteArray &bytes) { bytes.clear(); };
        VERIFY_FAILS(Io, "RX pin", bench.connect());
    }

    void aSilentSocketFailsPromptly()
    {
        SimBench bench("esp32", m_contents);
        bench.isSerial = false;
        VERIFY_FAILS(Io, "download mode first", bench.connect());
        QVERIFY(bench.clock < Millis(4000));
    }

    void connectingCanBeCancelled()
    {
        SimBench bench("esp32", m_contents);
        bench.wiring = Wiring::None;
        bench.tamper = [&](QByteArray &) { bench.progress.cancel(); };
        VERIFY_FAILS(Cancelled, "Cancelled", bench.connect());
        QVERIFY(bench.clock < Millis(1000));
    }

    void aLoaderLeftRunningIsPickedUp()
    {
        for (const bool useStub : {false, true}) {
            SimBench bench("esp32", m_contents);
            bench.target = {.useStub = useStub, .after = ResetAfter::NoneKeepingStub};
            QVERIFY(!bench.connect()->release());
            bench.lineLog.clear();
            bench.target = {.useStub = false, .before = ResetBefore::None};
            // This one is dropped without release().
            QCOMPARE(bench.connect()->info().usesStub, useStub);
            bench.chip.requestCounts.clear();
            bench.target = {.baud = romBaudRate, .useStub = false, .before = ResetBefore::NoneWithoutSync};
            QCOMPARE(bench.connect()->info().usesStub, useStub);
            QCOMPARE(bench.chip.requestCounts[rom::Sync], 0);
            QCOMPARE(bench.lineLog.filter("R"), QStringList());
        }
    }

    void eachWayOfLeavingEndsInItsState()
    {
        const QList<std::pair<ResetAfter, State>> cases{{ResetAfter::Hard, State::Firmware},
                                                        {ResetAfter::Watchdog, State::Firmware},
                                                        {ResetAfter::None, State::Rom},
                                                        {ResetAfter::NoneKeepingStub, State::Stub}};
        for (const Chip &chip : allChips()) {
            for (const auto &[after, state] : cases) {
                SimBench bench(chip.target, m_contents);
                bench.target.after = after;
                bench.chip.printsBootLog = chip.imageId % 2 == 0;
                const auto flash = bench.connect();
                QCOMPARE(flash->release(), state == State::Firmware);
                QCOMPARE(bench.chip.state, state);
                VERIFY_FAILS(Io, "connect again", flash->read(0, 4));
            }
        }
    }

    void theWatchdogNeedsNoLines()
    {
        for (const char *name :
             {"esp32s2", "esp32s3", "esp32s31", "esp32c2", "esp32c3", "esp32c5", "esp32c61", "esp32p4"}) {
            SimBench bench(name, m_contents);
            bench.isSerial = false;
            bench.chip.reset(true);
            bench.target.after = ResetAfter::Watchdog;
            QVERIFY2(bench.connect()->release() && bench.chip.state == State::Firmware, name);
        }
    }

    void aStubThatHangsGivesWayToTheRom()
    {
        SimBench bench("esp32", m_contents);
        bench.chip.stubHangs = true;
        QVERIFY(!bench.connect()->info().usesStub);
        QVERIFY(bench.notices.join(' ').contains("ROM loader"));
        bench.isSerial = false;
        bench.target.useStub = true;
        VERIFY_FAILS(Io, "without the stub", bench.connect());
    }

    void aBuildWithoutStubsUsesTheRom()
    {
        SimBench bench("esp32c3", m_contents);
        const auto none = [](const QString &) { return std::optional<Stub>(); };
        QCOMPARE(connectToChip(bench.link(), {}, bench.progress, none)->read(0, 99), m_contents.first(99));
        QCOMPARE(bench.notices, QStringList());
    }

    void misjudgedCrystalsAreMadeUpFor()
    {
        using Words = QList<std::pair<quint32, quint32>>;
        const QList<std::tuple<const char *, double, Words>> cases{
            {"esp32", 27.5 / 26, {{0x3ff5f06c, 550 << 7}, {0x3ff5a010, 128}}},
            {"esp32c2", 40.0 / 26, {{0x60000014, 226}}},
            {"esp32c5", 40.0 / 48, {{0x60000014, 417}, {0x60096110, 40 << 24}}}};
        for (const auto &[name, error, words] : cases) {
            SimBench bench(name, m_contents);
            bench.target.useStub = false;
            bench.chip.crystalError = error;
            for (const auto &[address, value] : words)
                bench.chip.registers.write(address, value);
            const auto flash = bench.connect();
            QVERIFY2(qAbs(bench.chip.baudRate - 460800) < 100 && bench.notices.isEmpty(), name);
        }
    }

    void theBaudRateFallsBack()
    {
        for (const bool useStub : {false, true}) {
            for (const auto limit :
                 {&SimBench::fastestPortRate, &SimBench::fastestCleanRate, &SimBench::fastestWorkingRate}) {
                SimBench bench("esp32c3", m_contents);
                bench.target = {.baud = 921600, .useStub = useStub};
                bench.*limit = 230400;
                const auto flash = bench.connect();
                QCOMPARE(flash->read(0, 16 * KB), m_contents.first(16 * KB));
                QCOMPARE(bench.chip.baudRate, 230400);
                QVERIFY(bench.notices.value(1).contains("230400 baud"));
            }
        }
    }

    void oddBaudRatesAreKeptOrRefused()
    {
        SimBench bench("esp32", m_contents);
        bench.target.baud = 9600;
        QVERIFY(bench.connect()->info().readRate < KB);
        QCOMPARE(bench.chip.requestCounts[rom::ChangeBaudRate], 0);
        bench.target.baud = 0;
        VERIFY_FAILS(Invalid, "0 baud", bench.connect());
        bench.isSerial = false;
        bench.chip.hangsAfterBaudChange = true;
        bench.target.baud = 460800;
        VERIFY_FAILS(Io, "lower baud rate", bench.connect());
    }
};

ESPARTED_TEST(ConnectingTest)
#include "connecting_test.moc"
