#include "device/loader/overheard.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/sim/sim_opcodes.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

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

    void sevenResetsAreTriedOnEverySystem()
    {
        // Windows cannot set both lines in one step.
        for (const bool together : {true, false}) {
            SimBench bench("esp32", m_contents);
            bench.setsLinesTogether = together;
            bench.wiring = Wiring::EnableOnly;
            VERIFY_FAILS(Io, "BOOT button", bench.connect());
            QCOMPARE(bench.lineLog.filter(QRegularExpression("^5+0$")).join(' '), "50 550 50 550 50 550 50");
        }
    }

    void aPortLostAtAnyMomentOfEnteringIsAwaited()
    {
        for (const ResetBefore before : {ResetBefore::Default, ResetBefore::None}) {
            for (Millis moment{0}; moment < Millis(9000); moment += Millis(70)) {
                // Someone presses the buttons, and the chip's port goes down and comes back in the ROM.
                SimBench bench("esp32s3", m_contents);
                bench.usbId = m_serialJtag;
                bench.wiring = Wiring::None;
                bench.target.before = before;
                bench.outages = {moment};
                bench.tamper = [&](QByteArray &) {
                    if (bench.outages.isEmpty() && bench.chip.state == State::Firmware)
                        bench.chip.reset(true);
                };
                const auto failure = failureOf([&] { bench.connect(); });
                QVERIFY2(!failure || !bench.outages.isEmpty(), qPrintable(QString::number(moment.count())));
            }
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
        QVERIFY(bench.clock < Millis(10000));
        bench.chip.reset(true);
        QVERIFY(!bench.connect()->release());
        QVERIFY(bench.connect()->info().usesStub);
    }

    void eachReasonForNoAnswerIsNamed()
    {
        SimBench bench("esp32", m_contents);
        bench.wiring = Wiring::None;
        VERIFY_FAILS(Io, "only silence", bench.connect());
        bench.chip.firmwareAnswer = "\x1b[0;32mI (5120) sensor: 21.5 C\x1b[0m\r\n";
        VERIFY_FAILS(Io, "Firmware is talking", bench.connect());
        bench.chip.firmwareAnswer = "I (5120) 传感器: 温度正常，正在连接网络\r\n";
        VERIFY_FAILS(Io, "Firmware is talking", bench.connect());
        bench.chip.firmwareAnswer = seededBytes(40, 3);
        VERIFY_FAILS(Io, "only noise", bench.connect());
        // However much the firmware says after its boot log.
        bench.chip.firmwareAnswer = QByteArray(5000, 'x');
        bench.wiring = Wiring::EnableOnly;
        VERIFY_FAILS(Io, "wrong boot mode (0x13)", bench.connect());
        bench.wiring = Wiring::Classic;
        bench.tamper = [](QByteArray &bytes) { bytes.clear(); };
        VERIFY_FAILS(Io, "RX pin", bench.connect());
    }

    void aBootLogIsFoundWhereverItIsCut()
    {
        const QByteArray log = "rst:0x1 (POWERON),boot:0x13 (DOWNLOAD(UART0))\r\nwaiting for download\r\n";
        for (qsizetype cut = 0; cut <= log.size(); ++cut) {
            Overheard heard;
            heard.add(log.first(cut));
            heard.add(log.sliced(cut));
            heard.add("more");
            QCOMPARE(heard.banners(), 1);
            QCOMPARE(heard.bootMode(), "0x13");
        }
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

    void aFaultyStubGivesWayToTheRom()
    {
        using enum SimChip::StubFault;
        for (const SimChip::StubFault fault : {Silent, NoFlashId, FailsToRead, HangsOnFlash}) {
            for (const char *name : {"esp32", "esp32s3"}) {
                SimBench bench(name, m_contents);
                bench.chip.stubFault = fault;
                const auto flash = bench.connect();
                QVERIFY(!flash->info().usesStub);
                QCOMPARE(flash->read(0, 99), m_contents.first(99));
                QVERIFY(bench.notices.join(' ').contains("ROM loader"));
            }
        }
    }

    void anEsp32NeedsNoLinesToLeaveAFaultyStub()
    {
        using enum SimChip::StubFault;
        for (const SimChip::StubFault fault : {None, Silent, NoFlashId, FailsToRead, HangsOnFlash}) {
            for (const int setting : {0, 1, 2, 3}) {
                SimBench bench("esp32", m_contents);
                bench.wiring = Wiring::None;
                bench.isSerial = setting != 1;
                bench.chip.printsBootLog = setting != 2;
                bench.target.useStub = true;
                bench.chip.reset(true);
                bench.chip.stubFault = fault;
                if (setting == 3)
                    bench.holdBootUntilItAnswers();
                const auto flash = bench.connect();
                QCOMPARE(flash->info().usesStub, fault == None);
                QCOMPARE(bench.notices.join(' ').contains("ROM loader"), fault != None);
                QCOMPARE(flash->read(0, 99), m_contents.first(99));
                QVERIFY(!bench.chip.registers.timerWatchdog());
            }
        }
    }

    void otherChipsWithoutLinesAreToldToLeaveTheStubOut()
    {
        for (const SimChip::StubFault fault : {SimChip::StubFault::Silent, SimChip::StubFault::NoFlashId}) {
            SimBench bench("esp32c3", m_contents);
            bench.wiring = Wiring::None;
            bench.chip.reset(true);
            bench.chip.stubFault = fault;
            VERIFY_FAILS(Io, "without the stub", bench.connect());
            QVERIFY(bench.chip.state != State::Stub);
        }
    }

    void noErrorLeavesTheChipInTheStub()
    {
        for (const ResetAfter after : {ResetAfter::Hard, ResetAfter::None, ResetAfter::NoneKeepingStub}) {
            const State end = after == ResetAfter::Hard ? State::Firmware : State::Rom;
            SimBench bench("esp32c3", m_contents);
            bench.target.after = after;
            bench.chip.wornAddress = 0;
            VERIFY_FAILS(Io, "does not hold", bench.connect()->write(0, QByteArray(sectorSize, 'x')));
            QCOMPARE(bench.chip.state, end);
            bench.chip.registers.jedecId = 0xffffff;
            VERIFY_FAILS(Io, "its flash does not", bench.connect());
            QCOMPARE(bench.chip.state, end);
        }
    }

    void withoutLinesAnErrorLeavesTheStubByAWatchdogOrSaysSo()
    {
        const QList<std::tuple<const char *, ResetAfter, State>> cases{
            {"esp32", ResetAfter::Hard, State::Rom},
            {"esp32", ResetAfter::NoneKeepingStub, State::Rom},
            {"esp32c3", ResetAfter::Hard, State::Firmware},
            // Its watchdog would start the firmware, which was not wanted.
            {"esp32c3", ResetAfter::None, State::Stub},
            {"esp32c6", ResetAfter::Hard, State::Stub}};
        for (const auto &[name, after, end] : cases) {
            for (const bool isSerial : {true, false}) {
                SimBench bench(name, m_contents);
                bench.wiring = Wiring::None;
                bench.isSerial = isSerial;
                bench.target = {.useStub = true, .after = after};
                bench.chip.reset(true);
                bench.chip.wornAddress = 0;
                VERIFY_FAILS(Io, "does not hold", bench.connect()->write(0, QByteArray(sectorSize, 'x')));
                QVERIFY2(bench.chip.state == end, name);
                QCOMPARE(bench.notices.join(' ').contains("still in the flasher stub"), end == State::Stub);
            }
        }
    }

    void aSlowLinkDoesNotCostAnEsp32ItsStub()
    {
        SimBench far("esp32", m_contents);
        far.latencyEachWay = Millis(150);
        QVERIFY(far.connect()->info().usesStub);
        QCOMPARE(far.notices.filter("ROM loader"), QStringList());
    }

    void anEsp32WhoseButtonWasHeldOutlivesLostRequests()
    {
        // The first 80 requests to the stub include all that the watchdog guards.
        for (const int losses : {1, 2, 3}) {
            for (int first = 0; first < 80; ++first) {
                SimBench bench("esp32", m_contents);
                bench.holdBootUntilItAnswers();
                // Far enough apart for the handshake and the watchdog's new setting to come between.
                constexpr int apart = 9;
                bench.tamper = [&, releaseBoot = bench.tamper, count = -first](QByteArray &bytes) mutable {
                    releaseBoot(bytes);
                    const int at = bench.chip.isStub() ? count++ : -1;
                    if (at >= 0 && at % apart == 0 && at / apart < losses)
                        bytes.clear();
                };
                std::unique_ptr<Flash> flash;
                const QString which = QString("%1 from %2").arg(losses).arg(first);
                QVERIFY2(!failureOf([&] { flash = bench.connect(); }), qPrintable(which));
                QVERIFY2(flash->info().usesStub && !bench.chip.registers.timerWatchdog(), qPrintable(which));
            }
        }
    }

    void aBuildWithoutStubsUsesTheRom()
    {
        SimBench bench("esp32c3", m_contents);
        const auto none = [](const QString &) { return std::optional<Stub>(); };
        QCOMPARE(connectToChip(bench.link(), {}, bench.progress, none)->read(0, 99), m_contents.first(99));
        QCOMPARE(bench.notices, QStringList());
    }
};

ESPARTED_TEST(ConnectingTest)
#include "connecting_test.moc"
