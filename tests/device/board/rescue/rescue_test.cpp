#include "device/board/backup.h"
#include "device/board/diagnosis.h"
#include "device/flash/flash_reader.h"
#include "device/journal/apply.h"
#include "device/journal/earlier_tables.h"
#include "model/contents/nvs/layout.h"
#include "model/contents/otadata.h"
#include "model/support/files.h"
#include "model/table/table_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class RescueTest : public QObject {
    Q_OBJECT

    static QByteArray contentsNamed(const QString &name) { return fixture("contents/" + name + ".bin.gz"); }

    static std::unique_ptr<Contents> opened(const QByteArray &bytes)
    {
        MemorySource source(bytes);
        return recogniseContents(source).value().format->open(bytes);
    }

    static QByteArray resized(const QString &name, qint64 size) { return opened(contentsNamed(name))->rebuild(size); }

    static QByteArray withoutTable(QByteArray flash) { return flash.replace(0x8000, sectorSize, erased(sectorSize)); }

    static RescuedTable rescued(BenchBoard &sim) { return rescueTable(sim.board(), earlierTables(sim.board())); }

    static RescuedTable rescued(const QByteArray &flash)
    {
        BenchBoard sim(flash);
        return rescued(sim);
    }

    static QString outlineOf(const RescuedTable &table)
    {
        QStringList rows;
        for (const Partition &row : table.partitions())
            rows << QString("%1 %2 %3K").arg(row.name, hexText(row.offset)).arg(row.size / KB);
        return rows.join("; ");
    }

    static QString bootOf(const RescuedTable &table)
    {
        return table.bootId == 0 ? "-" : hexText(table.partitions().at(table.bootId - 1).offset);
    }

    static void writeTable(Board &board, const Partitions &partitions)
    {
        changeBoard(board, {LayoutWish{.wanted = partitions, .tableOnly = true}});
    }

    struct RandomBoard {
        Partitions rows;
        QMap<QString, QByteArray> contents;

        void add(QRandomGenerator &random, const QString &name, quint8 kind, int subtype, qint64 size,
                 const QByteArray &bytes)
        {
            Partition row{name, kind, static_cast<quint8>(subtype), 0, size};
            const qint64 gap = random.bounded(4) == 0 && !rows.isEmpty() ? random.bounded(1, 20) * sectorSize : 0;
            row.offset = alignUp((rows.isEmpty() ? 0x9000 : rows.last().end()) + gap, row.offsetAlignment());
            rows << row;
            contents[name] = bytes;
        }
    };

    /// NVS as the firmware leaves it once it has gone round: any page can be the free one.
    static QByteArray rotatedNvs(QRandomGenerator &random)
    {
        const QByteArray nvs = contentsNamed(random.bounded(3) == 0 ? "nvs_fresh" : "nvs_worn");
        const qint64 turn = nvs == contentsNamed("nvs_worn") ? random.bounded(6) * sectorSize : 0;
        return nvs.sliced(turn) + nvs.first(turn);
    }

    static void addApps(QRandomGenerator &random, RandomBoard &board, int shape)
    {
        const qint64 slot = random.bounded(3, 8) * appAlignment;
        const auto app = [&](const QByteArray &name) {
            return sampleApp(name, random.bounded(slot / 4, slot - 2 * KB));
        };
        if (shape != 1)
            board.add(random, "factory", type::app, subtype::factory, slot, app("factory"));
        if (shape != 0) {
            board.add(random, "a", type::app, subtype::ota0, slot, app("a"));
            board.add(random, "b", type::app, subtype::ota0 + 1, slot, app("b"));
        }
    }

    static RandomBoard randomBoard(quint32 seed)
    {
        QRandomGenerator random(seed);
        RandomBoard board;
        // One app, two OTA slots, or all three.
        const int shape = random.bounded(3);
        const quint32 sequence = random.bounded(2, 40);
        const QByteArray otadata =
            shape == 2 && random.bounded(3) == 0 ? QByteArray() : otadataWith(sequence - 1, sequence);
        const bool startsWithOtadata = shape != 0 && random.bounded(2) == 0;
        if (startsWithOtadata)
            board.add(random, "otadata", type::data, subtype::otadata, otadataSize, otadata);
        board.add(random, "nvs", type::data, subtype::nvs, 24 * KB, rotatedNvs(random));
        if (shape != 0 && !startsWithOtadata)
            board.add(random, "otadata", type::data, subtype::otadata, otadataSize, otadata);
        const int count = random.bounded(1, 4);
        const int appsAfter = random.bounded(3) == 0 ? 1 : 0;
        const QStringList kinds{"littlefs_worn", "littlefs_disk20_worn", "spiffs_worn", "spiffs_fresh",
                                "fat_wl_worn",   "fat_wl_fresh",         "fat_plain"};
        for (int index = 0; index <= count; ++index) {
            if (index == appsAfter)
                addApps(random, board, shape);
            if (index == count)
                break;
            const QString &kind = kinds[random.bounded(kinds.size())];
            const QByteArray bytes =
                random.bounded(2) == 0 ? contentsNamed(kind) : resized(kind, random.bounded(97, 150) * sectorSize);
            board.add(random, QString("files%1").arg(index), type::data, subtype::spiffs, bytes.size(), bytes);
        }
        if (random.bounded(3) == 0)
            board.add(random, "settings", type::data, subtype::nvs, 24 * KB, rotatedNvs(random));
        if (random.bounded(3) == 0)
            board.add(random, "blob", 0x40, 0, 64 * KB, seededBytes(random.bounded(1, 60) * KB, seed));
        return board;
    }

    QTemporaryDir m_folder;

private slots:
    void init() { forgetBackups(); }

    void reachesAllContents_data()
    {
        QTest::addColumn<quint32>("seed");
        for (quint32 seed = 0; seed < (qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE") ? 500U : 25U); ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void reachesAllContents()
    {
        QFETCH(quint32, seed);
        const RandomBoard made = randomBoard(seed);
        const QByteArray flash = flashWith(made.rows, made.contents, 4 * MB);
        const QString path = m_folder.filePath("flash.bin");
        Progress progress;
        writeFile(path, flash);
        const qint64 booted = Board({.image = path}, progress).info().startedApp()->offset;
        writeFile(path,
                  seed % 2 == 0 ? withoutTable(flash) : QByteArray(flash).replace(0x8000, KB, seededBytes(KB, seed)));

        Board board({.image = path}, progress);
        const RescuedTable table = rescueTable(board, {});
        const QByteArray outline = outlineOf(table).toUtf8();
        const auto refusal = failureOf(
            [&] { writeTable(board, decodeTableFile(rescueCsv(table), table.settings).checked().partitions()); });
        QVERIFY2(!refusal, refusal ? refusal->what() + outline : "");
        QVERIFY(board.read({0x9000, 4 * MB - 0x9000}) == flash.sliced(0x9000));
        QCOMPARE(board.info().startedApp()->offset, booted);
        QCOMPARE(bootOf(table), hexText(booted));
        for (const BoardDiagnostic &diagnostic : diagnose(board).diagnostics)
            QVERIFY2(diagnostic.severity == Severity::Note, diagnostic.message().toUtf8() + outline);

        const Partitions rows = board.info().table.partitions;
        for (const Partition &original : made.rows) {
            const QByteArray bytes = made.contents[original.name];
            const qint64 inside = original.offset + (original.isData(subtype::nvs) ? 2 * sectorSize : 0);
            const auto row =
                std::ranges::find_if(rows, [&](const Partition &each) { return each.range().contains(inside); });
            if (bytes.isEmpty())
                continue;
            QVERIFY2(row != rows.end(), outline);
            if (original.isFileSystem())
                QVERIFY2(row->range() == original.range() && row->isFileSystem(), outline);
            else if (original.isData(subtype::nvs))
                QVERIFY2(board.contents(*row)->keys() == opened(bytes)->keys(), outline);
            else
                QVERIFY2(row->end() >= original.offset + bytes.size() && row->isApp() == original.isApp(), outline);
        }
    }

    /// Sectors that are shuffled, erased and hurt, with emphasis on their first bytes, where all the signatures are.
    void copesWithAnyFlash()
    {
        for (quint32 seed = 0; seed < (qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE") ? 600U : 30U); ++seed) {
            const RandomBoard made = randomBoard(seed % 10);
            QByteArray flash = flashWith(made.rows, made.contents, 4 * MB);
            QRandomGenerator random(seed);
            const auto nearStart = [&] {
                const Partition row = made.rows[random.bounded(made.rows.size())];
                return random.bounded(8) == 0 ? random.bounded(9) * sectorSize
                                              : row.offset + random.bounded(2) * sectorSize;
            };
            for (int count = random.bounded(1, 12); count > 0; --count) {
                const int kind = random.bounded(3);
                const qint64 at = nearStart();
                if (kind == 0)
                    putBytes(flash, at + random.bounded(60), seededBytes(random.bounded(1, 5), random.generate()));
                else if (kind == 1)
                    putBytes(flash, at, erased(sectorSize));
                else
                    putBytes(flash, random.bounded(1016) * sectorSize,
                             flash.mid(at, random.bounded(1, 9) * sectorSize));
            }
            writeFile(m_folder.filePath("flash.bin"), seed % 2 == 0 ? flash : withoutTable(flash));
            const auto failure = failureOf([&] {
                Progress progress;
                Board board({.image = m_folder.filePath("flash.bin")}, progress);
                diagnose(board);
                const RescuedTable table = rescueTable(board, {{made.rows, "old"}});
                QVERIFY(!decodeTableFile(rescueCsv(table), table.settings).checked().hasErrors());
                rescueTable(board, {});
            });
            QVERIFY2(!failure || failure->message().contains("nothing to rescue"),
                     failure ? QByteArray::number(seed) + ": " + failure->what() : "");
        }
    }

    void givesNoTableForBlankFlashOrNoise()
    {
        for (const QByteArray &flash :
             {erased(MB), seededBytes(MB, 1), QByteArray(MB, '\0'), withoutTable(flashWith({}, {}))})
            VERIFY_FAILS(Invalid, "nothing to rescue", rescued(flash));
        BenchBoard sim(usualFlash());
        sim.bench.chip.setSecurity({.flashEncryption = true});
        VERIFY_FAILS(Invalid, "encrypted", rescued(sim));
    }

    void readsLittleAndWritesNothing()
    {
        BenchBoard sim(withoutTable(usualFlash()));
        QList<Progress::State> states;
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.step == "Searching the flash")
                states << state;
        };
        const RescuedTable table = rescued(sim);
        QCOMPARE(outlineOf(table), "nvs 0x9000 24K; otadata 0xf000 8K; ota_0 0x20000 1024K; ota_1 0x120000 1024K; "
                                   "storage 0x220000 384K");
        QCOMPARE(guessesText(table.rows[2]), "Guessed: Name, SubType, Size.");
        QVERIFY(sim.writes.isEmpty());
        QVERIFY2(totalSize(sim.reads) < 128 * KB, qPrintable(QString::number(totalSize(sim.reads))));
        QVERIFY(totalSize(without(sim.reads, {{0, 0x280000}})) < KB);
        QVERIFY(states.size() > 100 && states.last().done == states.last().total);
    }

    void canBeCancelled()
    {
        BenchBoard sim(withoutTable(usualFlash()));
        sim.bench.progress.onChange = [&](const Progress::State &state) {
            if (state.done > MB / 2)
                sim.bench.progress.cancel();
        };
        VERIFY_FAILS(Cancelled, "", rescued(sim));
        QVERIFY(sim.reads.last().end() < 0x120000);
    }

    void prefersABackupThatFits()
    {
        BenchBoard sim(usualFlash());
        backupFlash(sim.board(), m_folder.filePath("backup.bin"));
        const RescuedTable table = rescued(withoutTable(usualFlash()));
        QCOMPARE(table.source, RescuedTable::Backup);
        QVERIFY(table.partitions() == usualRows() && table.rows[2].guessed.isEmpty());

        QByteArray moved = withoutTable(usualFlash());
        putBytes(moved, 0x220000, erased(64 * KB) + contentsNamed("littlefs_worn"));
        QCOMPARE(rescued(moved).source, RescuedTable::Contents);
        QCOMPARE(rescued(withoutTable(usualFlash()).replace(100, 5, "other")).source, RescuedTable::Contents);
    }

    void prefersTheJournalOfThisBoard()
    {
        Partitions renamed = usualRows();
        renamed[4].name = "pictures";
        BenchBoard sim(usualFlash(), "esp32c3", "aa:bb:cc:00:00:01");
        writeTable(sim.board(), renamed);
        sim.flash() = withoutTable(sim.flash());
        sim.board().refresh();
        QVERIFY(rescued(sim).partitions() == renamed);
        BenchBoard other(sim.flash(), "esp32c3", "aa:bb:cc:00:00:02");
        QCOMPARE(rescued(other).source, RescuedTable::Contents);
    }

    void addsWhatABackupDoesNotList()
    {
        BenchBoard sim(withoutTable(usualFlash()));
        const RescuedTable table = rescueTable(sim.board(), {{usualRows().first(4), "old"}});
        QCOMPARE(table.source, RescuedTable::Backup);
        QVERIFY(outlineOf(table).endsWith("app1 0x120000 1024K; storage 0x220000 384K"));
    }

    void usesWhatIsLeftOfTheTable()
    {
        QCOMPARE(rescued(usualFlash()).source, RescuedTable::Present);
        const RescuedTable table = rescued(usualFlash().replace(0x80b5, 4, "flip"));
        QCOMPARE(table.source, RescuedTable::Remains);
        QVERIFY(table.partitions() == usualRows());
        const QByteArray wrong = encodeTable(rowsOf("nvs,data,nvs,,24K;factory,app,factory,0x10000,1M"), true);
        QCOMPARE(rescued(usualFlash().replace(0x8000, wrong.size(), wrong)).source, RescuedTable::Contents);
    }

    void takesAPresetOnlyIfAllFits()
    {
        const auto arduinoWith = [](const QString &files, const QByteArray &bytes) {
            return rescued(withoutTable(flashWith(
                rowsOf("o,data,ota,0xe000,8K;a,app,ota_0,0x10000,1280K;f,data,spiffs," + files),
                {{"o", otadataWith(1)}, {"a", sampleApp("arduino-lib-builder", 100 * KB)}, {"f", bytes}}, 4 * MB)));
        };
        QCOMPARE(arduinoWith("0x290000,1408K", resized("littlefs_worn", 1408 * KB)).origin, "arduino_default");
        QCOMPARE(arduinoWith("0x290000,1408K", resized("fat_wl_worn", 1408 * KB)).origin, "arduino_default_ffat");
        QCOMPARE(arduinoWith("0x310000,896K", resized("spiffs_worn", 896 * KB)).origin, "arduino_huge_app");
        QVERIFY(arduinoWith("0x290000,1408K", {}).notes.join("").contains("arduino_huge_app"));

        // Before it had a core dump, the default scheme's file system was larger.
        const RescuedTable older = arduinoWith("0x290000,1472K", resized("spiffs_worn", 1472 * KB));
        QCOMPARE(older.source, RescuedTable::Contents);
        QVERIFY2(outlineOf(older).endsWith("spiffs 0x290000 1472K"), qPrintable(outlineOf(older)));
        QVERIFY(outlineOf(arduinoWith("0x320000,64K", seededBytes(8 * KB, 1))).endsWith("unknown 0x320000 8K"));
    }

    void startsTheSameApp_data()
    {
        QTest::addColumn<QString>("slotRows");
        QTest::addColumn<QByteArray>("otadata");
        const QString two = "a,app,ota_0,0x20000,256K;b,app,ota_1,,256K";
        QTest::newRow("an update that was not selected") << two << encodeOtaSector({1, OtaEntry::Valid, true});
        QTest::newRow("Arduino's upload")
            << two << encodeOtaSector({1, OtaEntry::Undefined, true}) + encodeOtaSector({0, OtaEntry::Undefined, true});
        QTest::newRow("only the second record") << two << otadataWith(0, 2);
        QTest::newRow("only the second slot") << "x,app,ota_0,0x20000,256K;b,app,ota_1,,256K" << otadataWith(1, 2);
        QTest::newRow("a small factory app") << "a,app,factory,0x20000,128K;b,app,ota_0,,256K" << otadataWith(3, 2);
        QTest::newRow("the first update")
            << "a,app,factory,0x20000,256K;b,app,ota_0,,256K;x,app,ota_1,,256K" << otadataWith(1);
        QTest::newRow("back to the factory app") << "a,app,factory,0x20000,256K;b,app,ota_0,,256K" << QByteArray();
    }

    void startsTheSameApp()
    {
        QFETCH(QString, slotRows);
        QFETCH(QByteArray, otadata);
        const QByteArray flash =
            flashWith(rowsOf("o,data,ota,0x12000,8K;" + slotRows),
                      {{"o", otadata}, {"a", sampleApp("a", 100 * KB)}, {"b", sampleApp("b", 200 * KB)}});
        QCOMPARE(bootOf(rescued(withoutTable(flash))), hexText(BenchBoard(flash).board().info().startedApp()->offset));
    }

    void namesMicroPythonsFileSystem()
    {
        QByteArray flash = withoutTable(flashWith({}, {}, 2 * MB));
        putBytes(flash, 0x10000, sampleApp("", 100 * KB, "MicroPython"));
        putBytes(flash, 0x100000, resized("littlefs_worn", MB));
        QCOMPARE(outlineOf(rescued(flash)), "nvs 0x9000 24K; factory 0x10000 960K; vfs 0x100000 1024K");

        // On a chip that is larger than the header says, it goes on past what a table may list.
        flash = flash.first(MB) + resized("littlefs_worn", 3 * MB);
        const RescuedTable table = rescued(flash);
        QCOMPARE(outlineOf(table), "nvs 0x9000 24K; factory 0x10000 960K");
        QVERIFY(table.notes.join("").contains("LittleFS at 0x100000 gets no row"));
    }

    void putsTheTableWhereTheBootloaderReadsIt()
    {
        QByteArray flash = erased(4 * MB);
        putBytes(flash, 0, sampleBootloader(*chipNamed("esp32c3"), codeThatMapsTableAt(0x10000)));
        putBytes(flash, 0x20000, sampleApp("a", 100 * KB));
        const RescuedTable table = rescued(flash);
        QCOMPARE(table.settings.tableOffset, 0x10000);
        QCOMPARE(table.partitions().first().offset, 0x11000);
    }

    void tellsNeighbouringNvsApart()
    {
        const QByteArray fresh = contentsNamed("nvs_fresh");
        const QByteArray flash = flashWith(rowsOf("a,data,nvs,,24K;b,data,nvs,,24K"), {{"a", fresh}, {"b", fresh}});
        QCOMPARE(outlineOf(rescued(withoutTable(flash))), "nvs 0x9000 24K; nvs2 0xf000 24K");
    }

    void passesOverWhatEarlierLayoutsLeft()
    {
        QByteArray flash = withoutTable(usualFlash());
        // An app whose end the file system took, and the start of another file system in the middle of the live one.
        const QByteArray files = resized("littlefs_worn", MB);
        putBytes(flash, 0x200000, sampleApp("stale", 200 * KB));
        putBytes(flash, 0x220000, files);
        putBytes(flash, 0x2b0000, resized("littlefs_fresh", 400 * KB).first(8 * KB));
        const RescuedTable table = rescued(flash);
        QVERIFY2(outlineOf(table).endsWith("storage 0x220000 1024K"), qPrintable(outlineOf(table)));
        QCOMPARE(bootOf(table), "0x120000");
    }

    void findsAFileSystemWhoseFirstBlockIsErased()
    {
        const auto outlineWith = [](qint64 offset, const QByteArray &files) {
            return outlineOf(rescued(withoutTable(flashWith({}, {})).replace(offset, files.size(), files)));
        };
        for (const char *name : {"littlefs_fresh", "spiffs_fresh"}) {
            const QByteArray files = resized(name, 512 * KB);
            QCOMPARE(outlineWith(0x41000, files.sliced(sectorSize)), "storage 0x40000 512K");
            QCOMPARE(outlineWith(0x41000, files), "storage 0x41000 512K");
        }
    }
};

ESPARTED_TEST(RescueTest)
#include "rescue_test.moc"
