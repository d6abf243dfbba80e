#include "model/table/binary_table.h"
#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class FileCommandsTest : public QObject {
    Q_OBJECT

    const QByteArray m_idfCsv = "# ESP-IDF Partition Table\n# Name, Type, SubType, Offset, Size, Flags\n"
                                "nvs,data,nvs,0x9000,24K,\nfactory,app,factory,0x10000,64K,\n"
                                "own,64,7,0x20000,0x1388,encrypted:readonly\n";

private slots:
    void convertsBothWays()
    {
        const CliRunner cli;
        QCOMPARE(cli.run({"convert", cli.put("t.csv", m_idfCsv), "new/t.bin"}).status, 0);
        QCOMPARE(cli.get("new/t.bin").size(), tableBytes);
        QCOMPARE(cli.run({"convert", "new/t.bin"}).out, m_idfCsv);
        QCOMPARE(cli.run({"convert", "-"}, m_idfCsv).out, cli.get("new/t.bin"));
        QVERIFY(!decodeTable(cli.run({"convert", "t.csv", "--disable-md5sum"}).out).hasMd5);
    }

    void aFailureLeavesNoOutput()
    {
        const CliRunner cli;
        cli.put("bad.csv", "f,app,factory,0x12000,1M\n");
        QCOMPARE(cli.run({"convert", "bad.csv", "out.bin"}).status, 2);
        QCOMPARE(cli.run({"new", "ota", "--flash-size", "1MB", "--output", "out.bin"}).status, 2);
        QVERIFY(!cli.has("out.bin"));
        QCOMPARE(cli.run({"convert", "bad.csv"}).out, "");
        QCOMPARE(cli.run({"convert", "bad.csv", cli.put("old.bin", "old")}).status, 2);
        QCOMPARE(cli.get("old.bin"), "old");
        QCOMPARE(cli.run({"convert", "--no-verify", "bad.csv", "old.bin/inside"}).status, 1);
        QCOMPARE(cli.run({"convert", "--no-verify", "bad.csv", "old.bin"}).status, 0);
    }

    void refusesOversizedText()
    {
        const CliRunner cli;
        const QByteArray text(maxTextBytes + 1, '#');
        QVERIFY(cli.run({"check", cli.put("big.csv", text)}).err.contains("limit of 1 MB"));
        QVERIFY(cli.run({"new", "custom", "big.csv"}).err.contains("limit of 1 MB"));
        QVERIFY(cli.run({"convert", "-"}, text).err.contains("limit of 1 MB"));
    }

    void checkFixesSpellingsOnly()
    {
        const CliRunner cli;
        cli.put("t.csv", "# mine\r\nnvs, data, nvs, , 24KB\r\nf,app,factory,,1M");
        const CliResult plain = cli.run({"check", "t.csv"});
        QCOMPARE(plain.status, 0);
        QVERIFY(plain.out.startsWith("t.csv:2: warning: "));
        QCOMPARE(cli.run({"check", "t.csv", "--strict"}).status, 2);
        QCOMPARE(cli.run({"check", "t.csv", "--strict", "--fix"}).status, 0);
        QCOMPARE(cli.get("t.csv"), "# mine\r\nnvs, data, nvs, , 24K\r\nf,app,factory,,1M");
    }

    void checkKnowsTheProjectAndTheApp()
    {
        const CliRunner cli;
        cli.put("p/sdkconfig", "CONFIG_PARTITION_TABLE_OFFSET=0xa000\nCONFIG_PARTITION_TABLE_CUSTOM=y\n");
        cli.put("p/partitions.csv", m_idfCsv);
        QVERIFY(cli.run({"check", "p"}).out.contains("[overlap]"));
        QCOMPARE(cli.run({"check", "p/partitions.csv"}).status, 2);
        QCOMPARE(cli.run({"check", "p/partitions.csv", "--no-project"}).status, 0);
        cli.put("app.bin", fixture("images/app_esp32.bin.gz"));
        const QJsonObject result = cli.run({"check", "p", "-o", "0x8000", "--app", "app.bin", "--json"}).json();
        QCOMPARE(result["diagnostics"].toArray().at(0)["code"], "app-too-large");
    }

    void theAppInAMergedImageIsMeasured()
    {
        const CliRunner cli;
        cli.put("fits.csv", "f,app,factory,0x10000,80K\n");
        cli.put("small.csv", "f,app,factory,0x10000,64K\n");
        const QByteArray head =
            (QByteArray(0x8000, '\xff') + cli.run({"convert", "fits.csv"}).out).leftJustified(0x10000, '\xff');
        const QByteArray merged = head + fixture("images/app_esp32c3.bin.gz") + QByteArray(0x20000, '\xff');
        for (const int start : {0, 0x1000}) {
            cli.put("merged.bin", merged.mid(start));
            QCOMPARE(cli.run({"check", "fits.csv", "--app", "merged.bin"}).status, 0);
            QVERIFY(cli.run({"check", "small.csv", "--app", "merged.bin"}).out.contains("[app-too-large]"));
        }
    }

    void aTableWithoutRowsConvertsWithAWarning()
    {
        const CliRunner cli;
        cli.put("none.csv", "# Name, Type\n");
        const auto result = cli.run({"convert", "none.csv", "none.bin"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.err.contains("has no partitions"));
    }

    void whatNewWritesConverts()
    {
        const CliRunner cli;
        cli.put("c.json", R"({"partitions": [{"name": "f", "type": "app", "subtype": "factory", "size": "1.5MB"}]})");
        for (const QString line : {"new ota", "new two_ota", "new custom c.json"}) {
            cli.put("t.csv", cli.run(line.split(' ')).out);
            QCOMPARE(cli.run({"check", "--strict", "t.csv"}).status, 0);
        }
        QVERIFY(cli.run({"new", "--list"}).out.contains("arduino_default"));
    }

    void imageInfoFailsOnACorruptImage()
    {
        const CliRunner cli;
        const CliResult good = cli.run({"image-info", "--json", cli.put("a", fixture("images/app_signed_v1.bin.gz"))});
        QCOMPARE(good.status, 0);
        QCOMPARE(good.json()["signature"].toObject()["scheme"], "ecdsa_v1");
        const CliResult bad = cli.run({"image-info", cli.put("b", fixture("images/app_one_bit_flipped.bin.gz"))});
        QCOMPARE(bad.status, 2);
        QVERIFY(bad.out.contains("(invalid"));
    }

    void namesCannotSteerTheTerminal()
    {
        const CliRunner cli;
        for (const QString name : {"a\x1b[2J", "a\nb", "a,b", "#a", "$HOME"}) {
            cli.put("t.bin", encodeTable({{name, type::app, subtype::factory, MB, MB}}, true));
            const CliResult converted = cli.run({"convert", "t.bin", "t.csv"});
            QCOMPARE(converted.status, 2);
            QVERIFY(!cli.has("t.csv") && !converted.err.contains('\x1b'));
            const CliResult checked = cli.run({"check", "t.bin"});
            QVERIFY(checked.out.contains("[odd-name]") && !checked.out.contains('\x1b'));
            QCOMPARE(checked.out.count('\n'), 1);
            QCOMPARE(cli.run({"check", "t.bin", "--json"}).json()["partitions"].toArray().at(0)["name"], name);
        }
        cli.put("app.bin", fixture("images/app_custom_desc.bin.gz").replace("with_", "\x1b[2J\n"));
        QVERIFY(cli.run({"image-info", "app.bin"}).out.contains("name: \\x1b[2J\\x0acustom_desc\n"));
    }
};

ESPARTED_TEST(FileCommandsTest)
#include "file_commands_test.moc"
