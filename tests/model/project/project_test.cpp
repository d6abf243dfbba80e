#include "model/project/project.h"
#include "model/support/files.h"
#include "tests/model/table/samples.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace esparted;
using namespace esparted::test;

class ProjectTest : public QObject {
    Q_OBJECT

    void put(const QString &name, const QByteArray &bytes) const
    {
        QDir().mkpath(QFileInfo(m_folder->filePath(name)).path());
        writeFile(m_folder->filePath(name), bytes);
    }

    Project opened(const QString &environment = {}) const
    {
        return findProject(m_folder->path(), environment).value_or(Project());
    }

    static QString originOf(const Project &project, const QString &setting)
    {
        for (const SettingOrigin &origin : project.origins) {
            if (origin.setting == setting)
                return origin.origin;
        }
        return {};
    }

    static Table tableOf(const Project &project) { return readProjectTable(project, project.settings).checked(); }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void idfSettingsComeFromSdkconfig()
    {
        put("sdkconfig.defaults", "CONFIG_ESPTOOLPY_FLASHSIZE_2MB=y\nCONFIG_PARTITION_TABLE_OFFSET=0x9000\n");
        put("sdkconfig.defaults.esp32c3", "CONFIG_ESPTOOLPY_FLASHSIZE_8MB=y\n");
        put("sdkconfig", "# Espressif IoT Development Framework (ESP-IDF) 5.1.2 Project Configuration\r\n"
                         "CONFIG_IDF_TARGET=\"esp32c3\"\r\nCONFIG_PARTITION_TABLE_OFFSET=0xa000\r\n"
                         "CONFIG_PARTITION_TABLE_CUSTOM=y\r\nCONFIG_PARTITION_TABLE_CUSTOM_FILENAME=\"main/t.csv\"\r\n"
                         "# CONFIG_PARTITION_TABLE_MD5 is not set\r\nCONFIG_SECURE_BOOT=y\r\n");
        put("main/t.csv", "f,app,factory,,64K\n");
        put("build/flasher_args.json", R"({"app": {"file": "demo.bin"}})");
        put("build/demo.bin", fixture("images/app_esp32c3.bin.gz"));
        put("build/bootloader/bootloader.bin", fixture("images/bootloader_esp32c3.bin.gz"));

        const Project project = opened();
        QCOMPARE(project.kind, "ESP-IDF");
        QCOMPARE(project.settings.chip, chipNamed("esp32c3"));
        QCOMPARE(project.settings.flashSize, 8 * MB);
        QCOMPARE(project.settings.tableOffset, 0xa000);
        QCOMPARE(project.settings.secureBoot, SecureBoot::V2);
        QCOMPARE(project.settings.idfVersion, QVersionNumber(5, 1, 2));
        QVERIFY(!project.settings.md5);
        QVERIFY(project.settings.bootloader);
        QCOMPARE(originOf(project, "Table offset"), "sdkconfig:3");
        QCOMPARE(originOf(project, "Flash size"), "sdkconfig.defaults.esp32c3:1");
        QCOMPARE(codesOf(tableOf(project)), "app-too-large");
        QVERIFY(findProject(m_folder->filePath("main/t.csv")).value_or(Project()).settings == project.settings);
    }

    void idfBuiltInTablesGetDiagnostics()
    {
        put("sdkconfig.defaults", "CONFIG_PARTITION_TABLE_TWO_OTA=y\nCONFIG_ESP_COREDUMP_ENABLE_TO_FLASH=y\n");
        QCOMPARE(opened().presetName, "two_ota_coredump");
        QVERIFY(codesOf(tableOf(opened())).contains("exceeds-flash"));
        put("sdkconfig.defaults", "CONFIG_PARTITION_TABLE_SINGLE_APP_LARGE_ENC_NVS=y\nCONFIG_SECURE_BOOT=y\n");
        QCOMPARE(opened().presetName, "singleapp_large_encr_nvs");
        QCOMPARE(codesOf(tableOf(opened())), "misaligned-size");
    }

    void extraSubtypesOutliveAStaleBuild()
    {
        put("sdkconfig", "");
        put("components/c/project_include.cmake",
            "# \"data, old, 0x42\"\nset(mine \"data, one, 0x40\" \"app, two, 0x41\")\n"
            "idf_build_set_property(EXTRA_PARTITION_SUBTYPES ${mine} APPEND)\n");
        put("build/config/extra_partition_subtypes.inc", "ESP_PARTITION_SUBTYPE_DATA_BEFORE = 0x40,\n");
        const Project project = opened();
        QCOMPARE(project.settings.extraSubtypes, (ExtraSubtypes{{type::data, "one", 0x40}, {type::app, "two", 0x41}}));
        QCOMPARE(project.notices.filter("same value").size(), 1);
    }

    void aDamagedBuildIsANotice()
    {
        put("CMakeLists.txt", "include($ENV{IDF_PATH}/tools/cmake/project.cmake)\nproject(demo)\n");
        put("build/demo.bin", fixture("images/app_esp32.bin.gz").left(999));
        QVERIFY(!opened().settings.app);
        QCOMPARE(opened().notices.filter("cut short").size(), 1);
    }

    void platformioEnvironmentsInherit()
    {
        put("platformio.ini", "[env]\nframework = arduino\n[common]\ntable = huge_app.csv ; big\n"
                              "[env:old]\nplatform = espressif8266\n"
                              "[env:s3]\nplatform = espressif32\nboard = esp32-s3-devkitc-1\n"
                              "board_build.partitions = ${common.table}\nboard_upload.flash_size = 8MB\n"
                              "[env:own]\nextends = env:own, env:s3\nframework =\n  espidf\n"
                              "board_build.partitions = own.csv\nboard_upload.flash_size = detect\n");
        put(".pio/build/s3/firmware.bin", fixture("images/app_esp32s3.bin.gz"));
        const Project first = opened();
        QCOMPARE(first.kind, "PlatformIO");
        QCOMPARE(first.presetName, "arduino_huge_app");
        QCOMPARE(first.settings.profile, Profile::Arduino);
        QCOMPARE(first.settings.flashSize, 8 * MB);
        QCOMPARE(originOf(first, "Chip"), "platformio.ini:9");
        QVERIFY(first.settings.app);

        const Project own = opened("own");
        QCOMPARE(own.settings.chip, chipNamed("esp32s3"));
        QCOMPARE(own.settings.profile, Profile::Idf);
        QCOMPARE(own.notices.filter("no flash size 'detect'").size(), 1);
        VERIFY_FAILS(Invalid, "own.csv does not exist", tableOf(own));
        VERIFY_FAILS(Invalid, "It has: old, s3, own", opened("other"));
    }

    void sketchesUseTheirDefaultProfile()
    {
        put("blink.ino", "");
        QCOMPARE(opened().presetName, "arduino_default");
        put("sketch.yaml",
            "profiles:\n  first:\n    fqbn: esp32:esp32:esp32s2\n  second:\n    # fqbn: esp32:esp32:esp32\n"
            "    fqbn: esp32:esp32:XIAO_ESP32C3:FlashSize=16M,PartitionScheme=min_spiffs\n"
            "default_profile: second\n");
        put("build/board/blink.ino.bin", fixture("images/app_esp32c3.bin.gz"));
        put("build/board/blink.ino.merged.bin", "not the app");
        const Project project = opened();
        QCOMPARE(project.kind, "Arduino");
        QCOMPARE(project.settings.chip, chipNamed("esp32c3"));
        QCOMPARE(project.settings.flashSize, 16 * MB);
        QCOMPARE(project.presetName, "arduino_min_spiffs");
        QVERIFY(project.settings.app);
        QCOMPARE(project.notices, QStringList());

        put("partitions.csv", "nvs,data,nvs,,24K\nf,app,factory,,1M\n");
        QCOMPARE(codesOf(tableOf(opened()), Severity::Warning), "arduino-fixed-offset");
    }

    void refusesWhatIsNoProject()
    {
        VERIFY_FAILS(Invalid, "holds no sdkconfig", opened());
        put("a/b/t.csv", "");
        QVERIFY(!findProject(m_folder->filePath("a/b/t.csv")));
        put("sdkconfig", "\nCONFIG_PARTITION_TABLE_OFFSET=somewhere\n");
        VERIFY_FAILS(Invalid, "sdkconfig:2", opened());
    }
};

ESPARTED_TEST(ProjectTest)
#include "project_test.moc"
