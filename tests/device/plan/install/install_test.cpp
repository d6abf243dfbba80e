#include "device/flash/ranges.h"
#include "model/contents/editing.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_firmware.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class InstallTest : public QObject {
    Q_OBJECT

    using Files = QMap<QString, QByteArray>;

    const Chip &m_chip = *chipNamed("esp32c3");
    const QString m_ota = "nvs,data,nvs,,24K;o,data,ota,,8K;a,app,ota_0,,%1K;b,app,ota_1,,%1K;files,data,spiffs,,%2K";
    const QString m_single = "nvs,data,nvs,,24K;app,app,factory,,%1K";
    const QByteArray m_nvs = fixture("contents/nvs_worn.bin.gz");
    const QByteArray m_old = sampleApp("demo", 10 * KB);
    const QByteArray m_new = sampleApp("demo", 20 * KB);
    const Files m_files{{"config.json", "mine"}, {"log", seededBytes(30 * KB, 1)}};

    Partitions ota(int slotKb = 128, int filesKb = 256) const { return rowsOf(m_ota.arg(slotKb).arg(filesKb)); }

    static QByteArray packed(const QString &format, const Files &files, qint64 size)
    {
        const std::unique_ptr<Contents> contents = contentFormatWithId(format).create({}, size);
        ContentEdit edit;
        for (const auto &[path, data] : files.asKeyValueRange())
            edit.files.append({path, false, data});
        applyEdit(*contents, edit);
        return contents->rebuild(size);
    }

    QByteArray usedBoard(const QString &format = "littlefs") const
    {
        return flashWith(ota(), {{"nvs", m_nvs},
                                 {"o", otadataWith(1, 2)},
                                 {"a", m_old},
                                 {"b", m_old},
                                 {"files", packed(format, m_files, 256 * KB)}});
    }

    static Files filesAt(BenchBoard &sim, const Partition &row)
    {
        Files files;
        for (const StoredFile &file : sim.board().contents(row)->files())
            files.insert(file.path, file.data);
        return files;
    }

    bool hasKeys(BenchBoard &sim) const
    {
        return sim.board().contents(sim.row("nvs"))->keys() == openPartition(m_nvs)->keys();
    }

    static bool starts(BenchBoard &sim, const QString &slot, const QByteArray &app)
    {
        return sim.bootName() == slot && sim.flash().mid(sim.row(slot).offset).startsWith(app);
    }

    static Plan install(BenchBoard &sim, const QByteArray &bytes, InstallWish wish = {}, const QStringList &losses = {})
    {
        wish.firmware = firmwareOf(bytes);
        const Plan plan = planChange(sim.board(), {wish}, {.losses = losses});
        applyPlan(sim.board(), plan, losses);
        return plan;
    }

    static QString wordsOf(const Plan &plan)
    {
        QStringList words = plan.warnings;
        for (const PlanStep &step : plan.steps)
            words << step.sentence;
        return words.join(' ');
    }

private slots:
    void init() { forgetBackups(); }

    void carriesDataIntoTheFirmwaresTable()
    {
        for (const QString format : {"littlefs", "spiffs"}) {
            BenchBoard sim(usedBoard(format));
            const QByteArray image = flashWith(ota(192, 384), {{"a", m_new}})
                                         .replace(0, 6 * KB + 256,
                                                  patchedImage(sampleBootloader(m_chip), 3, QByteArray(1, '\0'))
                                                      .leftJustified(6 * KB + 256, '\xff'));
            const Plan plan = install(sim, image);
            QVERIFY2(plan.warnings.isEmpty() && wordsOf(plan).contains("from demo 1.0 to demo 1.0"),
                     qPrintable(wordsOf(plan)));
            QVERIFY(starts(sim, "a", m_new) && hasKeys(sim) && sim.flash().first(0x9000) == image.first(0x9000));
            QVERIFY(isErased(sim.flash().mid(sim.row("b").offset, 192 * KB)));
            QCOMPARE(filesAt(sim, sim.row("files")), m_files);
            QCOMPARE(sim.writes.mid(sim.writes.size() - 2), (Ranges{{0, 8 * KB}, sectorAt(0x8000)}));
            QVERIFY(install(sim, image).changesNothing());
            undo(sim.board());
            QVERIFY(sim.flash() == usedBoard(format));
        }
    }

    void underTheSameTableNothingMoves()
    {
        BenchBoard sim(usedBoard());
        const Plan plan = install(sim, flashWith(ota(), {{"a", sampleApp("other", 9 * KB)}}));
        QVERIFY(wordsOf(plan).contains("another project") && plan.kind == ChangeKind::Edit);
        QCOMPARE(without(sim.writes, {ota()[1].range(), ota()[2].range()}), Ranges());
        QCOMPARE(sim.bootName(), "a");
    }

    void anAppGoesToTheIdleSlot()
    {
        BenchBoard sim(usedBoard());
        install(sim, m_new);
        QVERIFY(starts(sim, "a", m_new) && sim.flash().mid(sim.row("b").offset).startsWith(m_old));
        QVERIFY(ota()[1].range().overlaps(sim.writes.last()));
        QVERIFY(install(sim, m_new).changesNothing());
        install(sim, sampleApp("demo", 9 * KB));
        QCOMPARE(sim.bootName(), "b");

        const QByteArray withAssets = m_new.leftJustified(60 * KB, '\xff') + "assets";
        BenchBoard single(flashWith(rowsOf(m_single.arg(64)), {{"app", withAssets}}));
        install(single, m_old);
        QVERIFY(starts(single, "app", m_old.leftJustified(60 * KB, '\xff') + "assets"));
        BenchBoard blank(erased(MB));
        VERIFY_FAILS(Refused, "merged image", install(blank, m_old));
    }

    void aBlankBoardGetsTheFirmware()
    {
        const QByteArray image =
            flashWith(ota(), {{"o", otadataWith(2)}, {"b", m_new}, {"nvs", m_nvs}}).replace(0xf0000, 5, "loose");
        BenchBoard sim(erased(MB));
        install(sim, image);
        QVERIFY(sim.flash() == image);
        undo(sim.board());
        QVERIFY(isErased(sim.flash()));
    }

    void makesRoomFromFreeSpaceFirst()
    {
        BenchBoard sim(usedBoard());
        VERIFY_FAILS(Refused, "--make-room", install(sim, sampleApp("demo", 200 * KB)));
        install(sim, sampleApp("demo", 200 * KB), {.makesRoom = true});
        QCOMPARE(sim.board().info().table.partitions, ota(256, 256));
        QVERIFY(starts(sim, "a", sampleApp("demo", 200 * KB)) &&
                sim.flash().mid(sim.row("b").offset).startsWith(m_old));
        install(sim, sampleApp("demo", 300 * KB), {.makesRoom = true});
        QCOMPARE(sim.board().info().table.partitions, ota(384, 128));
        QVERIFY(sim.bootName() == "b" && hasKeys(sim));
        QCOMPARE(filesAt(sim, sim.row("files")), m_files);
        VERIFY_FAILS(Refused, "without the second slot",
                     install(sim, sampleApp("demo", 500 * KB), {.makesRoom = true}));
        VERIFY_FAILS(Refused, "larger flash", install(sim, sampleApp("demo", 900 * KB), {.makesRoom = true}));

        BenchBoard tight(usedBoard());
        QVERIFY(wordsOf(install(tight, sampleApp("demo", 370 * KB), {.makesRoom = true})).contains("room for only"));
        BenchBoard roomy(usedBoard() + erased(MB));
        VERIFY_FAILS(Refused, "--set-flash-size 2MB", install(roomy, sampleApp("demo", 500 * KB), {.makesRoom = true}));
        install(roomy, sampleApp("demo", 500 * KB), {.makesRoom = true, .flashSize = 2 * MB});
        QCOMPARE(roomy.board().info().table.partitions, ota(640, 256));
    }

    void filesOnBothSidesNeedAChoice()
    {
        const Files shipped{{"config.json", "default"}, {"index.html", "page"}};
        Files both = m_files;
        both.insert(shipped);
        for (const QString format : {"littlefs", "spiffs", "fat"}) {
            for (const int size : {256, 576}) {
                if (format == "fat" && size == 256)
                    continue;
                const QByteArray image =
                    flashWith(ota(128, size), {{"a", m_new}, {"files", packed(format, shipped, size * KB)}});
                for (const auto &[choice, expected] : {std::pair(DataChoice::Keep, m_files),
                                                       {DataChoice::Replace, shipped},
                                                       {DataChoice::Merge, both}}) {
                    BenchBoard sim(usedBoard());
                    VERIFY_FAILS(Refused, "--data files=keep", install(sim, image));
                    install(sim, image, {.data = {{"files", choice}}});
                    QCOMPARE(filesAt(sim, sim.row("files")), expected);
                    QCOMPARE(sim.board().contents(sim.row("files"))->format().id(), format);
                }
            }
        }
    }

    void anEmptySideNeedsNoChoice()
    {
        BenchBoard sim(usedBoard("spiffs"));
        install(sim, flashWith(ota(), {{"a", m_new},
                                       {"files", packed("littlefs", {}, 256 * KB)},
                                       {"nvs", QByteArray(24 * KB, '\0')}}));
        QVERIFY(filesAt(sim, sim.row("files")) == m_files && hasKeys(sim));
        QCOMPARE(sim.board().usage(sim.row("files")).format, "LittleFS");
        BenchBoard fresh(flashWith(ota(), {{"files", packed("spiffs", {}, 256 * KB)}}));
        install(fresh, usedBoard());
        QCOMPARE(filesAt(fresh, fresh.row("files")), m_files);
    }

    void namesWhatCannotBeKept()
    {
        const QString longName = QString(40, 'n');
        BenchBoard sim(flashWith(
            ota(), {{"a", m_old}, {"nvs", m_nvs}, {"files", packed("littlefs", {{longName, "x"}}, 256 * KB)}}));
        VERIFY_FAILS(Refused, "--allow-loss files/" + longName,
                     install(sim, flashWith(ota(), {{"a", m_new}, {"files", packed("spiffs", m_files, 256 * KB)}}),
                             {.data = {{"files", DataChoice::Merge}}}));
        VERIFY_FAILS(Refused, "--allow-loss files",
                     install(sim, flashWith(rowsOf(m_single.arg(64)), {{"app", m_new}})));
        const QByteArray opaque = flashWith(ota(), {{"a", m_new}, {"files", "raw"}});
        VERIFY_FAILS(Refused, "cannot be combined", install(sim, opaque, {.data = {{"files", DataChoice::Merge}}}));
        VERIFY_FAILS(Invalid, "no such data", install(sim, opaque, {.data = {{"file", DataChoice::Keep}}}));
        QVERIFY(sim.writes.isEmpty());
    }

    void mergesKeys()
    {
        const std::unique_ptr<Contents> shipped = contentFormatWithId("nvs").create({}, 24 * KB);
        applyEdit(*shipped, {.typedKeys = {{"factory/serial", "7", "u8"}}});
        BenchBoard sim(usedBoard());
        install(sim, flashWith(ota(), {{"a", m_new}, {"nvs", shipped->save().replace(20 * KB, 9, "leftovers")}}),
                {.data = {{"nvs", DataChoice::Merge}}});
        const QList<StoredKey> keys = sim.board().contents(sim.row("nvs"))->keys();
        const QList<StoredKey> expected = openPartition(m_nvs)->keys() + shipped->keys();
        QVERIFY(std::ranges::is_permutation(keys, expected));
    }

    void filesGoToAndFromTheSpaceAfterTheTable()
    {
        const QByteArray python = sampleApp("", 9 * KB, "MicroPython v1.27.0 on 2025-12-09");
        const QByteArray image = flashWith(rowsOf(m_single.arg(448)), {{"app", python}});
        const Partition space{.offset = 512 * KB, .size = 512 * KB};
        BenchBoard sim(usedBoard());
        QVERIFY(wordsOf(install(sim, image)).contains("to MicroPython 1.27.0"));
        QCOMPARE(filesAt(sim, space), m_files);
        const QByteArray withFiles = image.first(space.offset) + packed("littlefs", {{"main.py", "pass"}}, space.size);
        VERIFY_FAILS(Refused, "--data unallocated=keep", install(sim, withFiles));
        install(sim, withFiles, {.data = {{"unallocated", DataChoice::Merge}}});
        const Plan back = install(sim, flashWith(ota(), {{"a", m_new}}));
        QVERIFY2(!wordsOf(back).contains("'vfs'"), qPrintable(wordsOf(back)));
        QCOMPARE(filesAt(sim, sim.row("files")).keys(), (QStringList{"config.json", "log", "main.py"}));
        QVERIFY(hasKeys(sim) && isErased(sim.flash().mid(sim.row("files").end())));
    }

    void namesOtherDataInAppSlots()
    {
        const QByteArray single = flashWith(rowsOf(m_single.arg(64)), {{"app", m_new}});
        BenchBoard sim(flashWith(ota(), {{"a", m_old.leftJustified(100 * KB, '\xff') + "assets"},
                                         {"b", packed("littlefs", m_files, 128 * KB)}}));
        VERIFY_FAILS(Refused, "--allow-loss b", install(sim, single));
        QVERIFY(wordsOf(install(sim, single, {}, {"b"})).contains("4 KB in 'a'"));
    }

    void warnsOfFilesThatTheNewAppMayNotMount()
    {
        const QByteArray python = sampleApp("", 9 * KB, "MicroPython v1.27.0 on 2025-12-09");
        const QByteArray other = sampleApp("other", 9 * KB);
        for (const auto &[name, app, words] : {std::tuple("fat_wl_fresh", python, "has wear levelling"),
                                               {"fat_plain", other, "no wear levelling"},
                                               {"littlefs_worn", other, "LittleFS 2.1"}}) {
            const QByteArray files = fixture(QString("contents/%1.bin.gz").arg(name));
            const Partitions rows = ota(128, static_cast<int>(files.size() / KB));
            BenchBoard sim(flashWith(rows, {{"a", m_old}, {"files", files}}));
            QVERIFY(!wordsOf(install(sim, m_new)).contains("may not mount"));
            QVERIFY2(wordsOf(install(sim, app)).contains(words), name);
        }
    }

    void noInstallVouchesForAConvertedPartition()
    {
        BenchBoard sim(usedBoard("spiffs"));
        const FormatWish convert{.partition = sim.row("files"), .format = "littlefs", .keepsFiles = true};
        for (const QByteArray &app : {m_old, m_new, sampleApp("other", 9 * KB)}) {
            const InstallWish install{firmwareOf(app)};
            QVERIFY(!planChange(sim.board(), {install}, {}).firmwareMayFormat);
            QVERIFY(planChange(sim.board(), {convert, install}, {}).firmwareMayFormat);
            QVERIFY(planChange(sim.board(), {install, convert}, {}).firmwareMayFormat);
        }
    }

    void aBuildWithItsOwnTableSparesTheRecoveryAppAndMakesRoomTwice()
    {
        const auto buildOf = [&](const Partitions &rows, const QByteArray &app) {
            return std::make_shared<const Firmware>(
                assembleFirmware({"build", {{0x8000, "t", encodeTable(rows, true)}, {std::nullopt, "a", app}}}));
        };
        const Partitions rows = ota() + rowsOf("uf2,app,factory,0xc0000,64K");
        BenchBoard recoverable(flashWith(rows, {{"uf2", m_old}}));
        changeBoard(recoverable.board(), {InstallWish{buildOf(rows, m_new)}});
        QVERIFY(starts(recoverable, "a", m_new) && recoverable.flash().mid(0xc0000).startsWith(m_old));

        BenchBoard sim(usedBoard());
        const InstallWish large{buildOf(ota(), sampleApp("demo", 300 * KB)), true};
        QVERIFY(changeBoard(sim.board(), {large}).wasWritten);
        QVERIFY(!changeBoard(sim.board(), {large}).wasWritten);
    }

    void undoBacksUpFilesThatTheNewFirmwareMadeAfterTheTable()
    {
        const QByteArray original =
            flashWith(rowsOf(m_single.arg(64) + ";last,data,coredump,0xf0000,64K"), {{"app", m_old}});
        BenchBoard sim(original);
        install(sim, flashWith(rowsOf(m_single.arg(448)), {{"app", m_new}}));
        sim.flash().replace(512 * KB, 512 * KB, packed("littlefs", m_files, 512 * KB));
        const QByteArray used = sim.flash();
        QVERIFY(replay(sim.board(), Replay::Undo).replacesNewerData);
        QVERIFY(sim.flash() == original);
        rollback(sim.board());
        QVERIFY(sim.flash() == used);
    }

    void theTableMovesWithItsBootloader()
    {
        const Partitions rows = rowsOf("nvs,data,nvs,0xc000,16K;app,app,factory,,64K;files,data,spiffs,,256K");
        QByteArray image = flashWith(rows, {{"app", m_new}}).replace(0, 0xc000, erased(0xc000));
        putBytes(image, 0, patchedImage(sampleBootloader(m_chip, codeThatMapsTableAt(0xb000)), 3, QByteArray(1, '\0')));
        putBytes(image, 0xb000, encodeTable(rows, true));
        BenchBoard sim(usedBoard());
        install(sim, image);
        QVERIFY(sim.flash().first(0xc000) == image.first(0xc000) && starts(sim, "app", m_new) && hasKeys(sim));
        install(sim, flashWith(ota(), {{"a", m_old}}));
        QVERIFY(sim.board().info().tableOffset == 0x8000 && starts(sim, "a", m_old) && hasKeys(sim));
        sim.flash().replace(sim.row("files").offset + 200 * KB, 3, "new");
        undo(sim.board());
        QVERIFY(sim.flash().first(0xc000) == image.first(0xc000));
        undo(sim.board());
        QVERIFY(sim.flash() == usedBoard());
        putBytes(image, 0, patchedImage(sampleBootloader(m_chip, codeThatMapsTableAt(0x9000)), 3, QByteArray(1, '\0')));
        VERIFY_FAILS(Refused, "reads its table at 0x9000", install(sim, image));
    }

    void refusesWhatWouldNotStart()
    {
        BenchBoard sim(usedBoard());
        const QByteArray image = flashWith(ota(), {{"a", m_new}, {"files", packed("littlefs", m_files, 256 * KB)}});
        VERIFY_FAILS(Refused, "built for the ESP32-S3", install(sim, fixture("images/app_esp32s3.bin.gz")));
        VERIFY_FAILS(Refused, "v9", install(sim, patchedImage(m_new, 15, "\x84\x03")));
        VERIFY_FAILS(Invalid, "cut short", install(sim, image.first(0x22000)));
        VERIFY_FAILS(Invalid, "nor a table", install(sim, QByteArray(image).replace(0x8000, 2, "xx")));
        VERIFY_FAILS(Invalid, "ends before it",
                     install(sim, flashWith(ota(), {{"o", otadataWith(2)}, {"a", m_new}}).first(0x30000)));
        for (const char *name : {"contents/fat_plain.bin.gz", "contents/fat_wl_fresh.bin.gz"}) {
            const QByteArray cut =
                flashWith(ota(128, 384), {{"a", m_new}, {"files", fixture(name)}}).first(0x60000 + 100000);
            VERIFY_FAILS(Invalid, "cut off", install(sim, cut, {.data = {{"files", DataChoice::Replace}}}));
        }
        VERIFY_FAILS(Invalid, "brings nothing", install(sim, m_new, {.data = {{"files", DataChoice::Replace}}}));
        VERIFY_FAILS(Invalid, "no app", install(sim, image.first(0x9000)));
        VERIFY_FAILS(Invalid, "checksum", install(sim, QByteArray(image).replace(0x21000, 1, "x")));
        VERIFY_FAILS(
            Invalid, "too large",
            install(sim, flashWith(ota(128, 128), {{"a", m_new}, {"files", packed("littlefs", m_files, 256 * KB)}})));
        VERIFY_FAILS(
            Refused, "past the end",
            install(sim, flashWith(ota(128, 1024), {{"a", m_new}}, 2 * MB).replace(0, 0x8000, image.first(0x8000))));
        const QByteArray forLarger = flashWith(ota(), {{"a", m_new}}, 2 * MB);
        VERIFY_FAILS(Refused, "--set-flash-size 1MB", install(sim, forLarger));
        QVERIFY(sim.writes.isEmpty());
        install(sim, forLarger, {.flashSize = MB});
        QVERIFY(sim.flash().first(0x9000) == image.first(0x9000));
        for (const SecurityState security : {SecurityState{.flashEncryption = true}, SecurityState{.secureBoot = true},
                                             SecurityState{.secureDownload = true}}) {
            BenchBoard secured(usedBoard());
            secured.bench.chip.setSecurity(security);
            VERIFY_FAILS(Refused, "", install(secured, m_new));
        }
    }
};

ESPARTED_TEST(InstallTest)
#include "install_test.moc"
