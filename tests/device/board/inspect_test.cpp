#include "device/board/board_json.h"
#include "device/flash/ranges.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class InspectTest : public QObject {
    Q_OBJECT

private slots:
    void analyzesFromFewBytes()
    {
        BenchBoard sim(usualFlash());
        const QJsonObject json = analyzeJson(sim.board(), {});
        QCOMPARE(json["chip"], "ESP32-C3");
        QCOMPARE(json["boot_partition"], "app1");
        QCOMPARE(json["partitions"][2]["app"]["project_name"], "weather_station");
        QCOMPARE(json["partitions"][3]["app"]["signature"]["scheme"], "rsa_v2");
        QVERIFY2(totalSize(sim.reads) < 4 * KB, qPrintable(QString::number(totalSize(sim.reads))));
        QCOMPARE(totalSize(merged(sim.reads)), totalSize(sim.reads));
    }

    void tellsTableStatesApart()
    {
        const auto stateWith = [](const QByteArray &table, bool encrypts = false) {
            BenchBoard sim(flashWith({}, {}).replace(0x8000, table.size(), table));
            sim.bench.chip.setSecurity({.flashEncryption = encrypts});
            return sim.board().info().tableState;
        };
        QCOMPARE(stateWith(erased(tableBytes)), TableState::Blank);
        QCOMPARE(stateWith(encodeTable(usualRows(), true).replace("app0", "app9")), TableState::Corrupt);
        QCOMPARE(stateWith(seededBytes(tableBytes, 1)), TableState::Corrupt);
        QCOMPARE(stateWith(seededBytes(tableBytes, 1), true), TableState::Encrypted);
        QCOMPARE(stateWith(erased(KB) + "x"), TableState::Corrupt);
    }

    void findsATableBehindALargeBootloader()
    {
        QByteArray flash = erased(MB);
        putBytes(flash, 0, madeUpImage(*chipNamed("esp32c3"), 0xb000, 1));
        putBytes(flash, 0xf000, encodeTable(rowsOf("nvs,data,nvs,0x10000,24K"), false));
        BenchBoard sim(flash);
        QCOMPARE(sim.board().info().tableOffset, 0xf000);
        QCOMPARE(sim.board().info().settings().md5, false);
    }

    void doesNotTakeASpareCopyForTheTable()
    {
        QByteArray flash = flashWith({}, {}).replace(0x8000, tableBytes, erased(tableBytes));
        putBytes(flash, 0x11000, encodeTable(usualRows(), true));
        QCOMPARE(BenchBoard(flash).board().info().tableState, TableState::Blank);
    }

    void skipsAppsThatCannotBoot()
    {
        QByteArray flash = usualFlash();
        putBytes(flash, 0x120000, fixture("images/app_esp32.bin.gz"));
        BenchBoard sim(flash);
        QCOMPARE(sim.bootName(), "app0");
        QVERIFY(sim.board().info().apps[4].problem.contains("built for the ESP32,"));

        const QTemporaryDir folder;
        writeFile(folder.filePath("flash.bin"), usualFlash().replace(0x121000, 4, "flip"));
        Progress progress;
        QCOMPARE(Board({.image = folder.filePath("flash.bin")}, progress).info().bootId, 3);
    }

    void survivesATableThatPointsOutsideTheFlash()
    {
        BenchBoard sim(flashWith({}, {}).replace(
            0x8000, tableBytes,
            encodeTable(rowsOf("o,data,ota,0xff000,8K;a,app,ota_0,0x400000,1M;s,data,fat,0x500000,1M"), true)));
        QCOMPARE(sim.bootName(), "");
        QVERIFY(sim.board().usage(sim.row("s")).problem.contains("not inside"));
    }

    void measuresUsageAndFindsUnlisted_data()
    {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("format");
        for (const auto &[files, format] : {std::pair("littlefs_worn", "LittleFS"),
                                            {"spiffs_worn", "SPIFFS"},
                                            {"fat_wl_worn", "FAT"},
                                            {"fat_wl_fresh", "FAT"},
                                            {"fat_plain", "FAT"}})
            QTest::newRow(files) << files << format;
    }

    void measuresUsageAndFindsUnlisted()
    {
        QFETCH(QString, files);
        QFETCH(QString, format);
        BenchBoard sim(usualFlash(files));
        const Usage usage = sim.board().usage(sim.row("storage"));
        QCOMPARE(usage.format, format);
        QVERIFY(usage.usedBytes > 64 * KB && usage.usedBytes < 384 * KB);
        QVERIFY2(totalSize(sim.reads) < 48 * KB, qPrintable(QString::number(totalSize(sim.reads))));
        QVERIFY(sim.board().unlisted().isEmpty());

        for (const qint64 offset : {0x220000, 0x260000, 0x283000}) {
            QByteArray flash = flashWith(usualRows().first(4), {}, 4 * MB);
            putBytes(flash, offset, fixture("contents/" + files + ".bin.gz"));
            const QList<Unlisted> unlisted = BenchBoard(flash).board().unlisted();
            QCOMPARE(unlisted.size(), 1);
            QCOMPARE(unlisted[0].format, format);
            QCOMPARE(unlisted[0].range.offset, offset);
            QCOMPARE(unlisted[0].range.size, 384 * KB);
        }
    }

    void namesWhyContentsCannotBeListed()
    {
        BenchBoard sim(flashWith(rowsOf("a,data,fat,,64K;b,data,fat,,64K;c,data,fat,,64K"),
                                 {{"b", seededBytes(8 * KB, 1)}, {"c", "plain text"}}));
        VERIFY_FAILS(Invalid, "is empty", sim.board().contents(sim.row("a")));
        VERIFY_FAILS(Invalid, "encrypted", sim.board().contents(sim.row("b")));
        VERIFY_FAILS(Invalid, "holds no", sim.board().contents(sim.row("c")));
        QVERIFY(sim.board().usage(sim.row("a")).blank);
    }
};

ESPARTED_TEST(InspectTest)
#include "inspect_test.moc"
