#include "device/board/backup.h"
#include "device/flash/ranges.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class OperationsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("backup.bin");
    const Partitions m_rows = rowsOf("nvs,data,nvs,,24K;otadata,data,ota,,8K;keys,data,phy,,0x1800,readonly;"
                                     "factory,app,factory,,64K;app0,app,ota_0,,64K;app1,app,ota_1,,64K");

    QByteArray smallFlash(const char *chip = "esp32c3") const
    {
        return flashWith(m_rows,
                         {{"nvs", seededBytes(8 * KB, 1)},
                          {"factory", madeUpImage(*chipNamed(chip), 9 * KB, 2)},
                          {"app0", madeUpImage(*chipNamed(chip), 9 * KB, 3)}},
                         MB, chip);
    }

private slots:
    void init()
    {
        forgetBackups();
        QFile::remove(m_path);
    }

    void worksOnEveryFamily()
    {
        for (const Chip &chip : allChips()) {
            for (const bool useStub : {false, true}) {
                forgetBackups();
                const QByteArray original = smallFlash(chip.target);
                BenchBoard sim(original, chip.target);
                sim.bench.target.useStub = useStub;
                QCOMPARE(sim.board().info().bootloader->header.chip, &chip);
                backupFlash(sim.board(), m_path);
                writePartition(sim.board(), sim.row("app1"), madeUpImage(chip, 5 * KB, 4));
                setBootSlot(sim.board(), sim.row("app1"));
                Partitions moved = m_rows;
                moved.last().offset += 64 * KB;
                applyPlan(sim.board(), planLayout(sim.board(), {moved}), {});
                QCOMPARE(sim.bootName(), "app1");
                QCOMPARE(sim.flash().mid(moved.last().offset, 4 * KB), madeUpImage(chip, 5 * KB, 4).first(4 * KB));
                restoreFlash(sim.board(), m_path);
                QVERIFY2(sim.flash() == original, chip.name);
            }
        }
    }

    void writesOnlySectorsThatDiffer()
    {
        BenchBoard sim(smallFlash());
        writePartition(sim.board(), sim.row("nvs"), seededBytes(8 * KB, 1).replace(5000, 1, "xy"));
        QCOMPARE(merged(sim.writes), (Ranges{{0xa000, 8 * KB}}));
        sim.writes.clear();
        erasePartition(sim.board(), sim.row("nvs"));
        QCOMPARE(merged(sim.writes), (Ranges{{0x9000, 12 * KB}}));
        QVERIFY(isErased(sim.flash().mid(0x9000, 24 * KB)));
    }

    void respectsReadOnlyAndSharedSectors()
    {
        BenchBoard sim(smallFlash().replace(0x12800, 4, "next"));
        VERIFY_FAILS(Refused, "read-only", erasePartition(sim.board(), sim.row("keys"), {.force = true}));
        VERIFY_FAILS(Invalid, "holds only", writePartition(sim.board(), sim.row("keys"), QByteArray(0x1801, 'k')));
        writePartition(sim.board(), sim.row("keys"), QByteArray(0x17ff, 'k'), {.ignoreReadOnly = true});
        QCOMPARE(sim.flash().mid(0x127fe, 6), "k\xffnext");
    }

    void switchesTheBootSlot()
    {
        BenchBoard sim(smallFlash());
        VERIFY_FAILS(Refused, "no app", setBootSlot(sim.board(), sim.row("app1")));
        VERIFY_FAILS(Invalid, "not an app slot", setBootSlot(sim.board(), sim.row("nvs")));
        writePartition(sim.board(), sim.row("app1"), madeUpImage(*chipNamed("esp32c3"), 5 * KB, 4));
        for (const QString name : {"app1", "app0", "app1", "factory", "app0"}) {
            sim.writes.clear();
            setBootSlot(sim.board(), *sim.board().info().partitionWithId(sim.row(name).id));
            QCOMPARE(sim.bootName(), name);
            QVERIFY(name == "factory" || totalSize(sim.writes) == sectorSize);
        }
    }

    void backsUpOnlyWhatIsUsedAndUnknown()
    {
        BenchBoard first(smallFlash());
        backupFlash(first.board(), m_path);
        QVERIFY(readFile(m_path, MB) == smallFlash());
        QVERIFY(totalSize(first.reads) < 48 * KB);
#ifdef Q_OS_UNIX
        QVERIFY(!QFile::permissions(m_path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
#endif
        BenchBoard second(smallFlash().replace(0x9000, 3, "new"));
        second.board();
        second.reads.clear();
        backupFlash(second.board(), m_folder.filePath("second.bin"));
        QCOMPARE(second.reads, (Ranges{{0x9000, sectorSize}}));
        QVERIFY(readFile(m_folder.filePath("second.bin"), MB) == second.flash());
    }

    void leavesNoFileAfterACancelledBackup()
    {
        BenchBoard sim(smallFlash());
        sim.board();
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.done > 128 * KB)
                sim.bench.progress.cancel();
        };
        VERIFY_FAILS(Cancelled, "", backupFlash(sim.board(), m_path));
        QVERIFY(!QFile::exists(m_path));
    }

    void refusesWhatIsForAnotherBoard()
    {
        BenchBoard sim(smallFlash());
        const QByteArray foreign = madeUpImage(*chipNamed("esp32s3"), 5 * KB, 1);
        VERIFY_FAILS(Refused, "built for the ESP32-S3", writePartition(sim.board(), sim.row("app1"), foreign));
        VERIFY_FAILS(Refused, "bootloader", erasePartition(sim.board(), {.name = "low", .offset = 0, .size = 8 * KB}));
        VERIFY_FAILS(Refused, "past the end", erasePartition(sim.board(), {.offset = MB, .size = 4 * KB}, {true}));
        for (const auto &[image, words] : {std::pair(smallFlash("esp32"), "built for the ESP32,"),
                                           {usualFlash(), "needs 4 MB"},
                                           {usualFlash().first(MB), "past the end"},
                                           {seededBytes(MB, 1), "neither a bootloader"}}) {
            writeFile(m_path, image);
            const QString expected = words;
            VERIFY_FAILS(Refused, expected, restoreFlash(sim.board(), m_path));
        }
        QVERIFY(sim.writes.isEmpty());
        writePartition(sim.board(), sim.row("app1"), foreign, {.force = true});
        QVERIFY(sim.flash().mid(0x40000).startsWith(foreign));
    }

    void guardsSecuredChips()
    {
        writeFile(m_path, smallFlash());
        for (const SecurityState security : {SecurityState{.flashEncryption = true}, SecurityState{.secureBoot = true},
                                             SecurityState{.secureDownload = true}}) {
            BenchBoard sim(smallFlash());
            sim.bench.chip.setSecurity(security);
            VERIFY_FAILS(Refused, "--force", erasePartition(sim.board(), m_rows[4]));
            VERIFY_FAILS(Refused, "--force", restoreFlash(sim.board(), m_path));
            VERIFY_FAILS(Refused, "", planLayout(sim.board(), {.wanted = m_rows, .tableOnly = true}));
            QCOMPARE(failureOf([&] { planLayout(sim.board(), {.wanted = m_rows}, {.force = true}); }).has_value(),
                     !security.secureBoot);
            QVERIFY(sim.writes.isEmpty());
            QCOMPARE(failureOf([&] { erasePartition(sim.board(), m_rows[0]); }).has_value(), !security.secureBoot);
            erasePartition(sim.board(), m_rows[4], {.force = true});
            QVERIFY(isErased(sim.flash().mid(m_rows[4].offset, 64 * KB)));
        }
    }
};

ESPARTED_TEST(OperationsTest)
#include "operations_test.moc"
