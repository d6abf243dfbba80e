#include "tests/model/project/project_folder.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ProjectTest : public QObject {
    Q_OBJECT

    void put(const QString &name, const QByteArray &bytes) const { m_folder->put(name, bytes); }
    Project opened(const QString &environment = {}) const { return m_folder->opened(environment); }

    static Table tableOf(const Project &project) { return readProjectTable(project, project.settings).checked(); }

    std::unique_ptr<ProjectFolder> m_folder;

private slots:
    void init() { m_folder = std::make_unique<ProjectFolder>(); }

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
        QVERIFY(findProject(m_folder->path("main/t.csv")).value_or(Project()).settings == project.settings);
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

    void theChipSelectsItsDefaults()
    {
        put("sdkconfig.defaults", "CONFIG_PARTITION_TABLE_TWO_OTA=y\n");
        put("sdkconfig.defaults.esp32c3", "CONFIG_FREERTOS_HZ=1000\n");
        QCOMPARE(opened().assumptions, QStringList());
        put("sdkconfig.defaults.esp32s3", "CONFIG_ESPTOOLPY_FLASHSIZE_8MB=y\nCONFIG_PARTITION_TABLE_TWO_OTA=n\n");
        QCOMPARE(opened().assumptions.filter("differ for: esp32s3.").size(), 1);
        const Project chosen = m_folder->opened({}, "esp32s3");
        QCOMPARE(chosen.settings.flashSize, 8 * MB);
        QCOMPARE(chosen.presetName, "singleapp");
        QCOMPARE(chosen.assumptions, QStringList());
        put("sdkconfig", "CONFIG_IDF_TARGET=\"esp32\"\nCONFIG_ESPTOOLPY_FLASHSIZE_4MB=y\n");
        QCOMPARE(m_folder->opened({}, "esp32s3").settings.flashSize, 8 * MB);
        QCOMPARE(m_folder->opened({}, "esp32s3").assumptions.size(), 1);
    }

    void literalDefaultsAreFollowed()
    {
        put("sdkconfig.defaults", "CONFIG_PARTITION_TABLE_TWO_OTA=y\n");
        put("CMakeLists.txt",
            "set(SDKCONFIG_DEFAULTS\n \"${CMAKE_CURRENT_LIST_DIR}/a;b\")\nlist(APPEND SDKCONFIG_DEFAULTS c)\n"
            "if(X)\n set(SDKCONFIG_DEFAULTS d)\nendif()\n");
        put("a", "CONFIG_ESPTOOLPY_FLASHSIZE_4MB=y\n");
        put("b", "");
        VERIFY_FAILS(Invalid, "CMakeLists.txt:3 names c, which does not exist", opened());
        put("c", "CONFIG_ESPTOOLPY_FLASHSIZE_8MB=y\n");
        QCOMPARE(opened().presetName, "singleapp");
        QCOMPARE(originOf(opened(), "Flash size"), "c:1");
        QCOMPARE(opened().assumptions.filter("CMakeLists.txt:5").size(), 1);
    }

    void optionsNeedTheirPartitions()
    {
        const QByteArray custom = "CONFIG_IDF_TARGET=\"esp32\"\nCONFIG_PARTITION_TABLE_CUSTOM=y\n";
        const QList<std::pair<QByteArray, QByteArray>> needs{
            {"CONFIG_ESP_COREDUMP_ENABLE_TO_FLASH=y", "a,data,coredump,,64K"},
            {"CONFIG_ESP_PHY_INIT_DATA_IN_PARTITION=y", "a,data,phy,,4K"},
            {"CONFIG_NVS_ENCRYPTION=y", "a,data,nvs_keys,,4K"},
            {"CONFIG_BOOTLOADER_APP_ROLLBACK_ENABLE=y", "o,data,ota,,8K\na,app,ota_0,,512K"}};
        for (const auto &[option, rows] : needs) {
            put("sdkconfig", custom + option);
            put("partitions.csv", "f,app,factory,,512K\n");
            QCOMPARE(m_folder->warnings(), "partition-needed");
            put("partitions.csv", "f,app,factory,,512K\n" + rows);
            QCOMPARE(m_folder->warnings(), "");
        }
    }

    void largerPagesAllowALargerSpiffs()
    {
        const QByteArray config = "CONFIG_PARTITION_TABLE_CUSTOM=y\nCONFIG_ESPTOOLPY_FLASHSIZE_32MB=y\n";
        put("partitions.csv", "f,app,factory,,1M\ns,data,spiffs,,16M\n");
        put("sdkconfig", config);
        QCOMPARE(m_folder->warnings(), "spiffs-too-large");
        put("sdkconfig", config + "CONFIG_SPIFFS_PAGE_SIZE=512\n");
        QCOMPARE(m_folder->warnings(), "");
    }

    void anUnusedTableIsNamed()
    {
        put("sdkconfig", "\nCONFIG_PARTITION_TABLE_SINGLE_APP=y\n");
        put("t.csv", "f,app,factory,,1900K\n");
        QCOMPARE(m_folder->warnings("t.csv"), "table-not-used");
        QVERIFY(m_folder->checked("t.csv").diagnostics.last().message.contains(
            "sdkconfig:2: CONFIG_PARTITION_TABLE_CUSTOM=y"));
        put("t.csv", "second,data,fat,,4K\n");
        QCOMPARE(m_folder->warnings("t.csv"), "no-app");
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
                              "[env:own]\nextends = env:s3\nframework =\n  espidf\n"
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
        put("sketch.yaml", "default_fqbn: esp32:esp32:esp32s3:PartitionScheme=app13M_data7M_32MB");
        QCOMPARE(opened().presetName, "arduino_default_32MB");
        put("sketch.yaml", "default_fqbn: esp32:esp32:XIAO_ESP32S3");
        QVERIFY(opened().assumptions.join(' ').contains("default table of its own"));

        put("partitions.csv", "nvs,data,nvs,,24K\nf,app,factory,,1M\n");
        QCOMPARE(codesOf(tableOf(opened()), Severity::Warning), "arduino-fixed-offset");
    }

    void refusesWhatIsNoProject()
    {
        VERIFY_FAILS(Invalid, "holds no sdkconfig", opened());
        put("a/b/t.csv", "");
        QVERIFY(!findProject(m_folder->path("a/b/t.csv")));
        put("sdkconfig", "\nCONFIG_PARTITION_TABLE_OFFSET=somewhere\n");
        VERIFY_FAILS(Invalid, "sdkconfig:2", opened());
    }
};

ESPARTED_TEST(ProjectTest)
#include "project_test.moc"
