#include "device/board/diagnosis.h"
#include "device/board/rescue/rescue.h"
#include "device/flash/flash_reader.h"
#include "device/journal/apply.h"
#include "model/contents/otadata.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/qemu_board.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>

using namespace esparted;
using namespace esparted::test;

namespace {

/// Real firmware in a factory slot and two OTA slots, of which the second is selected, and the means to hurt it.
struct Patient {
    static constexpr qint64 factory = 0x20000;
    static constexpr qint64 first = 0x60000;
    static constexpr qint64 second = 0xc0000;

    Patient(const Chip &ownChip, quint32 seed)
        : chip(ownChip), other(*chipNamed(&ownChip == chipNamed("esp32") ? "esp32c3" : "esp32")), random(seed),
          bootloader(imageIn(chip, chip.bootloaderOffset)), app(imageIn(chip, 0x10000))
    {
        putBootloader(bootloader);
        putTable();
        put(0xf000, otadataWith(1, 2));
        for (const qint64 offset : {factory, first, second})
            put(offset, app);
    }

    static QByteArray imageIn(const Chip &chip, qint64 offset)
    {
        const QByteArray bytes = helloWorldFlash(chip).mid(offset, MB);
        return bytes.first(readImage(bytes).length());
    }

    /// As a flasher does it: the sectors are erased first.
    void put(qint64 offset, const QByteArray &bytes) { putBytes(flash, offset, bytes + erased(-bytes.size() & 0xfff)); }
    void wipe(qint64 offset, qint64 size = 256 * KB) { putBytes(flash, offset, erased(size)); }

    void putBootloader(const QByteArray &bytes, std::optional<qint64> offset = {})
    {
        wipe(0, 0x8000);
        put(offset.value_or(chip.bootloaderOffset), bytes);
    }

    void putTable(const QString &from = "nothing", const QString &to = {}, qint64 offset = 0x8000, bool md5 = true)
    {
        QString csv =
            "nvs,data,nvs,0xa000,20K;o,data,ota,0xf000,8K;f,app,factory,0x20000,256K;a,app,ota_0,0x60000,256K;"
            "b,app,ota_1,0xc0000,256K";
        Partitions rows;
        for (const QString &row : csv.replace(from, to).split(';'))
            rows += rowsOf(row);
        wipe(0x8000, sectorSize);
        put(offset, encodeTable(rows, md5));
    }

    void flip(qint64 offset, qint64 size)
    {
        const qint64 at = offset + random.bounded(size);
        flash[at] = static_cast<char>(flash[at] ^ 1 << random.bounded(8));
    }

    void cutOff(qint64 offset, qint64 size)
    {
        const qint64 kept = alignDown(random.bounded(sectorSize, size - KB), KB);
        wipe(offset + kept, size - kept);
    }

    void leaveOnlySecond()
    {
        wipe(factory);
        wipe(first);
    }

    /// The bootloader as if it were built for a table at 0x9000.
    QByteArray rebuiltBootloader() const
    {
        const bool isEsp32 = &chip == chipNamed("esp32");
        const QByteArray from = QByteArray::fromHex(isEsp32 ? "a2a00160bb1110aa11" : "938505c02a8a2165");
        const QByteArray to = QByteArray::fromHex(isEsp32 ? "a2a00960bb1140aa11" : "938505c02a8a2565");
        return patchedImage(bootloader, bootloader.indexOf(from), to);
    }

    const Chip &chip;
    const Chip &other;
    QRandomGenerator random;
    QByteArray bootloader;
    QByteArray app;
    QByteArray flash = erased(4 * MB);
};

struct Damage {
    const char *name;
    std::function<void(Patient &)> inflict;
    /// A file does not know its chip.
    bool showsInFile = true;
};

QByteArray revisionField(quint16 revision)
{
    return packU32({revision}).first(2);
}

QList<Damage> bootloaderDamages()
{
    using P = Patient;
    return {
        {"nothing", [](P &) {}},
        {"bootloader erased", [](P &p) { p.wipe(0, 0x8000); }},
        {"bootloader at the other offset", [](P &p) { p.putBootloader(p.bootloader, p.other.bootloaderOffset); }},
        {"bootloader of the other chip",
         [](P &p) { p.putBootloader(P::imageIn(p.other, p.other.bootloaderOffset), p.other.bootloaderOffset); }},
        {"bootloader of the other chip, at this one's offset",
         [](P &p) { p.putBootloader(P::imageIn(p.other, p.other.bootloaderOffset)); }},
        {"bit in the bootloader", [](P &p) { p.flip(p.chip.bootloaderOffset + 64, 4 * KB); }},
        {"bit in the bootloader's digest",
         [](P &p) { p.flip(p.chip.bootloaderOffset + p.bootloader.size() - 32, 32); }},
        {"flash size set without a new digest", [](P &p) { p.flash[p.chip.bootloaderOffset + 3] ^= 0x30; }},
        {"bootloader cut off", [](P &p) { p.cutOff(p.chip.bootloaderOffset, p.bootloader.size()); }},
        {"noise for a bootloader", [](P &p) { p.putBootloader(seededBytes(8 * KB, p.random.generate())); }},
        {"app for a bootloader", [](P &p) { p.put(p.chip.bootloaderOffset, p.app); }},
        {"bootloader for a later revision",
         [](P &p) { p.putBootloader(patchedImage(p.bootloader, 15, revisionField(900))); }, false},
        {"bootloader for an earlier revision",
         [](P &p) { p.putBootloader(patchedImage(p.bootloader, 17, revisionField(1))); }},
        {"everything at the other offset",
         [](P &p) {
             p.flash = (erased(p.other.bootloaderOffset) + p.flash.sliced(p.chip.bootloaderOffset))
                           .leftJustified(4 * MB, '\xff', true);
         }},
    };
}

QList<Damage> tableDamages()
{
    using P = Patient;
    return {
        {"table erased", [](P &p) { p.wipe(0x8000, sectorSize); }},
        {"noise over the table", [](P &p) { p.put(0x8000, seededBytes(tableBytes, p.random.generate())); }},
        {"bit in an entry", [](P &p) { p.flip(0x8000, 5 * tableEntryBytes); }},
        {"bit in the table's digest", [](P &p) { p.flip(0x80b0, 16); }},
        {"bit in the table's padding", [](P &p) { p.flip(0x8100, 2 * KB); }},
        {"no end marker", [](P &p) { p.flip(0x80c0, 4); }},
        {"table at 0x9000", [](P &p) { p.putTable("nothing", {}, 0x9000); }},
        {"bootloader for 0x9000", [](P &p) { p.putBootloader(p.rebuiltBootloader()); }},
        {"both for 0x9000",
         [](P &p) {
             p.putBootloader(p.rebuiltBootloader());
             p.putTable("nothing", {}, 0x9000);
         }},
        {"table past the header's size", [](P &p) { p.putTable("0xc0000,256K", "0xc0000,2M"); }},
        {"table without its MD5 record", [](P &p) { p.putTable("nothing", {}, 0x8000, false); }},
        {"small otadata", [](P &p) { p.putTable("0xf000,8K", "0xf000,4K"); }},
        {"no otadata", [](P &p) { p.putTable("data,ota", "data,0x40"); }},
        {"gap in the slots' numbers", [](P &p) { p.putTable("ota_1", "ota_2"); }},
        {"two slots with one number", [](P &p) { p.putTable("ota_1", "ota_0"); }},
        {"only a test app",
         [](P &p) {
             p.leaveOnlySecond();
             p.putTable("ota_1", "test");
         }},
        {"only a slot that is never tried",
         [](P &p) {
             p.leaveOnlySecond();
             p.putTable("ota_1", "ota_5");
         }},
        {"otadata erased", [](P &p) { p.wipe(0xf000, otadataSize); }},
        {"bit in the newer record", [](P &p) { p.flip(0x10000 + 28, 4); }},
        {"noise over otadata", [](P &p) { p.put(0xf000, seededBytes(otadataSize, p.random.generate())); }},
        {"update marked invalid",
         [](P &p) {
             p.put(0x10000, encodeOtaSector({2, OtaEntry::Invalid, true}));
         }},
    };
}

/// Each is done to the selected slot, with and without others to fall back on.
QList<Damage> appDamages()
{
    using P = Patient;
    const auto replace = [](P &p, const QByteArray &bytes, qint64 shift = 0) {
        p.wipe(P::second);
        p.put(P::second + shift, bytes);
    };
    return {
        {"app erased", [](P &p) { p.wipe(P::second); }},
        {"bit in the app", [](P &p) { p.flip(P::second, p.app.size()); }},
        {"bit in the app's header", [](P &p) { p.flip(P::second, 32); }},
        {"bit in the app's digest", [](P &p) { p.flip(P::second + p.app.size() - 32, 32); }},
        {"app cut off", [](P &p) { p.cutOff(P::second, p.app.size()); }},
        {"sector of the app erased", [](P &p) { p.wipe(P::second + p.random.bounded(1, 6) * sectorSize, sectorSize); }},
        {"app of the other chip", [=](P &p) { replace(p, P::imageIn(p.other, 0x10000)); }},
        {"bootloader in the slot", [=](P &p) { replace(p, p.bootloader); }},
        {"merged image in the slot", [=](P &p) { replace(p, helloWorldFlash(p.chip).first(256 * KB)); }},
        {"app a sector late", [=](P &p) { replace(p, p.app, sectorSize); }},
        {"app 64 KB early", [=](P &p) { replace(p, p.app, -appAlignment); }},
        {"slot too short", [](P &p) { p.putTable("0xc0000,256K", "0xc0000,64K"); }},
        {"misaligned slot",
         [=](P &p) {
             replace(p, p.app, sectorSize);
             p.putTable("0xc0000", "0xc1000");
         }},
        {"app for a later revision", [=](P &p) { replace(p, patchedImage(p.app, 15, revisionField(900))); }, false},
        {"app for an earlier revision", [=](P &p) { replace(p, patchedImage(p.app, 17, revisionField(1))); }, false},
    };
}

QList<Damage> allDamages()
{
    return bootloaderDamages() + tableDamages() + appDamages();
}

} // namespace

/// The real ROMs and bootloaders judge. See real_boot_test.cpp for $ESPARTED_MICROPYTHON.
class RealDiagnosisTest : public QObject {
    Q_OBJECT

    /// The address of the app that the bootloader starts, or "none".
    static QString startedOn(QemuBoard &qemu)
    {
        static const QRegularExpression loaded("Loaded app from partition at offset (0x[0-9a-f]+)\\D.*\n");
        const auto match = [&] { return loaded.match(QString::fromLatin1(qemu.console())); };
        qemu.boot();
        // A chip that gives up starts over, repeats why, or falls silent for far longer than a whole boot takes.
        constexpr int silenceMillis = 10000;
        QElapsedTimer silence;
        qsizetype heard = 0;
        const bool hasEnded = QTest::qWaitFor(
            [&] {
                const QByteArray console = qemu.console();
                if (std::exchange(heard, console.size()) != console.size())
                    silence.start();
                return match().hasMatch() || console.count("rst:") > 1 || console.count("invalid header") > 1 ||
                       console.contains("wrong chip id") || console.contains("ets_main.c") ||
                       console.contains("command interpreter") || (heard > 0 && silence.hasExpired(silenceMillis));
            },
            60000);
        return match().hasMatch() ? match().captured(1) : hasEnded ? "none" : "no verdict";
    }

    static QString startedBy(const BoardInfo &info)
    {
        return info.startedApp() != nullptr ? hexText(info.startedApp()->offset) : "none";
    }

    static void compareWithRealBoot(const Chip &chip, const QByteArray &flash, bool showsInFile)
    {
        QemuBoard qemu(chip, flash);
        Progress progress;
        const QString inFile = startedBy(Board({.image = qemu.imagePath()}, progress).info());
        BoardInfo info;
        qemu.throughRom([&](Board &board) {
            // As a backup would, this spares the ROM's slow reads.
            board.reader().known().add(qemu.imagePath());
            board.verify();
            info = board.info();
        });
        const QString real = startedOn(qemu);
        QStringList codes;
        for (const BoardDiagnostic &diagnostic : std::as_const(info.diagnostics))
            codes << diagnostic.code;
        qInfo().noquote() << real << codes.join(' ');
        QVERIFY2(startedBy(info) == real, startedBy(info).toUtf8() + " against: " + qemu.console().left(3000));
        QVERIFY(real != "none" ||
                std::ranges::count(info.diagnostics, Severity::Error, &BoardDiagnostic::severity) > 0);
        if (showsInFile)
            QCOMPARE(inFile, real);
        if (real != "none" && info.bootVerdict() == "boots")
            QVERIFY2(qemu.waitFor("Hello world!"), qemu.console().right(600));
    }

    static bool answers(QemuBoard &qemu, const QByteArray &line, const QByteArray &expected)
    {
        return qemu.waitFor(">>> ", 240000) && qemu.enter(line) && qemu.waitFor(">>> ", 240000) &&
               qemu.console().contains(expected);
    }

private slots:
    void initTestCase()
    {
        if (!qemuIsAvailable())
            SKIP_SUITE(qemuSkipReason);
    }
    void init() { forgetBackups(); }

    void namesTheAppThatStarts_data()
    {
        QTest::addColumn<QString>("chip");
        QTest::addColumn<int>("index");
        QTest::addColumn<bool>("isAlone");
        const QList<Damage> damages = allDamages();
        for (const char *chip : {"esp32", "esp32c3"}) {
            for (int index = 0; index < damages.size(); ++index) {
                QTest::addRow("%s %s", chip, damages[index].name) << chip << index << false;
                if (index >= damages.size() - appDamages().size())
                    QTest::addRow("%s %s, alone", chip, damages[index].name) << chip << index << true;
            }
        }
    }

    void namesTheAppThatStarts()
    {
        QFETCH(QString, chip);
        QFETCH(int, index);
        QFETCH(bool, isAlone);
        Patient patient(*chipNamed(chip), qEnvironmentVariableIntValue("ESPARTED_SEED") * 1000 + index * 2 + isAlone);
        if (isAlone)
            patient.leaveOnlySecond();
        const Damage damage = allDamages().at(index);
        damage.inflict(patient);
        compareWithRealBoot(patient.chip, patient.flash, damage.showsInFile);
    }

    /// Without assertions it does not abort, but its flash driver refuses all work.
    void anAppFailsWhereTheHeaderExceedsTheChip()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_MICROPYTHON"))
            QSKIP("ESPARTED_MICROPYTHON is not set.");
        const QByteArray firmware = readFile(qEnvironmentVariable("ESPARTED_MICROPYTHON"), 4 * MB);
        const QByteArray for8Mb = patchedImage(firmware, 3, QByteArray(1, 0x30));
        QemuBoard qemu(*chipNamed("esp32"), (erased(0x1000) + for8Mb).leftJustified(4 * MB, '\xff'));
        qemu.throughRom([](Board &board) { QCOMPARE(board.info().bootVerdict(), "starts and fails"); });
        qemu.boot();
        QVERIFY2(qemu.waitFor("Probe failed") && qemu.waitFor("ESP_ERR_FLASH_NOT_INITIALISED"),
                 qemu.console().right(600));
    }

    /// $ESPARTED_OLD_BOOTLOADER is an ESP32 bootloader of ESP-IDF 3.0.
    void anOldBootloaderRefusesTheMd5Record()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_OLD_BOOTLOADER"))
            QSKIP("ESPARTED_OLD_BOOTLOADER is not set.");
        for (const bool md5 : {true, false}) {
            Patient patient(*chipNamed("esp32"), 1);
            patient.putBootloader(readFile(qEnvironmentVariable("ESPARTED_OLD_BOOTLOADER"), MB));
            patient.putTable("nothing", {}, 0x8000, md5);
            QemuBoard qemu(patient.chip, patient.flash);
            Progress progress;
            QCOMPARE(startedBy(Board({.image = qemu.imagePath()}, progress).info()), md5 ? "none" : "0xc0000");
            qemu.boot();
            QVERIFY2(qemu.waitFor(md5 ? "invalid magic number 0xebeb" : "at offset 0xc0000"),
                     qemu.console().right(600));
        }
    }

    void microPythonIsRescuedWithItsFilesAndKeys()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_MICROPYTHON"))
            QSKIP("ESPARTED_MICROPYTHON is not set.");
        const QByteArray firmware = readFile(qEnvironmentVariable("ESPARTED_MICROPYTHON"), 4 * MB);
        const Chip &chip = *chipNamed("esp32");
        const QByteArray setUp = "import os,esp32;n=esp32.NVS('t');d=lambda i:bytes(range(i,i+100))*i**3*2;r=range(4);";
        QemuBoard used(chip, (erased(0x1000) + firmware).leftJustified(4 * MB, '\xff'));
        used.boot();
        QVERIFY2(answers(used,
                         setUp + "_=[(f:=open('f%d'%i,'wb'),f.write(d(i)),f.close(),n.set_i32('k%d'%i,i*7)) "
                                 "for i in r];n.commit();print('blocks',os.statvfs('/')[2])",
                         "blocks 512"),
                 used.console().right(600));

        QemuBoard qemu(chip, used.flash().replace(0x8000, sectorSize, erased(sectorSize)));
        QCOMPARE(startedOn(qemu), "none");
        qemu.throughRom([](Board &board) {
            const RescuedTable table = rescueTable(board, {});
            changeBoard(board, {LayoutWish{.wanted = table.partitions(), .tableOnly = true}});
        });
        qemu.boot();
        QVERIFY2(answers(qemu,
                         setUp + "print('same',all(open('f%d'%i,'rb').read()==d(i) and n.get_i32('k%d'%i)==i*7 "
                                 "for i in r),os.statvfs('/')[2])",
                         "same True 512"),
                 qemu.console().right(600));
    }
};

ESPARTED_TEST(RealDiagnosisTest)
#include "real_diagnosis_test.moc"
