#include "device/loader/held_rates.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/sim/sim_opcodes.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace esparted;
using namespace esparted::test;

class BaudTest : public QObject {
    Q_OBJECT
    using Wiring = SimBench::Wiring;

    const QByteArray m_contents = seededBytes(256 * KB, 1);

private slots:
    void init() { QFile::remove(heldRatesPath()); }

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
            QVERIFY2(qAbs(bench.chip.baudRate - 921600) < 200 && bench.notices.isEmpty(), name);
        }
    }

    void theBaudRateFallsBack()
    {
        for (const bool useStub : {false, true}) {
            for (const auto limit : {&SimBench::fastestPortRate, &SimBench::fastestCleanRate,
                                     &SimBench::fastestAnswerRate, &SimBench::fastestWorkingRate}) {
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
        SimBench bench("esp32c3", m_contents);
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

    void anEsp32ThatHangsAtEveryRaisedRateEndsAtTheFirst()
    {
        SimBench bench("esp32", m_contents);
        bench.isSerial = false;
        bench.chip.reset(true);
        bench.chip.hangsAfterBaudChange = true;
        bench.target.baud = 460800;
        QCOMPARE(bench.connect()->read(0, 99), m_contents.first(99));
        QCOMPARE(bench.chip.baudRate, romBaudRate);
    }

    void onlyAProvenResetAllowsTheFastRate()
    {
        for (const bool printsBootLog : {true, false}) {
            for (const Wiring wiring : {Wiring::Classic, Wiring::None}) {
                SimBench bench("esp32c3", m_contents);
                bench.wiring = wiring;
                bench.chip.printsBootLog = printsBootLog;
                bench.chip.reset(true);
                bench.fastestWorkingRate = wiring == Wiring::None ? romBaudRate : 921600;
                const auto flash = bench.connect();
                QCOMPARE(flash->read(0, 9000), m_contents.first(9000));
                QCOMPARE(bench.chip.baudRate, bench.fastestWorkingRate);
                QCOMPARE(bench.notices.join(' ').contains("stays at 115200"), wiring == Wiring::None);
            }
        }
    }

    void buttonsPressedMeanwhileAreNoProof()
    {
        SimBench bench("esp32c3", m_contents);
        bench.wiring = Wiring::EnableOnly;
        bench.fastestWorkingRate = romBaudRate;
        bench.tamper = [&](QByteArray &) {
            bench.wiring = bench.clock > Millis(2500) && bench.chip.state == SimChip::State::Firmware
                               ? Wiring::Classic
                               : Wiring::EnableOnly;
        };
        QCOMPARE(bench.connect()->read(0, 99), m_contents.first(99));
        QCOMPARE(bench.chip.requestCounts[rom::ChangeBaudRate], 0);
    }

    void anEsp32TakesARateBackWhileItsButtonIsNoLongerHeld()
    {
        for (const bool useStub : {false, true}) {
            for (const auto limit : {&SimBench::fastestAnswerRate, &SimBench::fastestWorkingRate}) {
                SimBench bench("esp32", m_contents);
                bench.target.useStub = useStub;
                bench.holdBootUntilItAnswers();
                bench.*limit = 230400;
                const auto flash = bench.connect();
                QCOMPARE(flash->read(0, 9000), m_contents.first(9000));
                QCOMPARE(bench.chip.baudRate, 230400);
                QCOMPARE(flash->info().usesStub, useStub);
                QVERIFY(!bench.chip.registers.timerWatchdog());
            }
        }
    }

    void aRomThatComesBackAtTheRaisedRateIsRestartedOnceMore()
    {
        SimBench bench("esp32", m_contents);
        bench.holdBootUntilItAnswers();
        // The stub answers SYNC at that rate, but nothing that would stop the watchdog.
        bench.tamper = [&, releaseBoot = bench.tamper](QByteArray &bytes) {
            releaseBoot(bytes);
            if (bench.chip.isStub() && bench.chip.baudRate == 921600 && bytes.size() > 2 && bytes[2] == rom::WriteReg)
                bytes.clear();
        };
        const auto flash = bench.connect();
        QCOMPARE(flash->read(0, 99), m_contents.first(99));
        QCOMPARE(bench.chip.baudRate, 460800);
    }

    void aResetThatFailsWhenNeededIsNotTrustedAgain()
    {
        SimBench bench("esp32c3", m_contents);
        bench.adapterId = "a";
        bench.fastestWorkingRate = 230400;
        bench.holdBootUntilItAnswers();
        VERIFY_FAILS(Io, "no longer answers at 921600", bench.connect());
        bench.holdBootUntilItAnswers();
        QCOMPARE(bench.connect()->read(0, 99), m_contents.first(99));
        QCOMPARE(heldRate("a"), romBaudRate);
    }

    void aBoardThatLosesPowerLeavesNoRateBehind()
    {
        SimBench bench("esp32c3", m_contents);
        bench.adapterId = "a";
        auto flash = bench.connect();
        bench.wiring = Wiring::None;
        bench.chip.state = SimChip::State::Hung;
        VERIFY_FAILS(Io, "no answer", flash->read(0, 99));
        flash.reset();
        QVERIFY(!heldRate("a"));
    }

    void aChosenRateIsTakenBackWithoutAReset()
    {
        for (const bool useStub : {false, true}) {
            SimBench bench("esp32c3", m_contents);
            bench.wiring = Wiring::None;
            bench.chip.reset(true);
            bench.target = {.baud = 921600, .useStub = useStub};
            bench.fastestAnswerRate = 230400;
            auto flash = bench.connect();
            QCOMPARE(bench.chip.baudRate, 230400);
            bench.fastestAnswerRate = romBaudRate;
            QCOMPARE(flash->read(0, 99), m_contents.first(99));
            QCOMPARE(bench.chip.baudRate, romBaudRate);
            flash.reset();

            // A chip that hears nothing either is beyond that.
            bench.fastestWorkingRate = romBaudRate;
            VERIFY_FAILS(Io, "no longer answers at 921600", bench.connect());
        }
    }

    void whatHeldIsRememberedForThatAdapter()
    {
        const auto session = [this](const QString &adapter, int fastestClean, std::optional<int> chosen = {}) {
            SimBench bench("esp32", m_contents);
            bench.adapterId = adapter;
            bench.fastestCleanRate = fastestClean;
            bench.target.baud = chosen;
            const auto flash = bench.connect();
            flash->read(0, 16 * KB);
            const QString outcome = QString("%1 after %2").arg(bench.chip.baudRate).arg(bench.notices.size());
            flash->release();
            return outcome;
        };
        QCOMPARE(session("a", 230400), "230400 after 2");
        QCOMPARE(session("a", 230400), "230400 after 0");
        QCOMPARE(session("a", 921600, 921600), "921600 after 0");
        QCOMPARE(session("b", 460800, 921600), "460800 after 1");
        QCOMPARE(session("b", 921600), "921600 after 0");
    }

    void storedRatesOpenAndExpire()
    {
        const QString adapter = "10c4:ea60 0001@1-2:1.0";
        const QDate day(2026, 12, 21);
        rememberHeldRate(adapter, 460800, day);
        QCOMPARE(readFile(heldRatesPath(), KB), fixture("formats/rates-1.json"));
        QCOMPARE(heldRate(adapter, day.addDays(30)), 460800);
        QVERIFY(!heldRate(adapter, day.addDays(31)) && !heldRate("other", day));

        writeFile(heldRatesPath(), "{broken");
        QVERIFY(!heldRate(adapter, day));
        rememberHeldRate(adapter, 230400, day);
        QCOMPARE(heldRate(adapter, day), 230400);
        const QByteArray later = R"({"version": 2})";
        writeFile(heldRatesPath(), later);
        rememberHeldRate(adapter, 230400, day);
        QCOMPARE(readFile(heldRatesPath(), KB), later);
    }

    void theStatedRatesMatchTheSimulatedClock()
    {
        for (const bool useStub : {false, true}) {
            for (const Millis latency : {Millis(1), Millis(16)}) {
                SimBench bench("esp32c3", m_contents);
                bench.target = {.baud = 460800, .useStub = useStub};
                bench.latencyEachWay = latency;
                const auto flash = bench.connect();
                const auto shareOf = [&](qint64 rate, const std::function<void()> &work) {
                    const Millis start = bench.clock;
                    work();
                    return std::chrono::duration<double>(bench.clock - start).count() * double(rate) / (128 * KB);
                };
                const double read = shareOf(flash->info().readRate, [&] { flash->read(0, 128 * KB); });
                const double write =
                    shareOf(flash->info().writeRate, [&] { flash->write(0, m_contents.last(128 * KB)); });
                QVERIFY2(qAbs(read - 1) < 0.15 && qAbs(write - 1) < 0.15,
                         qPrintable(QString("%1 %2").arg(read).arg(write)));
            }
        }
    }

    void aFarStubStreamsWithoutGapsUntilAGlitch()
    {
        SimBench bench("esp32c3", m_contents);
        bench.target.baud = 460800;
        bench.latencyEachWay = Millis(16);
        const auto flash = bench.connect();
        const auto timeToRead = [&] {
            const Millis start = bench.clock;
            return flash->read(0, 64 * KB) == m_contents.first(64 * KB) ? bench.clock - start : Millis(0);
        };
        // The bytes need 1.43 s, and each wait 33 ms.
        const Millis streaming = timeToRead();
        QVERIFY(streaming > Millis(1430) && streaming < Millis(1550));
        bench.tamper = [isFirst = true](QByteArray &bytes) mutable {
            if (std::exchange(isFirst, false))
                bytes.clear();
        };
        QVERIFY(timeToRead() > Millis(3000));
        QVERIFY(timeToRead() > Millis(1900));
    }
};

ESPARTED_TEST(BaudTest)
#include "baud_test.moc"
