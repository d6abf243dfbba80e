#include "model/firmware/firmware.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/qemu_board.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

/// The real ROMs, bootloaders and firmware judge. MicroPython's ESP32_GENERIC image is named by $ESPARTED_MICROPYTHON,
/// and one that has no vfs row by $ESPARTED_MICROPYTHON_NEW.
class RealBootTest : public QObject {
    Q_OBJECT

    static void changeTo(Board &board, const QString &csv) { applyPlan(board, planLayout(board, {rowsOf(csv)}), {}); }

    static bool answers(QemuBoard &qemu, const QByteArray &line, const QByteArray &expected = ">>> ")
    {
        return qemu.enter(line) && qemu.waitFor(expected, 240000) && (expected == ">>> " || qemu.waitFor(">>> ")) &&
               !qemu.console().contains("Error");
    }

    static bool storesFileAndKey(QemuBoard &qemu)
    {
        qemu.boot();
        return qemu.waitFor(">>> ") && answers(qemu, "import esp32;n=esp32.NVS('t');n.set_i32('k',77);n.commit()") &&
               answers(qemu, "f=open('f','w');f.write('kept');f.close()");
    }

    static bool hasFileAndKey(QemuBoard &qemu, qint64 fileSystemBytes)
    {
        return answers(qemu, "import os,esp32;n=esp32.NVS('t')") &&
               answers(qemu, "print(open('f').read(),n.get_i32('k'),os.statvfs('/')[2])",
                       "kept 77 " + QByteArray::number(fileSystemBytes / sectorSize));
    }

    static void addChips()
    {
        QTest::addColumn<QString>("chip");
        QTest::newRow("esp32") << "esp32";
        QTest::newRow("esp32c3") << "esp32c3";
    }

    /// The examples' bootloaders are built for 2 MB.
    const QString m_start = "nvs,data,nvs,,24K;phy_init,data,phy,,4K;";

private slots:
    void initTestCase()
    {
        if (!qemuIsAvailable())
            SKIP_SUITE(qemuSkipReason);
    }
    void init() { forgetBackups(); }

    void addsAndWritesAPartition_data() { addChips(); }
    void addsAndWritesAPartition()
    {
        QFETCH(QString, chip);
        QemuBoard qemu(*chipNamed(chip), helloWorldFlash(*chipNamed(chip)).first(2 * MB));
        qemu.throughRom([&](Board &board) {
            changeTo(board, m_start + "factory,app,factory,,1M;my_files,data,spiffs,,64K");
            writePartition(board, board.info().table.partitions.last(), seededBytes(10000, 1));
        });
        qemu.boot();
        QVERIFY2(qemu.waitFor("my_files") && qemu.waitFor("00110000 00010000") && qemu.waitFor("Hello world!"),
                 qemu.console().right(600));
        QCOMPARE(qemu.flash().mid(0x110000, 10000), seededBytes(10000, 1));
    }

    void resumesAMovedApp_data() { addChips(); }
    void resumesAMovedApp()
    {
        QFETCH(QString, chip);
        QemuBoard qemu(*chipNamed(chip), helloWorldFlash(*chipNamed(chip)).first(2 * MB));
        qemu.throughRom([&](Board &board) {
            board.progress().onChange = [&](const Progress::State &state) {
                if (state.step == "Writing" && state.done > state.total / 2)
                    qemu.stop();
            };
            const auto failure = failureOf([&] {
                changeTo(board, m_start + "otadata,data,ota,,8K;factory,app,ota_1,0x20000,512K;spare,app,ota_0,,512K");
            });
            QVERIFY(failure && failure->message().contains("'resume'"));
        });
        qemu.boot();
        QVERIFY2(qemu.waitFor("No bootable app partitions"), qemu.console().right(600));
        qemu.throughRom(resume);
        qemu.boot();
        QVERIFY2(qemu.waitFor("Loaded app from partition at offset 0x20000") && qemu.waitFor("Hello world!"),
                 qemu.console().right(600));
        qemu.throughRom(rollback);
        QVERIFY(qemu.flash() == helloWorldFlash(*chipNamed(chip)).first(2 * MB));
    }

    void theBootloaderStartsTheSameApp()
    {
        const Chip &chip = *chipNamed("esp32");
        const QByteArray app = helloWorldFlash(chip).mid(0x10000, 256 * KB);
        const QString two = m_start + "o,data,ota,,8K;a,app,ota_0,,256K;b,app,ota_1,,256K";
        QemuBoard qemu(chip, flashWith(rowsOf(two), {{"o", otadataWith(3, 4)}, {"a", app}, {"b", app}}, 2 * MB)
                                 .replace(0, 0x8000, helloWorldFlash(chip).first(0x8000)));
        for (const QString &csv :
             {two + ";c,app,ota_2,,256K", QString(two).replace("ota_0", "factory").replace("ota_1", "ota_0"),
              QString(two).replace("ota_1", "factory")}) {
            qemu.throughRom([&](Board &board) { changeTo(board, csv); });
            qemu.boot();
            QVERIFY2(qemu.waitFor("Loaded app from partition at offset 0x") && qemu.waitFor("Hello world!"),
                     qemu.console().right(600));
            QVERIFY2(qemu.console().contains("at offset 0x60000"), qemu.console().right(600));
        }
        qemu.throughRom([](Board &board) { setBootSlot(board, board.info().table.partitions[3]); });
        qemu.boot();
        QVERIFY2(qemu.waitFor("Loaded app from partition at offset 0x20000"), qemu.console().right(600));
    }

    void microPythonKeepsItsFilesAndKeys()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_MICROPYTHON"))
            QSKIP("ESPARTED_MICROPYTHON is not set.");
        const QByteArray firmware = readFile(qEnvironmentVariable("ESPARTED_MICROPYTHON"), 4 * MB);
        QemuBoard qemu(*chipNamed("esp32"), (erased(0x1000) + firmware).leftJustified(4 * MB, '\xff'));
        const QByteArray setUp = "import os,esp32;n=esp32.NVS('t');d=lambda i:bytes(range(i,i+100))*(i%4)**3*2";
        const auto store = [&](const QByteArray &range) {
            return answers(qemu, "_=[(f:=open('dir/f%d'%i,'wb'),f.write(d(i)),f.close()) for i in " + range + "]") &&
                   answers(qemu, "_=[n.set_i32('k%d'%i,i*7) for i in " + range + "];n.commit()");
        };
        const auto holds = [&](const QByteArray &range) {
            return answers(
                qemu,
                "print('same',all(open('dir/f%d'%i,'rb').read()==d(i) and n.get_i32('k%d'%i)==i*7 for i in " + range +
                    "))",
                "same True");
        };
        qemu.boot();
        QVERIFY2(qemu.waitFor(">>> ") && answers(qemu, setUp + ";os.mkdir('dir')") && store("range(8)"),
                 qemu.console().right(600));
        qemu.throughRom([](Board &board) {
            changeTo(board, "nvs,data,nvs,,64K;phy_init,data,phy,,4K;factory,app,factory,0x20000,0x1f0000;vfs,data,fat,"
                            "0x300000,1M");
        });
        qemu.boot();
        QVERIFY2(qemu.waitFor(">>> ") && answers(qemu, setUp) && holds("range(8)") &&
                     answers(qemu, "print('blocks',os.statvfs('/')[2])", "blocks 256") && store("range(8,12)"),
                 qemu.console().right(600));
        qemu.boot();
        QVERIFY2(qemu.waitFor(">>> ") && answers(qemu, setUp) && holds("range(12)"), qemu.console().right(600));
    }

    void microPythonKeepsItsFilesAfterTheTable()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_MICROPYTHON_NEW"))
            QSKIP("ESPARTED_MICROPYTHON_NEW is not set.");
        const QByteArray firmware = readFile(qEnvironmentVariable("ESPARTED_MICROPYTHON_NEW"), 4 * MB);
        QemuBoard qemu(*chipNamed("esp32"), (erased(0x1000) + firmware).leftJustified(8 * MB, '\xff'));
        const auto bootsWithItsData = [&](qint64 fileBytes) {
            qemu.boot();
            return qemu.waitFor(">>> ") && hasFileAndKey(qemu, fileBytes);
        };
        QVERIFY2(storesFileAndKey(qemu), qemu.console().right(600));
        qemu.throughRom([&](Board &board) { changeTo(board, m_start + "factory,app,factory,,0x2f0000"); });
        QVERIFY2(bootsWithItsData(5 * MB), qemu.console().right(600));
        qemu.throughRom([&](Board &board) {
            changeBoard(board,
                        {FlashSizeWish{8 * MB},
                         LayoutWish{rowsOf(m_start + "factory,app,factory,,0x3f0000;vfs,data,fat,0x500000,3M")}});
        });
        QVERIFY2(bootsWithItsData(3 * MB) && qemu.flash().at(0x1003) >> 4 == 3, qemu.console().right(600));
        qemu.throughRom(undo);
        qemu.throughRom(undo);
        QVERIFY2(bootsWithItsData(6 * MB), qemu.console().right(600));
    }

    void microPythonGoesToANewReleaseAndBack()
    {
        const QString older = qEnvironmentVariable("ESPARTED_MICROPYTHON");
        const QString newer = qEnvironmentVariable("ESPARTED_MICROPYTHON_NEW");
        if (older.isEmpty() || newer.isEmpty())
            QSKIP("ESPARTED_MICROPYTHON and ESPARTED_MICROPYTHON_NEW are not both set.");
        QemuBoard qemu(*chipNamed("esp32"), (erased(0x1000) + readFile(older, 4 * MB)).leftJustified(8 * MB, '\xff'));
        const auto runsWithItsData = [&](const QString &release, qint64 fileBytes) {
            const QByteArray image = readFile(release, 4 * MB);
            const QByteArray banner = image.mid(image.indexOf("MicroPython v1."), 19);
            qemu.boot();
            return qemu.waitFor(banner) && qemu.waitFor(">>> ") && hasFileAndKey(qemu, fileBytes);
        };
        const auto wishFor = [](const QString &release) {
            return InstallWish{std::make_shared<Firmware>(readFirmware({release}))};
        };
        QVERIFY2(storesFileAndKey(qemu), qemu.console().right(600));
        qemu.throughRom([&](Board &board) { changeBoard(board, {wishFor(newer)}); });
        QVERIFY2(runsWithItsData(newer, 6 * MB), qemu.console().right(600));
        qemu.stop();
        Progress progress;
        Board image({.image = qemu.imagePath()}, progress);
        changeBoard(image, {wishFor(older)});
        QVERIFY2(runsWithItsData(older, 2 * MB), qemu.console().right(600));
    }
};

ESPARTED_TEST(RealBootTest)
#include "real_boot_test.moc"
