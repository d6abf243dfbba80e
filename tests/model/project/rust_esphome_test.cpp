#include "model/project/formats/settings_tree.h"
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
        QCOMPARE(folder.warnings("a.csv"), "table-not-used");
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

    void badAndHugeFilesAreRefused()
    {
        using namespace project;
        QCOMPARE(parseToml("a = '%41 分区'", "f").value("a").text, "%41 分区");
        VERIFY_FAILS(Invalid, "f:2", parseToml("a = 1\nb = = 2", "f"));
        VERIFY_FAILS(Invalid, "f:1", parseToml("a = " + QByteArray(9999, '['), "f"));
        VERIFY_FAILS(Invalid, "nested", parseToml(QByteArray("a.").repeated(9999) + "a = 1", "f"));
        VERIFY_FAILS(Invalid, "f:2", parseYaml("a: 1\nb: c: d", "f"));
        VERIFY_FAILS(Invalid, "nested", parseYaml(QByteArray(9999, '['), "f"));
        QString doubling = "k0: &k0 " + QString(9999, u'x');
        for (int level = 1; level < 40; ++level)
            doubling += QString("\nk%1: &k%1 [*k%2, *k%2]").arg(level).arg(level - 1);
        VERIFY_FAILS(Invalid, "expands to more", parseYaml(doubling.toUtf8(), "f"));
    }
};

ESPARTED_TEST(RustEsphomeTest)
#include "rust_esphome_test.moc"
