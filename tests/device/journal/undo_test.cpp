#include "device/journal/journal_files.h"
#include "model/firmware/firmware.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class UndoTest : public QObject {
    Q_OBJECT

    const Chip &m_chip = *chipNamed("esp32c3");
    const QString m_noMac = "00:00:00:00:00:00";
    const QString m_mac = "02:00:00:00:00:07";
    const QString m_layout = "nvs,data,nvs,,16K;o,data,ota,,8K;a,app,ota_0,,%1K;b,app,ota_1,,64K;d,data,0x40,,%2K";
    const QByteArray m_data = seededBytes(20 * KB, 1);
    const QByteArray m_original = flashWith(rows(64, 32), {{"nvs", "settings"},
                                                           {"a", madeUpImage(m_chip, 6 * KB, 2)},
                                                           {"b", madeUpImage(m_chip, 7 * KB, 3)},
                                                           {"d", m_data}}) +
                                  erased(MB);
    QTemporaryDir m_folder;

    Partitions rows(int appKb, int dataKb) const { return rowsOf(m_layout.arg(appKb).arg(dataKb)); }

    Wish randomWish(QRandomGenerator &random, const Partitions &present)
    {
        const Partition &row = present[random.bounded(present.size())];
        const Partitions other = rows(64 << random.bounded(2), 32 + 4 * random.bounded(4));
        switch (random.bounded(7)) {
        case 0:
            return PartitionWish{row};
        case 1:
            return BootSlotWish{random.bounded(2) == 0 ? "a" : "b"};
        case 2:
            return FlashSizeWish{MB << random.bounded(2)};
        case 3: {
            const QString path = m_folder.filePath(QString::number(random.generate()));
            writeFile(path, flashWith(present, {{"d", seededBytes(9 * KB, random.bounded(2))}}));
            return RestoreWish{path};
        }
        case 4:
            return LayoutWish{other};
        default:
            return PartitionWish{row, row.isApp() ? madeUpImage(m_chip, 9 * KB, random.bounded(3))
                                                  : seededBytes(5 * KB, random.bounded(3))};
        }
    }

    void walkThereAndBack(Board &board, quint32 seed)
    {
        QRandomGenerator random(seed);
        const auto whole = [&] { return board.flash().digest(0, 2 * MB); };
        QByteArrayList states;
        for (int turn = 0; turn < 7; ++turn) {
            const QByteArray before = whole();
            Wishes wishes{randomWish(random, board.info().table.partitions)};
            if (random.bounded(3) == 0)
                wishes << randomWish(random, board.info().table.partitions);
            if (changeBoard(board, wishes, {.force = true, .losses = {"all"}}).wasWritten)
                states << before;
            QCOMPARE(whole() != before, states.endsWith(before));
            if (!states.isEmpty() && random.bounded(5) == 0) {
                undo(board);
                QCOMPARE(whole(), states.takeLast());
            }
        }
        while (!states.isEmpty()) {
            undo(board);
            QCOMPARE(whole(), states.takeLast());
        }
        VERIFY_FAILS(Invalid, "no change", undo(board));
    }

    void interruptWrite(BenchBoard &sim, const Wish &wish)
    {
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.step == "Writing" && state.done > sectorSize)
                sim.bench.progress.cancel();
        };
        VERIFY_FAILS(Cancelled, "'undo'", changeBoard(sim.board(), {wish}));
        sim.bench.progress.onChange = {};
        sim.bench.progress.clearCancel();
        sim.disconnect();
    }

    /// Cancelling waits for a whole piece, so one sector of it is put back.
    void leaveHalfWritten(BenchBoard &sim, const Wish &wish, qint64 sector)
    {
        interruptWrite(sim, wish);
        sim.flash().replace(sector, sectorSize, m_original.mid(sector, sectorSize));
    }

private slots:
    void init() { forgetBackups(); }

    void asManyUndosAsChangesReturnEveryByte()
    {
        const quint32 count = qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE") ? 300 : 15;
        for (quint32 seed = 1; seed <= count; ++seed) {
            forgetBackups();
            if (seed % 3 == 0) {
                writeFile(m_folder.filePath("flash.bin"), m_original);
                Progress progress;
                Board board({.image = m_folder.filePath("flash.bin")}, progress);
                walkThereAndBack(board, seed);
            } else {
                BenchBoard sim(m_original, "esp32c3", seed % 3 == 1 ? m_mac : m_noMac);
                walkThereAndBack(sim.board(), seed);
            }
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void laterWishesSeeEarlierOnes()
    {
        BenchBoard sim(m_original);
        const Partitions three = rowsOf(m_layout.arg(128).arg(32) + ";c,app,ota_2,,64K");
        const QByteArray app = madeUpImage(m_chip, 9 * KB, 4);
        const Plan plan =
            planChange(sim.board(), {LayoutWish{three}, PartitionWish{three.last(), app}, BootSlotWish{"c"}});
        QVERIFY(sim.writes.isEmpty());
        applyPlan(sim.board(), plan);
        QCOMPARE(sim.bootName(), "c");
        QCOMPARE(sim.flash().mid(sim.row("d").offset, m_data.size()), m_data);
        QCOMPARE(listJournals().size(), 1);
    }

    void aSmallChangeMovesOnlyWhatDiffers()
    {
        writeFile(m_folder.filePath("image.bin"), QByteArray(m_original).replace(0x31000, 3, "new"));
        for (const Wish &wish : Wishes{PartitionWish{rows(64, 32).last(), QByteArray(m_data).replace(0x1000, 3, "new")},
                                       RestoreWish{m_folder.filePath("image.bin")}}) {
            forgetBackups();
            BenchBoard sim(m_original, "esp32c3", m_mac);
            const Plan plan = planChange(sim.board(), {wish});
            applyPlan(sim.board(), plan);
            sim.reads.removeIf([](const Range &read) { return read.size < sectorSize; });
            QCOMPARE(sim.reads, Ranges{sectorAt(0x31000)});
            QCOMPARE(sim.writes, Ranges{sectorAt(0x31000)});
            QVERIFY(plan.bytesToRead == sectorSize && plan.bytesToWrite == sectorSize);
        }
    }

    void savesNewerDataAndWalksOn()
    {
        for (const QString &mac : {m_noMac, m_mac}) {
            forgetBackups();
            BenchBoard sim(m_original, "esp32c3", mac);
            erasePartition(sim.board(), sim.row("nvs"));
            writePartition(sim.board(), sim.row("d"), QByteArray(m_data).replace(0, 3, "new"));
            // The firmware writes to a sector that the change left equal. Half of each would be neither.
            sim.flash().replace(0x33000, 5, "newer");
            QVERIFY(replay(sim.board(), Replay::Undo).replacesNewerData);
            QCOMPARE(sim.flash().mid(0x30000, m_data.size()), m_data);
            const QTemporaryDir folder;
            exportJournal(listJournals().first().id, folder.filePath("out"));
            QCOMPARE(readFile(folder.filePath("out/0x30000.bin"), MB).mid(0x3000, 5), "newer");
            undo(sim.board());
            QVERIFY(sim.flash() == m_original);
            VERIFY_FAILS(Invalid, "no change", undo(sim.board()));
        }
    }

    void undoesARollbackAndWhatItPassedOver()
    {
        BenchBoard sim(m_original, "esp32c3", m_mac);
        changeBoard(sim.board(), {LayoutWish{rows(128, 32)}});
        erasePartition(sim.board(), sim.row("d"));
        erasePartition(sim.board(), sim.row("nvs"));
        const QByteArray last = sim.flash();
        rollback(sim.board());
        QCOMPARE(sim.board().info().table.partitions, rows(64, 32));
        undo(sim.board());
        QVERIFY(sim.flash() == last);
        for (int turn = 0; turn < 3; ++turn)
            undo(sim.board());
        QVERIFY(sim.flash() == m_original);
    }

    void neverUndoesIntoAnotherLayout()
    {
        BenchBoard sim(m_original, "esp32c3", m_mac);
        erasePartition(sim.board(), sim.row("nvs"));
        erasePartition(sim.board(), sim.row("d"));
        sim.flash().replace(0x8000, tableBytes, encodeTable(rows(128, 32), true));
        sim.writes.clear();
        VERIFY_FAILS(Refused, "no longer the one", undo(sim.board()));
        QVERIFY(sim.writes.isEmpty());
        sim.flash().replace(0x8000, tableBytes,
                            encodeTable(rowsOf(m_layout.arg(64).arg(32) + ";x,data,0x41,,4K"), true));
        undo(sim.board());
        QCOMPARE(sim.flash().mid(0x30000, m_data.size()), m_data);
        VERIFY_FAILS(Invalid, "no change", undo(BenchBoard(sim.flash(), "esp32c3", "02:00:00:00:00:08").board()));
    }

    void anInterruptedOverwriteCanBeRepeated()
    {
        writeFile(m_folder.filePath("other.bin"), flashWith(rows(128, 32), {{"d", m_data}}));
        for (const Wish &wish : Wishes{PartitionWish{rows(64, 32).last(), seededBytes(32 * KB, 9)},
                                       RestoreWish{m_folder.filePath("other.bin")}}) {
            for (const QString &mac : {m_noMac, m_mac}) {
                forgetBackups();
                BenchBoard sim(m_original, "esp32c3", mac);
                interruptWrite(sim, wish);
                QVERIFY(unfinishedJournal(sim.board()));
                const bool wroteMore = changeBoard(sim.board(), {wish}).wasWritten;
                QVERIFY(!unfinishedJournal(sim.board()));
                if (wroteMore)
                    undo(sim.board());
                undo(sim.board());
                QVERIFY(sim.flash() == m_original);
            }
        }
    }

    void nothingBuildsOnAHalfWrittenPartition()
    {
        const ContentEdit key{.typedKeys = {{"n/k", "1", "u8"}}};
        const QByteArray app = madeUpImage(m_chip, 30 * KB, 5);
        const InstallWish install{std::make_shared<Firmware>(Firmware{.app = app})};
        for (const QString &mac : {m_noMac, m_mac}) {
            forgetBackups();
            BenchBoard sim(m_original, "esp32c3", mac);
            const Partition d = sim.row("d");
            leaveHalfWritten(sim, PartitionWish{d, seededBytes(32 * KB, 9)}, d.end() - sectorSize);
            sim.writes.clear();
            for (const Wish &wish : Wishes{EditWish{d, key}, FormatWish{d, "nvs"}, LayoutWish{rows(128, 32)},
                                           LayoutWish{rowsOf(m_layout.arg(64).arg(32) + ";x,data,0x41,,4K")}, install})
                VERIFY_FAILS(Refused, "'resume', or take it back with 'undo'",
                             changeBoard(sim.board(), {wish}, {.force = true, .losses = {"all"}}));
            QVERIFY(sim.writes.isEmpty());
            QVERIFY(!planChange(sim.board(), {PartitionWish{d}, FormatWish{d, "nvs"}}).changesNothing());
            changeBoard(sim.board(), {FormatWish{sim.row("nvs"), "nvs"}}, {.losses = {"nvs"}});
            resume(sim.board());
            QCOMPARE(sim.flash().mid(d.offset, d.size), seededBytes(32 * KB, 9));

            leaveHalfWritten(sim, PartitionWish{sim.row("b"), app}, sim.row("b").offset + 20 * KB);
            VERIFY_FAILS(Refused, "half-written", setBootSlot(sim.board(), sim.row("b")));
            writePartition(sim.board(), sim.row("b"), app);
            QVERIFY(setBootSlot(sim.board(), sim.row("b")));
        }
    }

    void anInterruptedRestoreLeavesEveryPartitionInDoubt()
    {
        writeFile(m_folder.filePath("other.bin"),
                  QByteArray(m_original).replace(0x30000, 32 * KB, seededBytes(32 * KB, 9)));
        BenchBoard sim(m_original, "esp32c3", m_mac);
        const RestoreWish restore{m_folder.filePath("other.bin")};
        leaveHalfWritten(sim, restore, 0x37000);
        VERIFY_FAILS(Refused, "half-written", planChange(sim.board(), {FormatWish{sim.row("nvs"), "nvs"}}));
        VERIFY_FAILS(Refused, "half-written", planChange(sim.board(), {FlashSizeWish{2 * MB}}));
        QVERIFY(planChange(sim.board(), {PartitionWish{sim.row("nvs")}}).warnings.join(' ').contains("only a part"));
        QCOMPARE(planChange(sim.board(), {restore}).warnings, QStringList());
    }

    void neverResumesOverWhatTheFirmwareWrote()
    {
        BenchBoard sim(m_original, "esp32c3", m_mac);
        interruptWrite(sim, PartitionWish{sim.row("d"), seededBytes(24 * KB, 9)});
        sim.flash().replace(0x9000, 3, "SET");
        QVERIFY(unfinishedJournal(sim.board()));
        sim.flash().replace(0x37000, 3, "log");
        VERIFY_FAILS(Invalid, "'undo'", resume(sim.board()));
        QVERIFY(replay(sim.board(), Replay::Undo).replacesNewerData);
        QVERIFY(sim.flash() == QByteArray(m_original).replace(0x9000, 3, "SET"));
    }

    void onlyAnOverwriteGoesOnWithoutItsBackup()
    {
        BenchBoard sim(m_original);
        QVERIFY(changeBoard(sim.board(), {PartitionWish{sim.row("nvs")}}, {.skipsBackup = true}).warning.isEmpty());
        QVERIFY(listJournals().isEmpty() && isErased(sim.flash().mid(0x9000, 16 * KB)));
        forgetBackups();
        writeFile(journalFolder(), "in the way");
        VERIFY_FAILS(Io, "for backups", changeBoard(sim.board(), {FlashSizeWish{2 * MB}}));
        QVERIFY(changeBoard(sim.board(), {PartitionWish{sim.row("d")}}).warning.contains("not backed up"));
        QVERIFY(isErased(sim.flash().mid(0x30000, 32 * KB)));

        forgetBackups();
        BenchBoard blind(m_original);
        blind.bench.chip.setSecurity({.secureDownload = true});
        QVERIFY(changeBoard(blind.board(), {PartitionWish{rows(64, 32).last()}}, {.force = true})
                    .warning.contains("secure download"));
    }

    void dropsTheOldestBackupsThatMayGo()
    {
        BenchBoard sim(m_original, "esp32c3", m_mac);
        changeBoard(sim.board(), {LayoutWish{rows(64, 36)}});
        interruptWrite(sim, PartitionWish{sim.row("d"), seededBytes(32 * KB, 9)});
        for (quint32 seed = 0; seed < 4; ++seed)
            writePartition(sim.board(), sim.row("nvs"), seededBytes(KB, seed));
        const QStringList ids = journalIds();
        const qint64 each = listJournals().first().bytes;
        pruneJournals({.count = 3});
        QCOMPARE(journalIds(), ids.first(3) + ids.last(2));
        pruneJournals({.bytes = each * 5 / 2});
        QCOMPARE(journalIds(), ids.first(2) + ids.last(2));
        pruneJournals({.bytes = 0});
        QCOMPARE(journalIds(), ids.first(1) + ids.last(2));
        QVERIFY(!QFile::exists(sectorsPath(ids[1])));
    }

    void undoesFromAJournalOfVersion2()
    {
        const QByteArray json = fixture("formats/journal-v2.json");
        QCOMPARE(encodeJournal(parseJournal(json)), json);
        QDir().mkpath(journalFolder());
        writeFile(journalPath("1"), json);
        writeFile(sectorsPath("1"), fixture("formats/journal-v2.sectors.gz"));
        BenchBoard sim(QByteArray(m_original).replace(0x9000, 8, erased(8)), "esp32c3", m_mac);
        VERIFY_FAILS(Invalid, "no change", rollback(sim.board()));
        undo(sim.board());
        QVERIFY(sim.flash() == m_original);
        VERIFY_FAILS(Invalid, "damaged", parseJournal(QByteArray(json).replace("overwrite", "other")));
        VERIFY_FAILS(Invalid, "damaged", parseJournal(QByteArray(json).replace("table\":false", "table\":true")));
    }
};

ESPARTED_TEST(UndoTest)
#include "undo_test.moc"
