#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/sim/sim_opcodes.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class LinkFaultsTest : public QObject {
    Q_OBJECT

    const QByteArray m_contents = seededBytes(256 * KB, 1);
    const QByteArray m_fresh = seededBytes(6 * KB, 2) + QByteArray(30 * KB, 'x');

    /// Whether every answer, and the flash afterwards, is right. Throws what the client throws.
    bool sessionIsRight(SimBench &bench) const
    {
        const auto flash = bench.connect();
        const FlashInfo info = flash->info();
        bool right = info.mac == "24:0a:c4:12:34:56" && !info.security.flashEncryption && !info.security.secureBoot &&
                     flash->size() == m_contents.size() && flash->read(0x7001, 9000) == m_contents.mid(0x7001, 9000);
        for (qint64 offset = 0; offset < 16 * sectorSize; offset += sectorSize)
            right &= flash->digest(offset, sectorSize) == md5Of(m_contents.mid(offset, sectorSize));
        flash->write(0x20000, m_fresh);
        flash->erase(0x30000, sectorSize);
        QByteArray expected = m_contents;
        putBytes(expected, 0x20000, m_fresh);
        putBytes(expected, 0x30000, erased(sectorSize));
        return right && bench.chip.flash == expected;
    }

    /// Flips bits in one byte of the body of the next request with this opcode.
    static void damageOnce(SimBench &bench, quint8 opcode, int bodyByte, char bits)
    {
        bench.tamper = [=, done = false](QByteArray &bytes) mutable {
            constexpr int frameHeader = 9;
            if (bytes.size() > frameHeader + bodyByte && quint8(bytes[2]) == opcode && !std::exchange(done, true))
                bytes[frameHeader + bodyByte] = char(bytes[frameHeader + bodyByte] ^ bits);
        };
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("useStub");
        QTest::newRow("ROM") << false;
        QTest::newRow("stub") << true;
    }

    void neverWrongData_data()
    {
        QTest::addColumn<Faults>("faults");
        QTest::addColumn<int>("leastPercentDone");
        QTest::newRow("dropped") << Faults{.dropRate = 1e-4} << 80;
        QTest::newRow("corrupted") << Faults{.corruptRate = 1e-4} << 80;
        QTest::newRow("late") << Faults{.delayRate = 1e-4, .delay = Millis(4000)} << 60;
        QTest::newRow("storm") << Faults{1, 1e-4, 1e-4, 5e-5, Millis(3500)} << 25;
    }

    void neverWrongData()
    {
        QFETCH_GLOBAL(bool, useStub);
        QFETCH(Faults, faults);
        QFETCH(int, leastPercentDone);
        const int runs = qMax(26, qEnvironmentVariableIntValue("ESPARTED_FAULT_RUNS"));
        int done = 0;
        for (int run = 0; run < runs; ++run) {
            SimBench bench(allChips()[run % allChips().size()].target, m_contents);
            bench.target.useStub = useStub;
            bench.isSerial = run % 2 == 0;
            bench.chip.reset(true);
            faults.seed = run;
            bench.wire.setFaults(faults);
            bool right = false;
            const auto failure = failureOf([&] { right = sessionIsRight(bench); });
            QVERIFY2(failure ? failure->kind() == Failure::Io && !failure->remedy().isEmpty() : right,
                     qPrintable(QString("seed %1: %2").arg(run).arg(failure ? failure->message() : "wrong data")));
            done += right;
        }
        qInfo("%d of %d sessions got through", done, runs);
        QVERIFY(done * 100 >= runs * leastPercentDone);
    }

    void aDisconnectAnywhereIsReportedAtOnce()
    {
        QFETCH_GLOBAL(bool, useStub);
        for (qint64 after = 0; after < 20000; after += 397) {
            SimBench bench("esp32c3", m_contents);
            bench.target.useStub = useStub;
            bench.wire.setFaults({.disconnectAfter = after});
            VERIFY_FAILS(Io, "was lost", sessionIsRight(bench));
            QVERIFY(bench.clock < Millis(2000));
        }
    }

    void aLostDelimiterIsMadeUpFor()
    {
        QFETCH_GLOBAL(bool, useStub);
        // Of one frame after another, the first and the last, with no reset line to fall back on.
        for (int victim = 0; victim < 36; ++victim) {
            SimBench bench("esp32c3", m_contents);
            bench.isSerial = false;
            bench.target.useStub = useStub;
            bench.chip.reset(true);
            const auto flash = bench.connect();
            int frames = 0;
            bench.tamper = [&](QByteArray &bytes) {
                if (frames++ == victim / 2)
                    bytes.remove(victim % 2 == 0 ? 0 : bytes.size() - 1, 1);
            };
            flash->write(0x20000, m_fresh);
            QCOMPARE(flash->read(0x1c000, 52 * KB), m_contents.mid(0x1c000, 16 * KB) + m_fresh);
            QVERIFY(frames > victim / 2 + 1);
        }
    }

    void aDamagedAddressDoesNotReadElsewhere()
    {
        QFETCH_GLOBAL(bool, useStub);
        SimBench bench("esp32", m_contents);
        bench.target.useStub = useStub;
        const auto flash = bench.connect();
        damageOnce(bench, rom::SpiFlashMd5, 2, 1);
        QCOMPARE(flash->digest(0, sectorSize), md5Of(m_contents.first(sectorSize)));
        // Nor when an earlier answer vouches for the first, or no longer does.
        damageOnce(bench, rom::SpiFlashMd5, 2, 1);
        QCOMPARE(flash->digest(0, sectorSize), md5Of(m_contents.first(sectorSize)));
        flash->write(0x10000, m_contents.first(sectorSize));
        flash->erase(0, sectorSize);
        damageOnce(bench, rom::SpiFlashMd5, 2, 1);
        QCOMPARE(flash->digest(0, sectorSize), md5Of(erased(sectorSize)));
        damageOnce(bench, useStub ? rom::ReadFlash : rom::ReadFlashSlow, 2, 1);
        QCOMPARE(flash->read(0x1200, 32), m_contents.mid(0x1200, 32));
    }

    void aDamagedWriteIsNeverSilent()
    {
        QFETCH_GLOBAL(bool, useStub);
        // The length grows by 64 KB; the address falls by 128 KB.
        for (const auto &[bodyByte, bits] : {std::pair(2, '\x01'), {14, '\x02'}}) {
            SimBench bench("esp32c3", m_contents);
            bench.target.useStub = useStub;
            const auto flash = bench.connect();
            damageOnce(bench, rom::FlashDeflBegin, bodyByte, bits);
            if (!useStub && bodyByte == 2) {
                flash->write(0x20000, m_fresh);
                QVERIFY(bench.chip.flash == QByteArray(m_contents).replace(0x20000, m_fresh.size(), m_fresh));
            } else {
                VERIFY_FAILS(Io, "compare the board with a backup", flash->write(0x20000, m_fresh));
            }
        }
    }

    void wornFlashIsReported()
    {
        QFETCH_GLOBAL(bool, useStub);
        SimBench bench("esp32", m_contents);
        bench.target.useStub = useStub;
        bench.chip.wornAddress = 0x12000;
        const auto flash = bench.connect();
        VERIFY_FAILS(Io, "0x10000 does not hold", flash->write(0x10000, m_fresh));
        QCOMPARE(flash->read(0, 4), m_contents.first(4));
    }

    void aChipThatDiesIsResetOrReported()
    {
        QFETCH_GLOBAL(bool, useStub);
        SimBench bench("esp32c6", m_contents);
        bench.target.useStub = useStub;
        auto flash = bench.connect();
        bench.chip.reset(false);
        QCOMPARE(flash->read(0, 4), m_contents.first(4));
        bench.chip.reset(false);
        bench.chip.registers.setMac("00:00:00:00:00:01");
        VERIFY_FAILS(Io, "different board", flash->erase(0, sectorSize));
        VERIFY_FAILS(Io, "connect again", flash->erase(0, sectorSize));
        QVERIFY(bench.chip.flash == m_contents);

        bench.isSerial = false;
        flash = bench.connect();
        bench.chip.reset(false);
        const Millis start = bench.clock;
        VERIFY_FAILS(Io, "stopped answering", flash->read(0, 4));
        QVERIFY(bench.clock - start < Millis(7000));
    }

    void cancellingLeavesTheConnectionUsable()
    {
        QFETCH_GLOBAL(bool, useStub);
        SimBench bench("esp32", m_contents);
        bench.target.useStub = useStub;
        const auto flash = bench.connect();
        qint64 done = 0;
        bench.progress.onChange = [&](const Progress::State &state) {
            done = state.done;
            if (state.step == "cancel" && done > 0)
                bench.progress.cancel();
        };
        bench.progress.begin("cancel", MB);
        VERIFY_FAILS(Cancelled, "Cancelled", flash->erase(0, 128 * KB));
        QVERIFY(bench.chip.flash == erased(64 * KB) + m_contents.mid(64 * KB));
        bench.progress.clearCancel();
        bench.progress.begin("read", MB);
        QCOMPARE(flash->read(64 * KB + 1, 9000), m_contents.mid(64 * KB + 1, 9000));
        QCOMPARE(done, 9000);
        bench.progress.cancel();
        QVERIFY(flash->release());
    }
};

ESPARTED_TEST(LinkFaultsTest)
#include "link_faults_test.moc"
