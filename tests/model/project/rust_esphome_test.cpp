#include "model/project/formats/settings_tree.h"
#include "model/project/formats/yaml_tree.h"
#include "tests/model/project/project_folder.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class RustEsphomeTest : public QObject {
    Q_OBJECT

    const QByteArray m_app = "f,app,factory,,3M\n";

private slots:
    void theRunnerWinsOverEspflashToml()
    {
        const ProjectFolder folder;
        folder.put("Cargo.toml", "");
        folder.put("sdkconfig.defaults", "");
        folder.put("a.csv", m_app);
        folder.put("b c.csv", m_app);
        folder.put("espflash.toml",
                   "[idf]\npartition_table = 'a.csv'\npartition_table_offset = 0xa000\n[flash]\nsize = '8MB'");
        QCOMPARE(folder.opened().kind, "Rust");
        QCOMPARE(originOf(folder.opened(), "Table"), "espflash.toml:2");
        QCOMPARE(folder.opened().settings.tableOffset, 0xa000);
        QCOMPARE(folder.opened().settings.flashSize, 8 * MB);
        folder.put(".cargo/config.toml", "[build]\ntarget = 'xtensa-esp32s3-none-elf'\n[target.'cfg(any())']\n"
                                         "runner = 'espflash flash --flash-size=16mb --partition-table \"b c.csv\"'");
        QCOMPARE(folder.opened().tablePath, folder.path("b c.csv"));
        QCOMPARE(folder.opened().settings.flashSize, 16 * MB);
        QCOMPARE(folder.opened().settings.chip, chipNamed("esp32s3"));
        QCOMPARE(folder.warnings("a.csv"), "table-not-used upload-offset");
    }

    void espflashsDefaultFillsTheFlash()
    {
        const ProjectFolder folder;
        folder.put("Cargo.toml", "");
        folder.put("espflash.toml", "");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        folder.put("espflash.toml", "flash.size = '8MB'");
        QCOMPARE(folder.warnings(), "");
        QCOMPARE(folder.checked().rows.last().partition.end(), 8 * MB);
    }

    void cargosSettingsComeFromEveryFolderAbove()
    {
        const ProjectFolder folder;
        folder.put("Cargo.toml", "");
        folder.put("t.csv", m_app);
        folder.put(".cargo/config.toml", "[target.'cfg(target_arch = \"avr\")']\nrunner = 'espflash flash'\n"
                                         "[target.'cfg(target_arch = \"riscv32\")']\n"
                                         "runner = 'espflash flash -s8mb --partition-table t.csv'");
        folder.put("a/b/Cargo.toml", "[dependencies]\nesp-hal = {features = ['log', 'esp32c6']}");
        folder.put("a/b/.cargo/config.toml", "build.target = ['x86_64-linux', 'riscv32imac-unknown-none-elf']");
        const Project project = findProject(folder.path("a/b")).value_or(Project());
        QCOMPARE(project.tablePath, folder.path("t.csv"));
        QCOMPARE(project.settings.flashSize, 8 * MB);
        QCOMPARE(project.settings.chip, chipNamed("esp32c6"));
        QCOMPARE(project.assumptions, QStringList());
    }

    void espflashsTrapsAreNamed()
    {
        const ProjectFolder folder;
        folder.put("Cargo.toml", "");
        folder.put("sdkconfig.defaults", "");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        folder.put("t.csv", "f,app,factory,0x10000,3M\n");
        const QByteArray table = "[idf]\npartition_table = 't.csv'\n";
        folder.put("espflash.toml", table + "[flash]\nsize = '8mb'");
        QCOMPARE(folder.opened().presetName, "espflash");
        QVERIFY(folder.opened().assumptions.first().contains("espflash.toml:4"));
        folder.put("espflash.toml", table + "partition_table_offset = 0x8000");
        QCOMPARE(folder.warnings(), "upload-offset");
        folder.put("espflash.toml", table + "bootloader = 'b.bin'");
        QCOMPARE(folder.opened().settings.tableOffset, 0xf000);
        QCOMPARE(folder.warnings(), "settings-incomplete");
        const QByteArray runner = "target.a.runner = 'espflash flash --partition-table-offset 32_768'\n";
        folder.put(".cargo/config.toml", runner);
        QCOMPARE(folder.warnings(), "");
        folder.put(".cargo/config.toml", runner + "alias.big = 'espflash flash --flash-size 16mb'");
        QCOMPARE(folder.warnings(), "settings-incomplete");
    }

    void esphomeUsesItsOwnTableThenTheBuildsThenTheUsers()
    {
        const ProjectFolder folder;
        const QByteArray device = "substitutions: {n: lamp, size: 8MB}\nesphome:\n  name: $n\nwifi: !secret w\n"
                                  ".base: &base\n  variant: ESP32C3\nesp32:\n  <<: *base\n  flash_size: ${size}\n";
        folder.put("lamp.yaml", device);
        QCOMPARE(folder.opened().settings.chip, chipNamed("esp32c3"));
        QCOMPARE(originOf(folder.opened(), "Flash size"), "lamp.yaml:9");
        QCOMPARE(folder.warnings(), "settings-incomplete");
        QCOMPARE(folder.checked().rows[2].partition.size, 3840 * KB);
        folder.put(".esphome/build/lamp/partitions.csv", m_app);
        QCOMPARE(folder.warnings(), "");
        QCOMPARE(outline(folder.checked().partitions()), "f@64+3072");

        folder.put("other.yaml", device + "  partitions: t.csv\n");
        folder.put("t.csv", m_app);
        QCOMPARE(folder.warnings("t.csv"), "");
        QCOMPARE(findProject(folder.path("other.yaml")).value_or(Project()).tablePath, folder.path("t.csv"));
        VERIFY_FAILS(Invalid, "no ESPHome configuration", findProject(folder.path("absent.yaml")));
        folder.put("other.yaml", device + "  partitions: t.csv\npackages:\n  a: !include a.yaml\n");
        QCOMPARE(folder.warnings("t.csv"), "settings-incomplete");
    }

    void esphomeFollowsPackagesAndIncludes()
    {
        const ProjectFolder folder;
        folder.put("t.csv", m_app);
        folder.put("parts/board.yaml", "defaults: {chip: esp32, table: t}\nsubstitutions: {size: 2MB}\n"
                                       "packages: [!include frame.yaml]\n"
                                       "esp32: {variant: $chip, flash_size: $size, partitions: '${table}.csv'}");
        folder.put("parts/frame.yaml", "esp32:\n  variant: esp32h2\n  framework: {type: $kind}");
        folder.put("parts/base.yaml", "esphome: {name: lamp}\nsubstitutions: {size: 16MB}");
        const QByteArray device = "substitutions: {size: $big, big: 8MB, chip: esp32s2, kind: arduino}\n"
                                  "<<: [!include parts/base.yaml]\nsensor: !include absent.yaml\npackages:\n"
                                  "  first: {esp32: {variant: esp32c6}}\n"
                                  "  second: !include {file: parts/board.yaml, vars: {chip: esp32s3}}\n";
        folder.put("lamp.yaml", device);
        folder.put("old.yaml", "esphome: {name: old}\nesp8266: {}\npackages: [github://a/b/c.yaml]");
        folder.put("pnpm.yaml", "packages: [a, b]");
        QCOMPARE(folder.opened().environments, QStringList{"lamp.yaml"});
        QCOMPARE(folder.opened().settings.chip, chipNamed("esp32s3"));
        QCOMPARE(folder.opened().settings.flashSize, 8 * MB);
        QCOMPARE(folder.opened().settings.profile, Profile::Arduino);
        QCOMPARE(folder.opened().tablePath, folder.path("t.csv"));
        QCOMPARE(originOf(folder.opened(), "Table"), "parts/board.yaml:4");
        QCOMPARE(folder.opened().assumptions, QStringList());

        for (const char *open : {"  c: github://a/b/c.yaml", "  c: {url: x}", "esp32: {flash_size: '${ 2 * 4 }MB'}",
                                 "esp32: {flash_size: !secret size}"}) {
            folder.put("lamp.yaml", device + open);
            QVERIFY2(folder.opened().assumptions.join(' ').contains("lamp.yaml:7"), open);
        }
        folder.put("u.csv", m_app);
        folder.put("lamp.yaml", device + "esp32: {partitions: !remove }\nesphome:\n  name: lamp\n"
                                         "  platformio_options: {board_build.partitions: ../../../u.csv}");
        QCOMPARE(folder.opened().tablePath, folder.path("u.csv"));
    }

    void esphomesIncludesHaveLimits()
    {
        const ProjectFolder folder;
        const auto opening = [&](const QByteArray &text) {
            folder.put("a.yaml", "esp32: {flash_size: $s0}\n" + text);
            folder.opened();
        };
        VERIFY_FAILS(Invalid, "nested", opening("packages: [!include a.yaml]"));
        VERIFY_FAILS(Invalid, "nested", opening("<<: !include a.yaml"));
        QByteArray files = "packages:";
        for (int index = 0; index <= 500; ++index)
            files += "\n- !include " + QByteArray::number(index);
        VERIFY_FAILS(Invalid, "More than 500", opening(files));
        QString packages = "k0: &k0 {}";
        QString texts = "substitutions:\n  s25: " + QString(999, u'x');
        for (int level = 1; level <= 25; ++level) {
            packages += QString("\nk%1: &k%1 {packages: [*k%2, *k%2]}").arg(level).arg(level - 1);
            texts += QString("\n  s%2: $s%1 $s%1").arg(level).arg(level - 1);
        }
        VERIFY_FAILS(Invalid, "expands to more", opening(packages.toUtf8() + "\npackages: [*k25]"));
        VERIFY_FAILS(Invalid, "expands to more", opening(texts.toUtf8()));
    }

    void badAndHugeFilesAreRefused()
    {
        using namespace project;
        QCOMPARE(parseToml("a = '%41 分区'", "f").value("a").text, "%41 分区");
        VERIFY_FAILS(Invalid, "f:2", parseToml("a = 1\nb = = 2", "f"));
        VERIFY_FAILS(Invalid, "f:1", parseToml("a = " + QByteArray(9999, '['), "f"));
        VERIFY_FAILS(Invalid, "nested", parseToml(QByteArray("a.").repeated(9999) + "a = 1", "f"));
        VERIFY_FAILS(Invalid, "f:2", parseYaml("a: 1\nb: c: d", "f"));
        VERIFY_FAILS(Invalid, "nested", parseYaml(QByteArray(9999, '['), "f"));
        QString chain = "k0: &k0 x";
        for (int level = 1; level < 99; ++level)
            chain += QString("\nk%1: &k%1 [*k%2, *k%2]").arg(level).arg(level - 1);
        VERIFY_FAILS(Invalid, "nested", parseYaml(chain.toUtf8(), "f"));
    }
};

ESPARTED_TEST(RustEsphomeTest)
#include "rust_esphome_test.moc"
