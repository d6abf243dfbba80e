#include "device/flash/flash_reader.h"
#include "model/support/bytes.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sim/sim_opcodes.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class FarLinkTest : public QObject {
    Q_OBJECT

    static void distance(SimBench &bench, int latency)
    {
        bench.target.baud = 460800;
        bench.latencyEachWay = Millis(latency);
    }

private slots:
    void init() { forgetBackups(); }

    void onlyAFarLinkReadsABlockUnasked()
    {
        // Used throughout, used at both ends, and used at the start.
        QByteArray contents = seededBytes(256 * KB, 1);
        putBytes(contents, 68 * KB, erased(56 * KB));
        putBytes(contents, 132 * KB, erased(124 * KB));
        for (const auto &[latency, kilobytesRead, mostDigests] : {std::tuple(1, 76, 110), {16, 132, 55}}) {
            SimBench bench("esp32c3", contents);
            distance(bench, latency);
            const auto flash = bench.connect();
            FlashReader reader(*flash, bench.progress);
            qint64 done = 0;
            bench.progress.onChange = [&](const Progress::State &state) { done = state.done; };
            bench.progress.begin("read", MB);
            bench.bytesReceived = 0;
            bench.chip.requestCounts.clear();
            QCOMPARE(reader.read({0, 256 * KB}), contents);
            QCOMPARE(done, 256 * KB);
            QVERIFY(qAbs(bench.bytesReceived - kilobytesRead * KB) < 6 * KB);
            QVERIFY(bench.chip.requestCounts[rom::SpiFlashMd5] <= mostDigests);
        }
    }

    void aLongErasedRunTakesFewDigests()
    {
        QByteArray contents = erased(4 * MB);
        putBytes(contents, 3 * MB + 100 * KB, "used");
        SimBench bench("esp32c3", contents);
        const auto flash = bench.connect();
        QCOMPARE(FlashReader(*flash, bench.progress).read({0, 4 * MB}), contents);
        // Two for each block would be 128, and the used block takes 33 more.
        QVERIFY(bench.chip.requestCounts[rom::SpiFlashMd5] < 90);
    }

    void digestsAloneReadNothingUnlessAsked()
    {
        const QByteArray contents = seededBytes(256 * KB, 1);
        for (const bool readsAhead : {false, true}) {
            SimBench bench("esp32c3", contents);
            distance(bench, 16);
            const auto flash = bench.connect();
            FlashReader reader(*flash, bench.progress);
            if (readsAhead)
                reader.readAhead();
            QCOMPARE(reader.digests({{0, 64 * KB}}).value(8 * KB), md5Of(contents.mid(8 * KB, sectorSize)));
            QCOMPARE(reader.read({0, 64 * KB}), contents.first(64 * KB));
            QCOMPARE(bench.chip.requestCounts[rom::ReadFlash], 1);
            QCOMPARE(bench.chip.requestCounts[rom::SpiFlashMd5] < 16, readsAhead);
        }
    }

    void theEstimateMatchesTheSimulatedClock()
    {
        const QByteArray original = flashWith(rowsOf("d,data,0x40,0x10000,512K"), {{"d", seededBytes(512 * KB, 1)}});
        for (const bool useStub : {false, true}) {
            for (const int latency : {1, 16}) {
                forgetBackups();
                BenchBoard sim(original);
                distance(sim.bench, latency);
                sim.bench.target.useStub = useStub;
                const Plan plan = planLayout(sim.board(), {.wanted = rowsOf("d,data,0x40,0x30000,512K")});
                const Millis start = sim.bench.clock;
                applyPlan(sim.board(), plan);
                const double seconds = std::chrono::duration<double>(sim.bench.clock - start).count();
                QVERIFY2(qAbs(plan.seconds / seconds - 1) < 0.25,
                         qPrintable(QString("%1 for %2").arg(plan.seconds).arg(seconds)));
            }
        }
    }
};

ESPARTED_TEST(FarLinkTest)
#include "far_link_test.moc"
