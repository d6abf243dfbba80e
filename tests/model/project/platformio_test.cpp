#include "model/project/arduino_tables.h"
#include "model/project/platformio_config.h"
#include "tests/model/project/project_folder.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class PlatformioTest : public QObject {
    Q_OBJECT

    static QString valueIn(const QString &text, const QString &key = "custom_x")
    {
        project::PlatformioConfig config("/p");
        config.add("a.ini", text.split('\n'));
        return config.value("env:a", key).text;
    }

    const QByteArray m_env = "[env:a]\nplatform = espressif32\nframework = arduino\n";
    const QByteArray m_table = "nvs,data,nvs,0x9000,20K\notadata,data,ota,,8K\napp0,app,ota_0,,1M\n";

private slots:
    void valuesAreInheritedAndExpanded()
    {
        QCOMPARE(valueIn("[env]\ncustom_x=0\n[b]\ncustom_x=1\n[c]\nextends=d\n[d]\ncustom_x=2\n[env:a]\nextends=b, c"),
                 "2");
        QCOMPARE(valueIn("[env]\ncustom_x = ${this.__env__}-${this.board}\n[env:a]\nBoard: b;c ; why"), "a-b;c");
        QCOMPARE(valueIn("[b]\nk=1\nv=${this.k}\n[env:a]\nk=2\ncustom_x=${b.v} ${PROJECT_DIR} ${LATER}"),
                 "1 /p ${LATER}");
        QCOMPARE(valueIn("[env:a]\n  custom_x =\n    one\n# no\n\n    two\n  board = b"), "\none\ntwo");
    }

    void faultsNameTheirLine()
    {
        VERIFY_FAILS(Invalid, "a.ini:4: These refer to each other in a loop: env:a > b > env:a",
                     valueIn("[env:a]\nextends=b\n[b]\nextends=env:a"));
        VERIFY_FAILS(Invalid, "in a loop", valueIn("[env:a]\ncustom_x=${this.custom_x}"));
        VERIFY_FAILS(Invalid, "a.ini:2: There is no section [b]", valueIn("[env:a]\ncustom_x=${b.k}"));
        VERIFY_FAILS(Invalid, "[b] has no option 'k'", valueIn("[b]\n[env:a]\ncustom_x=${b.k}"));
        VERIFY_FAILS(Invalid, "a.ini:3: 'k' is there twice", valueIn("[b]\nk=1\nk=2"));
        VERIFY_FAILS(Invalid, "a.ini:2: This is neither", valueIn("[b]\nwords"));
    }

    void expansionIsLimited()
    {
        QString doubling = "[env:a]\nk0=" + QString(1000, u'x');
        for (int level = 1; level <= 100; ++level)
            doubling += QString("\nk%1=${this.k%2}${this.k%2}").arg(level).arg(level - 1);
        VERIFY_FAILS(Invalid, "expands to more", valueIn(doubling, "k40"));
        VERIFY_FAILS(Invalid, "nested more than 64", valueIn(doubling, "k100"));
    }

    void extraConfigsOverrideInOrder()
    {
        const ProjectFolder folder;
        folder.put("platformio.ini", "[platformio]\nextra_configs =\n v/**/*.ini\n absent.ini\n platformio.ini\n" +
                                         m_env + "board = esp32dev\n[env:old]\nplatform = espressif8266\n");
        folder.put("v/a.ini", "[env:a]\nboard_upload.flash_size = 8MB\n");
        folder.put("v/b/c/d.ini", "[env:a]\nboard_upload.flash_size = 16MB\n");
        folder.put("v/.hidden/e.ini", "not read");
        const Project project = folder.opened();
        QCOMPARE(project.settings.flashSize, 16 * MB);
        QCOMPARE(originOf(project, "Flash size"), "v/b/c/d.ini:2");
        QCOMPARE(project.otherPlatforms, QStringList{"old"});
        VERIFY_FAILS(Invalid, "Nothing was checked", folder.opened("old"));
    }

    void boardsAreOwnThenInstalledThenStock()
    {
        const ProjectFolder folder;
        folder.put("platformio.ini", m_env + "board = esp32cam\nboard_build.flash_size = 32MB\n");
        QCOMPARE(folder.opened().presetName, "arduino_huge_app");
        QCOMPARE(folder.opened().settings.flashSize, 4 * MB);
        QCOMPARE(folder.opened().notices.filter("board_upload.flash_size").size(), 1);
        folder.put("core/platforms/espressif32/boards/esp32cam.json", R"({"upload": {"flash_size": "8MB"}})");
        QCOMPARE(folder.opened().settings.flashSize, 8 * MB);
        folder.put("boards/esp32cam.json", "{\"upload\": {\n\"flash_size\": \"16MB\"}}");
        QCOMPARE(folder.opened().settings.flashSize, 16 * MB);
        QCOMPARE(originOf(folder.opened(), "Flash size"), "boards/esp32cam.json:2");
        folder.put("boards/esp32cam.json", "{");
        VERIFY_FAILS(Invalid, "esp32cam.json", folder.opened());
    }

    void whatIsOpenIsSaid()
    {
        const ProjectFolder folder;
        folder.put("platformio.ini", m_env + "board = mine\n");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        QVERIFY(!folder.opened().settings.flashSize);
        folder.put("platformio.ini", m_env + "board = esp32dev\nextra_scripts = pre:s.py\n");
        folder.put("s.py", "size = board.get('upload.flash_size')\n");
        QCOMPARE(folder.warnings(), "");
        folder.put("s.py", "board.update('upload.flash_size', '8MB')\n");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        folder.put("platformio.ini", m_env + "board = esp32dev\nextends = typo\n");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        folder.put("platformio.ini", m_env + "extends = typo\n");
        VERIFY_FAILS(Invalid, "platformio.ini:4: There is no section [typo]", folder.opened());
    }

    void theFrameworksTableWins()
    {
        const ProjectFolder folder;
        folder.put("platformio.ini", m_env + "board = esp32dev\nboard_build.partitions = huge_app.csv\n");
        folder.put("huge_app.csv", m_table);
        QCOMPARE(folder.checked().rows[2].partition.size, 3 * MB);
        QCOMPARE(folder.warnings(), "table-not-used");
        QCOMPARE(folder.warnings("huge_app.csv"), "table-not-used");
        folder.put("core/packages/framework-arduinoespressif32/tools/partitions/huge_app.csv",
                   m_table + "x,data,nvs,,1M");
        QCOMPARE(folder.checked().rows[3].partition.name, "x");
        QVERIFY(folder.opened().tablePath.isEmpty());
    }

    void aTableIsCheckedInTheEnvironmentThatUsesIt()
    {
        const ProjectFolder folder;
        folder.put("platformio.ini",
                   m_env + "board = esp32dev\n[env:b]\nextends = env:a\nboard_build.partitions = b.csv\n");
        folder.put("b.csv", m_table);
        folder.put("c.csv", m_table);
        QCOMPARE(folder.warnings("b.csv"), "");
        QVERIFY(folder.checked("c.csv").diagnostics.last().message.endsWith(
            "platformio.ini:1: board_build.partitions = c.csv"));
    }

    void uploadsGoWherePlatformioSendsThem()
    {
        const ProjectFolder folder;
        const QByteArray own = "board = esp32dev\nboard_build.partitions = t.csv\n";
        folder.put("platformio.ini", m_env + own + "board_upload.offset_address = 0x20000\n");
        folder.put("t.csv", m_table);
        QCOMPARE(folder.warnings(), "upload-offset");
        folder.put("t.csv", "app0,app,factory,0x20000,1M\n");
        QCOMPARE(folder.warnings(), "");

        folder.put("platformio.ini", "[env:a]\nplatform = espressif32\nframework = espidf\n" + own);
        folder.put("t.csv", "nvs,data,nvs,,24K\nf,app,factory,,1M\nfiles,data,spiffs,,1M\n");
        QCOMPARE(folder.warnings(), "");
        folder.put("sdkconfig.a", "CONFIG_PARTITION_TABLE_OFFSET=0x10000\nCONFIG_ESPTOOLPY_FLASHSIZE_1MB=y\n");
        QCOMPARE(folder.warnings(), "upload-offset");
    }

    void arduinosTablesAreSoundAndRecognised()
    {
        for (const QString &name : arduinoTableNames()) {
            const Partitions layout = arduinoTable(name);
            const TableFile file{.binary = layout};
            QVERIFY2(!file.checked().hasErrors() && isArduinoTable("any.bin", file), qPrintable(name));
            const auto end = static_cast<quint64>(layout.last().end());
            QVERIFY2(qPopulationCount(end) == 1 || name == "bare_minimum_2MB", qPrintable(name));
        }
        QVERIFY(isArduinoTable("default.csv", decodeTableFile(m_table, {})));
        QVERIFY(!isArduinoTable("partitions.csv", decodeTableFile(m_table, {})));
    }
};

ESPARTED_TEST(PlatformioTest)
#include "platformio_test.moc"
