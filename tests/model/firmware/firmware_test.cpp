#include "model/firmware/firmware.h"
#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class FirmwareTest : public QObject {
    Q_OBJECT

    const Chip &m_chip = *chipNamed("esp32c3");
    const QByteArray m_bootloader = sampleBootloader(m_chip);
    const QByteArray m_table = encodeTable(rowsOf("nvs,data,nvs,,24K;app,app,factory,,64K"), true);
    const QByteArray m_app = sampleApp("demo", 8 * KB);
    std::unique_ptr<CliRunner> m_files;

    QString put(const QString &name, const QByteArray &bytes) const { return m_files->path(m_files->put(name, bytes)); }

    QByteArray merged() const
    {
        return (m_bootloader.leftJustified(0x8000, '\xff') + m_table).leftJustified(0x10000, '\xff') + m_app;
    }

    void putParts(const QString &folder) const
    {
        put(folder + "/bootloader.bin", m_bootloader);
        put(folder + "/partitions.bin", m_table);
        put(folder + "/firmware.bin", m_app);
    }

    bool isWhole(const Firmware &firmware) const
    {
        return firmware.bootloader && firmware.tableOffset == 0x8000 &&
               (firmware.app.isEmpty() ? firmware.flash == merged()
                                       : firmware.app == m_app && merged().startsWith(firmware.flash));
    }

    static QByteArray json(QByteArray text) { return text.replace('\'', '"'); }

    static QByteArray manifest(const QByteArray &path, const QByteArray &more = {})
    {
        return json("{'name': 'Demo', 'version': 2, 'builds': [{'chipFamily': 'ESP8266', 'parts': []}, ") + more +
               json("{'chipFamily': 'ESP32-C3', 'parts': [{'offset': 0, 'path': '") + path + json("'}]}]}");
    }

private slots:
    void init() { m_files = std::make_unique<CliRunner>(); }

    void tellsAFileByItsContents()
    {
        QVERIFY(isWhole(readFirmware({put("app.json", merged())})));
        QCOMPARE(readFirmware({put("dump.bin", merged().replace(0x5000, 9, "leftovers"))}).tableOffset, 0x8000);
        QCOMPARE(readFirmware({put("merged.bin", m_app)}).app, m_app);
        const QByteArray fromZero =
            (erased(0x1000) + sampleBootloader(*chipNamed("esp32"))).leftJustified(0x8000, '\xff') +
            merged().sliced(0x8000);
        for (const QByteArray &image : {fromZero, fromZero.sliced(0x1000)})
            QCOMPARE(readFirmware({put("esp32.bin", image)}).flash, fromZero);
        VERIFY_FAILS(Invalid, "starts it from 0x1000",
                     readFirmware({"0x0", put("esp32.bin", fromZero.sliced(0x1000))}));
    }

    void namesWhatIsNoFirmware()
    {
        const QList<std::pair<QByteArray, QString>> cases{{"", "is empty"},
                                                          {m_bootloader, "not an app"},
                                                          {m_table, "partition table"},
                                                          {m_app.chopped(100), "cut short"},
                                                          {QByteArray(m_app).replace(999, 1, "x"), "checksum"},
                                                          {merged().first(0x7000), "cut off"},
                                                          {"\177ELF", "ELF"},
                                                          {merged().replace(999, 1, "x"), "bootloader"},
                                                          {"{", "not valid JSON"},
                                                          {"{}", "neither"}};
        for (const std::pair<QByteArray, QString> &each : cases)
            VERIFY_FAILS(Invalid, each.second, readFirmware({put("file", each.first)}));
        VERIFY_FAILS(Invalid, "no built firmware", readFirmware({m_files->path(".")}));
        VERIFY_FAILS(Invalid, "does not exist", readFirmware({m_files->path("none")}));
    }

    void takesPairsThatDoNotOverlap()
    {
        const QString app = put("a.bin", m_app);
        QVERIFY(
            isWhole(readFirmware({"0x10000", app, "0", put("b.bin", m_bootloader), "32768", put("t.bin", m_table)})));
        VERIFY_FAILS(Invalid, "overlaps", readFirmware({"0x10000", app, "0x11000", app}));
        VERIFY_FAILS(Invalid, "not an address", readFirmware({app, "0x10000"}));
        VERIFY_FAILS(Invalid, "not an address", readFirmware({"0x10000", app, "0x20000"}));
        VERIFY_FAILS(Invalid, "past the end", readFirmware({"0xffffffffff", app}));
        VERIFY_FAILS(Invalid, "bootloader's place", readFirmware({"0x1000", app}));
    }

    void readsAnIdfBuildWithItsFlashSettings()
    {
        put("p/build/b/boot.bin", m_bootloader);
        put("p/build/t.bin", m_table);
        put("p/build/a.bin", m_app);
        const QByteArray list = json("{'flash_files': {'0x0': 'b/boot.bin', '0x10000': 'a.bin', '0x8000': 't.bin'}, "
                                     "'flash_settings': {'flash_mode': 'dout', 'flash_size': '8MB', 'flash_freq': "
                                     "'80m'}, 'app': {'encrypted': 'false'}}");
        for (const QString &source :
             {put("p/build/flasher_args.json", list), m_files->path("p/build"), m_files->path("p")}) {
            const Firmware firmware = readFirmware({source});
            QVERIFY(isWhole(firmware) && !firmware.wantsEncryption);
            QCOMPARE(withFlashSettings(m_bootloader, firmware.settings), patchedImage(m_bootloader, 2, "\x03\x3f"));
        }
        QVERIFY(readFirmware({put("p/build/flasher_args.json", QByteArray(list).replace("false", "true"))})
                    .wantsEncryption);
        QCOMPARE(withFlashSettings(m_bootloader, {}), m_bootloader);
        VERIFY_FAILS(Invalid, "80m", withFlashSettings(m_bootloader, {.frequency = "48m"}));
    }

    void readsPlatformioAndArduinoBuilds()
    {
        put("pio/platformio.ini", "[env:one]\nplatform = espressif32\n[env:two]\nplatform = espressif32\n");
        VERIFY_FAILS(Invalid, "Build it first", readFirmware({m_files->path("pio")}));
        putParts("pio/.pio/build/one");
        QVERIFY(isWhole(readFirmware({m_files->path("pio")})));
        putParts("pio/.pio/build/two");
        VERIFY_FAILS(Invalid, "one, two", readFirmware({m_files->path("pio")}));
        QCOMPARE(readFirmware({m_files->path("pio")}, {.environment = "two"}).name, "two");
        put("pio/.pio/build/two/bootloader.bin", sampleBootloader(m_chip, codeThatMapsTableAt(0xa000)));
        QCOMPARE(readFirmware({m_files->path("pio/.pio/build/two")}).tableOffset, 0xa000);

        put("Blink/Blink.ino", "");
        put("Blink/Blink.ino.esp32c3.bin", m_app);
        const Firmware alone = readFirmware({m_files->path("Blink")});
        QVERIFY(alone.app == m_app && !alone.bootloader && alone.notes.size() == 1);
        const QString exported = "Blink/build/esp32.esp32.esp32c3/";
        put(exported + "Blink.ino.bootloader.bin", m_bootloader);
        put(exported + "Blink.ino.partitions.bin", m_table);
        put(exported + "Blink.ino.bin", m_app);
        for (const QString &source : {QString("Blink"), exported})
            QVERIFY(isWhole(readFirmware({m_files->path(source)})));
    }

    void readsTheManifestsBuildForTheChip()
    {
        put("bin/my fw.bin", merged());
        const QByteArray text = manifest("../bin/my%20fw.bin?v=2");
        const QByteArray utf16 =
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(QString(text));
        for (const QByteArray &bytes : {text, "\xef\xbb\xbf" + text, utf16}) {
            const Firmware firmware = readFirmware({put("web/m.json", bytes)}, {&m_chip});
            QVERIFY(isWhole(firmware) && firmware.name == "Demo 2");
        }
        VERIFY_FAILS(Refused, "no build for the ESP32-S3",
                     readFirmware({m_files->path("web/m.json")}, {chipNamed("esp32s3")}));
        for (const char *url : {"https://localhost/fw.bin", "//localhost/fw.bin", "file:///fw.bin"})
            VERIFY_FAILS(Invalid, "downloads nothing", readFirmware({put("m.json", manifest(url))}, {&m_chip}));

        const QString two = put(
            "m.json",
            manifest(
                "bin/my fw.bin",
                json(
                    "{'chipFamily': 'ESP32', 'parts': []}, "
                    "{'chipFamily': 'ESP32-C3', 'serialType': 'cdc', 'parts': [{'offset': 0, 'path': 'cdc.bin'}]}, ")));
        QVERIFY(isWhole(readFirmware({two}, {&m_chip, false})));
        VERIFY_FAILS(Invalid, "cdc.bin", readFirmware({two}, {&m_chip, true}));
        VERIFY_FAILS(Invalid, "--chip", readFirmware({two}));
    }
};

ESPARTED_TEST(FirmwareTest)
#include "firmware_test.moc"
