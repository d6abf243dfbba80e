#include "device/board/backup.h"
#include "device/board/board_json.h"
#include "device/flash/flash_reader.h"
#include "device/journal/apply.h"
#include "device/plan/remedies.h"
#include "model/contents/nvs/layout.h"
#include "model/contents/otadata.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

#include <QDirIterator>

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class DiagnosisTest : public QObject {
    Q_OBJECT

    using Parts = QList<std::pair<qint64, QByteArray>>;

    static constexpr auto soundRows = "nvs,data,nvs,0x9000,24K;otadata,data,ota,0xf000,8K;a,app,ota_0,0x20000,128K;"
                                      "b,app,ota_1,0x60000,128K;files,data,spiffs,0x100000,384K";

    static QByteArray c3Bootloader(qint64 tableOffset = 0x8000, const QByteArray &version = {})
    {
        return sampleBootloader(*chipNamed("esp32c3"), codeThatMapsTableAt(tableOffset), version);
    }

    static QByteArray tableWith(const QString &from = {}, const QString &to = {}, bool md5 = true)
    {
        Partitions rows;
        // Row by row, so that the rows may overlap.
        for (const QString &row : (from.isEmpty() ? soundRows : QString(soundRows).replace(from, to)).split(';'))
            rows += rowsOf(row);
        return encodeTable(rows, md5);
    }

    static QByteArray contentsNamed(const QString &name) { return fixture("contents/" + name + ".bin.gz"); }

    /// A board that boots 'a' and has nothing in 'b', with the parts written over it.
    static QByteArray boardWith(const Parts &parts)
    {
        QByteArray flash = erased(4 * MB);
        const Parts sound{{0, c3Bootloader()}, {0x8000, tableWith()}, {0x20000, sampleApp("first", 70 * KB)}};
        for (const auto &[offset, bytes] : sound + parts) {
            putBytes(flash, alignDown(offset, sectorSize), erased(offset % sectorSize == 0 ? sectorSize : 0));
            putBytes(flash, offset, bytes);
        }
        return flash;
    }

    static QString summaryOf(const BoardInfo &info, const Diagnosis &diagnosis)
    {
        QStringList words{info.startedApp() != nullptr ? info.startedApp()->name : "-"};
        for (const BoardDiagnostic &diagnostic : diagnosis.diagnostics)
            words << severityName(diagnostic.severity).first(1) + ':' + diagnostic.code;
        return words.join(' ');
    }

    static QString verdictOn(Board &board)
    {
        board.verify();
        return summaryOf(board.info(), diagnose(board));
    }

    QString verdictOnFile(const QByteArray &bytes)
    {
        writeFile(m_folder.filePath("flash.bin"), bytes);
        Progress progress;
        Board board({.image = m_folder.filePath("flash.bin")}, progress);
        return summaryOf(board.info(), diagnose(board));
    }

    static void addRow(const char *name, const Parts &parts, const char *verdict, bool showsInHeaders = true)
    {
        QTest::newRow(name) << parts << QString(verdict) << showsInHeaders;
    }

    static void addBootloaderFaults()
    {
        const QByteArray own = c3Bootloader();
        const std::pair<qint64, QByteArray> none(0, erased(32 * KB));
        addRow("sound", {}, "a");
        addRow("no bootloader", {none}, "- e:no-bootloader");
        addRow("bootloader at 0x1000", {none, {0x1000, own}}, "- e:bootloader-misplaced");
        addRow("an app for a bootloader", {{0, sampleApp("app", 8 * KB)}}, "- e:no-bootloader");
        addRow("text for a bootloader", {{0, "<html>"}}, "- e:bootloader-damaged");
        addRow("bootloader cut off", {{0x1000, erased(sectorSize)}}, "- e:bootloader-damaged");
        addRow("bit in the bootloader", {{0x101, "\x01"}}, "- e:bootloader-damaged", false);
        addRow("two bits that the checksum misses", {{0x101, "\x01\x01"}}, "- e:bootloader-damaged", false);
        addRow("flash mode set without a new digest", {{2, "\x03"}}, "a n:bootloader-digest", false);
        addRow("bootloader under the table",
               {{0, sampleBootloader(*chipNamed("esp32c3"), QByteArray(30 * KB, '\0'))}, {0x8000, tableWith()}},
               "- e:bootloader-damaged");
        addRow("header for 1 MB", {{0, patchedImage(own, 3, QByteArray(1, '\0'))}}, "- e:table-exceeds-header");
        addRow("header with an unknown size", {{0, patchedImage(own, 3, "\xf0")}}, "a");
    }

    static void addTableFaults()
    {
        const std::pair<qint64, QByteArray> none(0x8000, erased(sectorSize));
        const QByteArray later = tableWith("0x9000,24K", "0xa000,20K");
        addRow("blank table", {none}, "- e:no-table");
        addRow("noise over the table", {{0x8000, seededBytes(sectorSize, 1)}}, "- e:table-damaged");
        addRow("bit in the table", {{0x800c, "N"}}, "- e:table-damaged");
        addRow("table in its own NVS", {none, {0x9000, tableWith()}}, "- e:table-misplaced e:no-table");
        addRow("table for another bootloader", {none, {0x9000, later}}, "- e:table-misplaced", false);
        addRow("bootloader for another table", {{0, c3Bootloader(0x9000)}}, "- e:table-misplaced", false);
        addRow("both moved", {none, {0, c3Bootloader(0x9000)}, {0x9000, later}}, "a");
        addRow("both moved, beside a stale table",
               {{0, c3Bootloader(0x9000)}, {0x9000, QByteArray(later)}, {0x8000, tableWith("a,app", "old,app")}}, "a",
               false);
        addRow("moved, and the bootloader is not understood",
               {none, {0, sampleBootloader(*chipNamed("esp32c3"))}, {0x9000, later}}, "a n:table-offset-unconfirmed",
               false);
        addRow("small otadata", {{0x8000, tableWith("0xf000,8K", "0xf000,4K")}}, "- e:otadata-size");
        addRow("overlap", {{0x8000, tableWith("0x9000,24K", "0x9000,28K")}}, "a e:overlap");
        addRow(
            "app that wants the MD5 record",
            {{0x8000, tableWith({}, {}, false)}, {0x20000, sampleApp("a", 80 * KB, "No MD5 found in partition table")}},
            "a e:table-md5-missing", false);
    }

    static void addAppFaults()
    {
        const QByteArray app = sampleApp("second", 70 * KB);
        const std::pair<qint64, QByteArray> none(0x20000, erased(128 * KB));
        const std::pair<qint64, QByteArray> selectsB(0xf000, otadataWith(1, 2));
        const QByteArray merged = boardWith({{0x10000, app}}).first(0x22000);
        const QByteArray esp32Merged =
            (erased(0x1000) + sampleBootloader(*chipNamed("esp32"))).leftJustified(0x8000, '\xff') + tableWith();
        addRow("no app", {none}, "- e:no-bootable-app");
        addRow("merged image", {none, {0x20000, merged}}, "- e:not-an-app");
        addRow("merged image that starts erased", {none, {0x20000, esp32Merged}}, "- e:not-an-app");
        addRow("bootloader in the slot", {none, {0x20000, c3Bootloader()}}, "- e:not-an-app");
        addRow("uploaded to 0x10000", {none, {0x10000, app}}, "- e:not-an-app e:app-outside-slot");
        addRow("other chip", {{0x20000, fixture("images/app_esp32s3.bin.gz")}}, "- e:app-wrong-chip");
        addRow("half uploaded", {{0x28000, erased(96 * KB)}}, "- e:app-damaged");
        addRow("all but its end", {{0x20000 + app.size() - 64, erased(64)}}, "- e:app-damaged");
        addRow("bit in the app", {{0x21001, "flip"}}, "- e:app-damaged", false);
        addRow("longer than its slot", {{0x20000, sampleApp("long", 150 * KB)}}, "- e:app-overruns-slot");
        addRow("misaligned slot", {none, {0x8000, tableWith("0x20000", "0x21000")}, {0x21000, app}},
               "- e:app-misaligned");
        addRow("gap in the numbers", {{0x8000, tableWith("ota_0", "ota_2")}}, "- e:app-never-tried");
        addRow("damaged update", {selectsB, {0x60000, app}, {0x61001, "flip"}}, "a e:app-damaged w:boot-fallback",
               false);
        addRow("empty slot selected", {selectsB}, "a w:boot-fallback");
        addRow("update", {selectsB, {0x60000, app}}, "b");
        addRow("half an update, not selected", {{0x60000, app.first(8 * KB)}}, "a w:app-damaged");
        addRow("leftovers in the spare slot", {{0x60000, seededBytes(8 * KB, 1)}}, "a n:not-an-app");
        addRow("leftover app", {{0x80000, app}}, "a n:app-outside-slot", false);
        addRow("garbled otadata", {{0xf000, "junk"}}, "a w:otadata-damaged");
        addRow("rolled back", {selectsB, {0x10000, encodeOtaSector({2, OtaEntry::Aborted, true})}, {0x60000, app}},
               "a n:update-rolled-back");
        const QByteArray bare = patchedImage(patchedImage(app, 32, "text"), 32 + 176, "ab");
        addRow("no description", {{0, c3Bootloader(0x8000, "v5.3.1")}, {0x20000, bare}}, "a");
        addRow("no description, later bootloader", {{0, c3Bootloader(0x8000, "v5.4.1")}, {0x20000, bare}},
               "- e:app-no-description");
    }

    static QByteArray fullNvs()
    {
        QByteArray pages;
        for (quint32 page = 0; page < 6; ++page)
            pages += nvs::packPageHeader({nvs::fullPage, page}).leftJustified(sectorSize, '\xff');
        return pages;
    }

    static void addDataFaults()
    {
        addRow("full NVS", {{0x9000, fullNvs()}}, "a e:nvs-no-free-page");
        addRow("worn NVS", {{0x9000, contentsNamed("nvs_worn")}}, "a");
        for (const QByteArray name : {"littlefs_worn", "spiffs_worn", "fat_wl_worn", "fat_wl_fresh", "fat_plain"}) {
            const std::pair<qint64, QByteArray> files(0x100000, contentsNamed(name));
            const bool mountsSmaller = name == "littlefs_worn" || name == "fat_plain";
            addRow(name, {files}, "a");
            addRow(name + " cut", {files, {0x8000, tableWith("384K", "256K")}}, "a e:fs-exceeds-partition", false);
            addRow(name + " with room", {files, {0x8000, tableWith("384K", "512K")}},
                   mountsSmaller ? "a" : "a e:fs-smaller-than-partition", false);
            addRow(name + " later", {files, {0x8000, tableWith("0x100000", "0xe0000")}}, "a w:fs-misplaced", false);
            addRow(name + " in a slot",
                   {files, {0x8000, tableWith("128K;files,data,spiffs,0x100000", "1408K;files,data,spiffs,0x1c0000")}},
                   "a w:fs-misplaced", false);
            addRow(name + " unlisted", {{0x160000, files.second}}, "a n:unlisted", name != "fat_wl_worn");
        }
    }

    QTemporaryDir m_folder;

private slots:
    void init() { forgetBackups(); }

    void namesEachBreak_data()
    {
        QTest::addColumn<Parts>("parts");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<bool>("showsInHeaders");
        addBootloaderFaults();
        addTableFaults();
        addAppFaults();
        addDataFaults();
    }

    void namesEachBreak()
    {
        QFETCH(Parts, parts);
        QFETCH(QString, verdict);
        QFETCH(bool, showsInHeaders);
        const QByteArray flash = boardWith(parts);
        QCOMPARE(verdictOnFile(flash), verdict);

        BenchBoard sim(flash);
        QString quick = summaryOf(sim.board().info(), diagnose(sim.board()));
        QVERIFY2(quick.contains(" n:not-verified"), qPrintable(quick));
        QVERIFY(sim.board().info().bootVerdict() != "boots");
        if (showsInHeaders)
            QCOMPARE(quick.remove(" n:not-verified"), verdict);
        QCOMPARE(verdictOn(sim.board()), verdict);
        for (const BoardDiagnostic &diagnostic : diagnose(sim.board()).diagnostics)
            QVERIFY2(diagnostic.severity == Severity::Note || !diagnostic.advice.isEmpty(), diagnostic.code);
        QVERIFY(sim.writes.isEmpty());
    }

    void comparesWithTheChip()
    {
        const auto verdictWith = [](const Parts &parts, SecurityState security = {}, qint64 size = 4 * MB) {
            BenchBoard sim(boardWith(parts).first(size));
            sim.bench.chip.setSecurity(security);
            return verdictOn(sim.board());
        };
        const QByteArray app = sampleApp("first", 70 * KB);
        const QByteArray from99 = packU32({9900}).first(2);
        QCOMPARE(verdictWith({{0, fixture("images/bootloader_esp32.bin.gz")}}), "- e:bootloader-wrong-chip");
        QCOMPARE(verdictWith({{0, patchedImage(c3Bootloader(), 15, from99)}}), "- e:bootloader-wrong-revision");
        QCOMPARE(verdictWith({{0x20000, patchedImage(app, 15, from99)}}), "- e:app-wrong-revision");
        QCOMPARE(verdictWith({}, {}, 2 * MB), "a e:header-exceeds-flash");
        QCOMPARE(verdictWith({}, {.flashEncryption = true}), "- e:plain-on-encrypted-flash");
        QCOMPARE(verdictWith({{0, seededBytes(0x9000, 1)}}, {.flashEncryption = true}), "- n:flash-unreadable");
        QCOMPARE(verdictWith({}, {.secureBoot = true}), "- e:app-unsigned");
        QCOMPARE(verdictWith(
                     {{0x8000, tableWith("128K;b", "256K;b")}, {0x20000, fixture("images/app_signed_v2_rsa.bin.gz")}},
                     {.secureBoot = true}),
                 "a n:signatures-not-checked");
    }

    void neverSaysBootsOfAnAppThatFails()
    {
        BenchBoard sound(boardWith({}));
        sound.board().verify();
        QCOMPARE(sound.board().info().bootVerdict(), "boots");
        BenchBoard small(boardWith({}).first(2 * MB));
        small.board().verify();
        QCOMPARE(small.board().info().bootVerdict(), "starts and fails");
    }

    void knowsABootloaderThatRefusesTheMd5Record()
    {
        const QByteArray old = sampleBootloader(*chipNamed("esp32"), packU32({0x50aa}) + "invalid magic number");
        const Parts esp32{{0, erased(0x8000)}, {0x1000, old}, {0x20000, fixture("images/app_esp32.bin.gz")}};
        QCOMPARE(verdictOnFile(boardWith(esp32)), "- e:table-md5-unsupported");
        QCOMPARE(verdictOnFile(boardWith(esp32 + Parts{{0x8000, tableWith({}, {}, false)}})), "a");
    }

    void callsADumpEncryptedOnlyWithEvidence()
    {
        const QByteArray noise = seededBytes(4 * MB, 1);
        QCOMPARE(verdictOnFile(boardWith({{0, noise.first(0x9000)}, {0x20000, noise.first(MB)}})),
                 "- n:flash-unreadable");
        QCOMPARE(verdictOnFile(boardWith({{0, noise.first(0x9000)}})), "- e:bootloader-damaged e:table-damaged");
        QCOMPARE(verdictOnFile(noise), "- e:bootloader-damaged e:table-damaged");
    }

    void tellsAMergedImageFromAMisplacedBootloader()
    {
        const QByteArray bootloader = fixture("images/bootloader_esp32.bin.gz");
        const Parts app{{0, erased(0x8000)}, {0x20000, fixture("images/app_esp32.bin.gz")}};
        const QByteArray sound = boardWith(app + Parts{{0x1000, bootloader}});
        const QByteArray misplaced = boardWith(app + Parts{{0, bootloader}});
        QCOMPARE(verdictOnFile(sound.sliced(0x1000)), "a");
        QCOMPARE(verdictOnFile(sound.sliced(0x1000, 0x50000)), "a");
        QCOMPARE(verdictOnFile(misplaced), "- e:bootloader-misplaced");
        QCOMPARE(verdictOnFile(misplaced.first(0x50000)), "- e:bootloader-misplaced");
        QVERIFY(verdictOnFile(sound.sliced(0x1000) + erased(0x1000)).startsWith("- e:bootloader-misplaced"));

        // In the file, this table is where a dump has its own.
        const QByteArray moved = boardWith(app + Parts{{0x1000, bootloader},
                                                       {0x8000, erased(sectorSize)},
                                                       {0x9000, tableWith("0x9000,24K", "0xa000,20K")}});
        QCOMPARE(verdictOnFile(moved.sliced(0x1000, 0x50000)), "a n:table-offset-unconfirmed");
    }

    void givesRemediesAsValues()
    {
        const auto remedyFor = [](const Parts &parts) {
            BenchBoard sim(boardWith(parts));
            sim.board().verify();
            const QJsonValue remedy = analyzeJson(sim.board(), {})["diagnostics"].toArray().last()[QString("remedy")];
            return QJsonDocument(remedy.toObject()).toJson(QJsonDocument::Compact);
        };
        QCOMPARE(remedyFor({{0, patchedImage(c3Bootloader(), 3, QByteArray(1, '\0'))}}),
                 R"({"action":"set-flash-size","size":"4MB","size_bytes":4194304})");
        QCOMPARE(remedyFor({{0xf000, otadataWith(2)}}), R"({"action":"boot-slot","partition":"a"})");
        const std::pair<qint64, QByteArray> longApp(0x20000, sampleApp("long", 150 * KB));
        QCOMPARE(remedyFor({longApp}), R"({"action":"grow","partition":"a","size":"152KB","size_bytes":155648})");

        QCOMPARE(remedyFor({longApp, {0x41001, "flip"}}), "{}");
        QCOMPARE(remedyFor({longApp,
                            {0x8000, tableWith("b,app,ota_1,0x60000,128K;files,data,spiffs,0x100000,384K",
                                               "b,data,0x40,0x40000,3840K")}}),
                 "{}");
        QCOMPARE(remedyFor({{0x8000, tableWith("384K", "4M")}}), "{}");
    }

    void eachRemedyMendsTheBoard_data()
    {
        QTest::addColumn<Parts>("parts");
        const std::pair<qint64, QByteArray> files(0x100000, contentsNamed("littlefs_worn"));
        const std::pair<qint64, QByteArray> longApp(0x20000, sampleApp("long", 150 * KB));
        QTest::newRow("header") << Parts{files, {0, patchedImage(c3Bootloader(), 3, QByteArray(1, '\0'))}};
        QTest::newRow("empty slot selected") << Parts{files, {0xf000, otadataWith(2)}};
        QTest::newRow("garbled otadata") << Parts{files, {0xf000, "junk"}};
        QTest::newRow("app into free space") << Parts{files, longApp};
        QTest::newRow("app into the next slot") << Parts{files, longApp, {0x8000, tableWith("0x60000", "0x40000")}};
        QTest::newRow("full NVS") << Parts{files, {0x9000, fullNvs()}};
    }

    void eachRemedyMendsTheBoard()
    {
        QFETCH(Parts, parts);
        BenchBoard sim(boardWith(parts));
        sim.board().verify();
        const BoardDiagnostics diagnostics = diagnose(sim.board()).diagnostics;
        QVERIFY(diagnostics.value(0).remedy);
        const auto failure = failureOf([&] { changeBoard(sim.board(), {wishFor(*diagnostics[0].remedy)}); });
        QVERIFY2(!failure, failure ? failure->what() : "");
        QCOMPARE(verdictOn(sim.board()), "a");
        QVERIFY(sim.board().read(sim.row("files").range()) == contentsNamed("littlefs_worn"));
    }

    void verifiesWithoutReadingWhatIsKnown()
    {
        const QByteArray app = sampleApp("first", 120 * KB);
        const auto bytesToVerify = [&](const QString &build = {}) {
            BenchBoard sim(boardWith({{0x20000, app}}));
            sim.board().reader().known().add(build);
            sim.board().verify();
            return sim.board().info().bootVerdict() == "boots" ? totalSize(sim.reads) : -1;
        };
        QVERIFY(bytesToVerify() > app.size());
        writeFile(m_folder.filePath("app.bin"), app);
        QVERIFY((Range{0, 16 * KB}.contains(bytesToVerify(m_folder.filePath("app.bin")))));
        backupFlash(BenchBoard(boardWith({{0x20000, app}})).board(), m_folder.filePath("backup.bin"));
        QVERIFY((Range{0, 2 * KB}.contains(bytesToVerify())));
    }

    /// $ESPARTED_PUBLIC_IMAGES is a folder of merged images that are known to be sound.
    void raisesNoFalseAlarm()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_PUBLIC_IMAGES"))
            QSKIP("ESPARTED_PUBLIC_IMAGES is not set.");
        int count = 0;
        for (QDirIterator files(qEnvironmentVariable("ESPARTED_PUBLIC_IMAGES"), {"*.bin"}); files.hasNext(); ++count) {
            Progress progress;
            Board file({.image = files.next()}, progress);
            const QString verdict = summaryOf(file.info(), diagnose(file));
            QVERIFY2(verdict != "-" && !verdict.contains(':'), qPrintable(files.fileName() + ": " + verdict));
            QVERIFY2(file.info().bootloaderCode.tableOffset == file.info().tableOffset, qPrintable(files.fileName()));
        }
        qInfo("%d images", count);
        QVERIFY(count > 0);
    }
};

ESPARTED_TEST(DiagnosisTest)
#include "diagnosis_test.moc"
