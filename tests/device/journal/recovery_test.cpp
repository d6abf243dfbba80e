#include "device/board/backup.h"
#include "device/journal/journal_files.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class RecoveryTest : public QObject {
    Q_OBJECT

    const QString m_noMac = "00:00:00:00:00:00";
    const Partitions m_before = rowsOf("nvs,data,nvs,,24K;app,app,factory,,64K;files,data,0x40,,64K");
    const Partitions m_after = rowsOf("nvs,data,nvs,,24K;app,app,factory,,128K;files,data,0x40,,64K");
    const QByteArray m_original = flashWith(m_before, {{"nvs", "settings"},
                                                       {"app", madeUpImage(*chipNamed("esp32c3"), 9 * KB, 1)},
                                                       {"files", seededBytes(20 * KB, 2)}});

    void change(Board &board) const { applyPlan(board, planLayout(board, {m_after}), {}); }

    static void cancelWhileWriting(Progress &progress)
    {
        progress.onChange = [&progress](const Progress::State &state) {
            if (state.step == "Writing" && state.done > sectorSize)
                progress.cancel();
        };
    }

    void interrupt(BenchBoard &sim) const
    {
        cancelWhileWriting(sim.bench.progress);
        VERIFY_FAILS(Cancelled, "'resume'", change(sim.board()));
        sim.bench.progress.onChange = {};
        sim.bench.progress.clearCancel();
        sim.disconnect();
    }

private slots:
    void init() { forgetBackups(); }

    void otherWritesWaitForTheChoice()
    {
        BenchBoard sim(m_original);
        interrupt(sim);
        QVERIFY(unfinishedJournal(sim.board()));
        QVERIFY(!planReplay(sim.board(), Replay::Rollback).replacesNewerData);
        VERIFY_FAILS(Refused, "interrupted", erasePartition(sim.board(), m_before[0], {.force = true}));
        VERIFY_FAILS(Refused, "interrupted", change(sim.board()));
        resume(sim.board());
        QVERIFY(!unfinishedJournal(sim.board()));
        VERIFY_FAILS(Invalid, "no interrupted", resume(sim.board()));
        rollback(sim.board());
        QVERIFY(sim.flash() == m_original);
        VERIFY_FAILS(Invalid, "no change", rollback(sim.board()));
    }

    void neverReplaysOnAnotherBoard()
    {
        BenchBoard sim(m_original, "esp32c3", m_noMac);
        interrupt(sim);
        const auto isOffered = [](const QByteArray &flash, const QString &mac) {
            return !failureOf([&] { planReplay(BenchBoard(flash, "esp32c3", mac).board(), Replay::Rollback); }) ||
                   !failureOf([&] { planReplay(BenchBoard(flash, "esp32c3", mac).board(), Replay::Undo); });
        };
        QVERIFY(isOffered(sim.flash(), m_noMac));
        QVERIFY(!isOffered(sim.flash(), "02:00:00:00:00:07"));
        for (const qint64 offset : {0x1000, 0x9000, 0x10100, 0x21000, 0x31000, 0xf0000}) {
            QVERIFY(!isOffered(QByteArray(sim.flash()).replace(offset, 8, QByteArray(8, '\0')), m_noMac));
            QVERIFY(!isOffered(QByteArray(m_original).replace(offset, 8, QByteArray(8, '\0')), m_noMac));
        }
    }

    void backsUpNewerDataBeforeARollback()
    {
        for (const QString &mac : {m_noMac, QString("02:00:00:00:00:07")}) {
            BenchBoard sim(m_original, "esp32c3", mac);
            change(sim.board());
            sim.flash().replace(0x9000, 8, "SETTINGS");
            QVERIFY(!planReplay(sim.board(), Replay::Rollback).replacesNewerData);
            // A sector that was erased both before and after the change.
            sim.flash().replace(0x2f000, 3, "log");
            const QByteArray newer = sim.flash();
            QVERIFY(planReplay(sim.board(), Replay::Rollback).replacesNewerData);
            rollback(sim.board());
            QVERIFY(sim.flash() == QByteArray(m_original).replace(0x9000, 8, "SETTINGS"));
            rollback(sim.board());
            QVERIFY(sim.flash() == newer);
        }
    }

    void refusesARollbackThatWouldCutANewerApp()
    {
        BenchBoard sim(m_original, "esp32c3", "02:00:00:00:00:07");
        change(sim.board());
        writePartition(sim.board(), sim.row("app"), madeUpImage(*chipNamed("esp32c3"), 100 * KB, 3));
        VERIFY_FAILS(Refused, "Apply the old table", rollback(sim.board()));
    }

    void refusesToRollBackATableThatANewerAppReliesOn()
    {
        BenchBoard sim(flashWith(m_before.first(2), {}), "esp32c3", "02:00:00:00:00:07");
        applyPlan(sim.board(), planLayout(sim.board(), {.wanted = m_after.first(2), .tableOnly = true}), {});
        writePartition(sim.board(), sim.row("app"), madeUpImage(*chipNamed("esp32c3"), 100 * KB, 3));
        VERIFY_FAILS(Refused, "Apply the old table", rollback(sim.board()));
    }

    void goesBackChangeByChangeAfterTheFirmwareHasRun()
    {
        BenchBoard sim(m_original, "esp32c3", "02:00:00:00:00:07");
        change(sim.board());
        applyPlan(sim.board(),
                  planLayout(sim.board(), {rowsOf("nvs,data,nvs,,24K;app,app,factory,,192K;files,data,0x40,,64K")}),
                  {});
        const auto runAndReflashBootloader = [](QByteArray flash) {
            return flash.replace(0x9000, 3, "SET").replace(0x7000, 3, "new");
        };
        sim.flash() = runAndReflashBootloader(sim.flash());
        rollback(sim.board());
        rollback(sim.board());
        QVERIFY(sim.flash() == runAndReflashBootloader(m_original));
    }

    void rollsBackAGrownNvsThatWasWrittenSince()
    {
        BenchBoard sim(m_original);
        applyPlan(sim.board(),
                  planLayout(sim.board(), {rowsOf("nvs,data,nvs,,28K;app,app,factory,,64K;files,data,0x40,,64K")}), {});
        sim.flash().replace(0x9000, 3, "SET");
        QVERIFY(planReplay(sim.board(), Replay::Rollback).replacesNewerData);
        rollback(sim.board());
        QVERIFY(sim.flash() == m_original);
    }

    void restoresTheBootChoiceWithTheSlotCount()
    {
        const QString two = "o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,64K";
        const QByteArray app = madeUpImage(*chipNamed("esp32c3"), 9 * KB, 1);
        const QByteArray original = flashWith(rowsOf(two), {{"o", otadataWith(1, 2)}, {"a", app}, {"b", app}});
        BenchBoard sim(original);
        applyPlan(sim.board(), planLayout(sim.board(), {rowsOf(two + ";c,app,ota_2,,64K")}), {});
        QVERIFY(setBootSlot(sim.board(), sim.row("a")));
        QVERIFY(planReplay(sim.board(), Replay::Rollback).replacesNewerData);
        rollback(sim.board());
        QVERIFY(sim.flash() == original);
    }

    void neverReplaysOnAnotherDumpAtTheSamePath()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("flash.bin");
        const Partitions moved = rowsOf("nvs,data,nvs,,24K;app,app,factory,0x40000,64K;files,data,0x40,,64K");
        writeFile(path, m_original);
        Progress progress;
        Board board({.image = path}, progress);
        applyPlan(board, planLayout(board, {moved}), {});
        VERIFY_FAILS(Refused, "open flash image",
                     saveFromBoard(board, folder.filePath("./flash.bin"), "x", Access::Usual));
        writeFile(path, flashWith(moved, {{"app", madeUpImage(*chipNamed("esp32c3"), 9 * KB, 7)}}));
        VERIFY_FAILS(Invalid, "no change", rollback(board));
    }

    void finishesInQemusFileWhatWasCutOffInQemu()
    {
        BenchBoard sim(m_original, "esp32c3", m_noMac);
        interrupt(sim);
        const QTemporaryDir folder;
        writeFile(folder.filePath("flash.bin"), sim.flash());
        Progress progress;
        Board board({.image = folder.filePath("flash.bin")}, progress);
        VERIFY_FAILS(Refused, "interrupted", change(board));
        resume(board);
        QCOMPARE(board.read({0x30000, 20 * KB}), seededBytes(20 * KB, 2));
    }

    void knowsTheNewTableDespiteALateCancel()
    {
        BenchBoard sim(m_original);
        const Plan plan = planLayout(sim.board(), {m_after});
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.step == "Reading the partition table")
                sim.bench.progress.cancel();
        };
        applyPlan(sim.board(), plan, {});
        QCOMPARE(sim.board().info().table.partitions, m_after);
    }

    void forgetsAChangeThatNeverBegan()
    {
        BenchBoard sim(m_original, "esp32c3", "02:00:00:00:00:07");
        interrupt(sim);
        sim.flash() = QByteArray(m_original).replace(0x9000, 3, "SET").replace(0x21000, 3, "new");
        VERIFY_FAILS(Invalid, "no change", rollback(sim.board()));
    }

    void writesNothingWithoutABackupOrOnAChangedBoard()
    {
        BenchBoard sim(m_original);
        const Plan plan = planLayout(sim.board(), {m_after});
        for (const qint64 offset : {0x8c10, 0x10010, 0x15000, 0x21000, 0x3f000}) {
            sim.flash().replace(offset, 3, "new");
            VERIFY_FAILS(Refused, "no longer matches", applyPlan(sim.board(), plan, {}));
            sim.flash() = m_original;
        }
        forgetBackups();
        QDir().mkpath(QFileInfo(journalFolder()).path());
        writeFile(journalFolder(), "in the way");
        VERIFY_FAILS(Io, "for backups", applyPlan(sim.board(), plan, {}));
        forgetBackups();
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.step == "Backing up" && state.done > 0) {
                sim.bench.chip.state = SimChip::State::Hung;
                sim.bench.wiring = SimBench::Wiring::None;
            }
        };
        VERIFY_FAILS(Io, "", applyPlan(sim.board(), plan, {}));
        QVERIFY(sim.writes.isEmpty());
        QVERIFY(listJournals().isEmpty());
    }

    void keepsTheTableAwayFromFlashThatFails()
    {
        BenchBoard sim(m_original);
        sim.bench.chip.wornAddress = 0x31000;
        VERIFY_FAILS(Io, "'rollback'", change(sim.board()));
        QVERIFY(isErased(sim.flash().mid(0x8000, sectorSize)));
        sim.disconnect();
        rollback(sim.board());
        QVERIFY(sim.flash() == m_original);
    }

    void refusesADamagedOrBusyBackup()
    {
        BenchBoard sim(m_original);
        interrupt(sim);
        const QString id = listJournals().first().id;
        sim.writes.clear();
        {
            const ExclusiveUse other(id);
            VERIFY_FAILS(Refused, "Another ESParted", resume(sim.board()));
            VERIFY_FAILS(Refused, "Another ESParted", deleteJournal(id));
        }
        writeFile(sectorsPath(id), readFile(sectorsPath(id), MB).replace(9000, 3, "rot"));
        VERIFY_FAILS(Io, "damaged", rollback(sim.board()));
        QVERIFY(sim.writes.isEmpty());
        deleteJournal(id);
        QVERIFY(!unfinishedJournal(sim.board()));
    }

    void leavesAnImageAsItWasAfterACancel()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("flash.bin"), m_original);
        Progress progress;
        Board board({.image = folder.filePath("flash.bin")}, progress);
        cancelWhileWriting(progress);
        VERIFY_FAILS(Cancelled, "", change(board));
        progress.clearCancel();
        QVERIFY(readFile(folder.filePath("flash.bin"), MB) == m_original);
        QVERIFY(board.read({0, MB}) == m_original);
        QVERIFY(listJournals().isEmpty());
    }

    void exportsPrivateBackups()
    {
        BenchBoard sim(m_original);
        change(sim.board());
        const QString id = listJournals().first().id;
        const QTemporaryDir folder;
        exportJournal(id, folder.filePath("out"));
        QByteArray flash = sim.flash();
        const QFileInfoList files = QDir(folder.filePath("out")).entryInfoList(QDir::Files);
        for (const QFileInfo &file : files)
            putBytes(flash, file.baseName().toLongLong(nullptr, 0), readFile(file.filePath(), MB));
        QVERIFY(flash == m_original);
#ifdef Q_OS_UNIX
        for (const QString &path : {journalFolder(), journalPath(id), sectorsPath(id), files.first().filePath()})
            QVERIFY(!QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
#endif
        VERIFY_FAILS(Invalid, "exists already", exportJournal(id, folder.filePath("out")));
        VERIFY_FAILS(Invalid, "no backup", deleteJournal("../" + id));
    }

    void recoversFromAJournalOfVersion1()
    {
        const QByteArray json = fixture("formats/journal-v1.json");
        QVERIFY(parseJournal(encodeJournal(parseJournal(json))) == parseJournal(json));
        QDir().mkpath(journalFolder());
        writeFile(journalPath("1"), json);
        writeFile(sectorsPath("1"), fixture("formats/journal-v1.sectors.gz"));
        BenchBoard sim(QByteArray(m_original).replace(0x8000, tableBytes, erased(tableBytes)), "esp32c3", m_noMac);
        resume(sim.board());
        QCOMPARE(sim.board().info().table.partitions, m_after);
        QCOMPARE(sim.flash().mid(0x30000, 20 * KB), seededBytes(20 * KB, 2));

        const QByteArray applied = sim.flash();
        for (const auto goBack : {rollback, undo}) {
            writeFile(journalPath("1"), json);
            BenchBoard cut(QByteArray(applied).replace(0x8000, tableBytes, erased(tableBytes)), "esp32c3", m_noMac);
            goBack(cut.board());
            QVERIFY(cut.flash() == m_original);
            writeFile(journalPath("1"), QByteArray(json).replace("\"applying\"", "\"applied\""));
            BenchBoard finished(applied, "esp32c3", m_noMac);
            goBack(finished.board());
            QVERIFY(finished.flash() == m_original);
        }
    }

    void namesADamagedJournal()
    {
        const QByteArray json = fixture("formats/journal-v1.json");
        VERIFY_FAILS(Invalid, "another version",
                     parseJournal(QByteArray(json).replace("\"version\":1", "\"version\":3")));
        VERIFY_FAILS(Invalid, "damaged", parseJournal(QByteArray(json).replace("[258048,", "[262144,")));
        VERIFY_FAILS(Invalid, "damaged", parseJournal(QByteArray(json).replace(":1048576", ":65536")));
        for (qsizetype length = 0; length < json.size() - 1; length += 97)
            VERIFY_FAILS(Invalid, "damaged", parseJournal(json.first(length)));
        QDir().mkpath(journalFolder());
        writeFile(journalPath("1"), "{");
        QCOMPARE(listJournals().value(0).state, "unreadable");
    }
};

ESPARTED_TEST(RecoveryTest)
#include "recovery_test.moc"
