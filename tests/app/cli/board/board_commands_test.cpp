#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class BoardCommandsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<CliRunner> m_cli;

    CliResult run(const QString &words) const { return m_cli->run(words.split(' ')); }
    CliResult onImage(const QString &words) const { return run("--image board.bin " + words); }
    void putTable(const Partitions &rows) const { m_cli->put("new.bin", encodeTable(rows, true)); }

private slots:
    void init()
    {
        m_cli = std::make_unique<CliRunner>();
        m_cli->put("board.bin", usualFlash());
    }

    void analyzesAndSavesTheTable()
    {
        const CliResult result = onImage("analyze --output table.csv");
        QVERIFY2(result.out.contains("weather_station") && result.out.contains("boots"), result.out);
        QVERIFY(m_cli->get("table.csv").contains("app1,app,ota_1,0x120000,1M"));
        QCOMPARE(onImage("analyze --output table.bin").status, 0);
        QCOMPARE(m_cli->get("table.bin"), encodeTable(usualRows(), true));

        m_cli->put("board.bin", usualFlash().replace(0x8000, tableBytes, seededBytes(tableBytes, 1)));
        const CliResult damaged = onImage("analyze --json --output none.csv");
        QCOMPARE(damaged.status, 2);
        QCOMPARE(damaged.json()["table_state"], "corrupt");
        QVERIFY(!m_cli->has("none.csv"));
    }

    void speaksParttool()
    {
        m_cli->put("t.csv", "nvs,data,nvs,,24K\nkeys,data,nvs,,12K,readonly\na,app,ota_1,,1M\nb,app,ota_0,,1M\n");
        QCOMPARE(run("-q -f t.csv get_partition_info -d --info name type subtype encrypted").out, "b 0 16 False\n");
        QCOMPARE(run("-f t.csv get_partition_info -t data -s 2 --part_list").out, "0x9000 0x6000 0xf000 0x3000\n");
        QCOMPARE(run("-f t.csv -o 0x9000 get_partition_info -n nvs --info offset").out, "0xa000\n");
        const CliResult missing = run("-f t.csv get_partition_info -n none");
        QVERIFY(missing.status == 0 && missing.out.isEmpty());
        QCOMPARE(onImage("read_partition -n nvs --output n.bin").out,
                 "Read partition 'nvs' contents from device at offset 0x9000 to file 'n.bin'\n");
        QCOMPARE(onImage("-f t.csv erase_partition -n keys").status, 3);
        QCOMPARE(onImage("--esptool-write-args encrypt write_partition -n nvs --input n.bin").status, 2);
        QCOMPARE(onImage("erase_partition -t data").status, 2);
        QCOMPARE(onImage("erase_partition -n none").status, 2);
        QVERIFY(m_cli->get("board.bin") == usualFlash());
        QCOMPARE(onImage("--esptool-erase-args=force erase_partition -n nvs").out,
                 "Erased partition 'nvs' at offset 0x9000\n");
        QCOMPARE(onImage("write_partition -n nvs --input n.bin").out,
                 "Written contents of file 'n.bin' at offset 0x9000\n");
    }

    void asksBeforeWritingAndNamesLosses()
    {
        putTable(usualRows().first(4));
        QCOMPARE(onImage("plan new.bin --json").json()["losses"], QJsonArray{"storage"});
        const CliResult refused = onImage("apply new.bin --yes");
        QVERIFY2(refused.status == 3 && refused.err.contains("--allow-loss storage"), qPrintable(refused.err));
        QCOMPARE(onImage("apply new.bin --allow-loss storage").status, 2);
        QCOMPARE(onImage("restore board.bin").status, 2);
        QVERIFY(m_cli->get("board.bin") == usualFlash());
        QCOMPARE(onImage("apply new.bin --allow-loss all --yes --json").json()["written"], true);
        QCOMPARE(onImage("apply new.bin --json").json()["written"], false);

        const QString id = run("backups --json").json()["backups"].toArray().at(0)["id"].toString();
        QCOMPARE(run("backups export " + id + " out").status, 0);
        QCOMPARE(m_cli->get("out/0x220000.bin"), fixture("contents/littlefs_worn.bin.gz"));
        QCOMPARE(run("backups delete " + id).status, 0);
        QCOMPARE(onImage("rollback --yes").status, 2);
    }

    void listsFilesOutsideTheTable()
    {
        const QJsonValue files = onImage("ls storage --json").json()["files"];
        QVERIFY(!files.toArray().isEmpty());
        putTable(usualRows().first(4));
        QCOMPARE(onImage("write-table new.bin --allow-loss storage --yes").status, 0);
        QCOMPARE(onImage("ls 0x220000 --json").json()["files"], files);
        QCOMPARE(onImage("ls app0").status, 2);
    }

    void resumesOnTheEnvironmentsPort()
    {
        const QByteArray original = flashWith(rowsOf("d,data,0x40,,128K"), {{"d", seededBytes(100 * KB, 1)}});
        SimulatedBoard board(*chipNamed("esp32c3"), original, SimulatedBoard::Transport::Rfc2217);
        m_cli->environment = {{"ESPPORT", board.port()}, {"ESPBAUD", "fast"}};
        QCOMPARE(run("analyze").status, 2);
        m_cli->environment["ESPBAUD"] = "460800";
        putTable(rowsOf("d,data,0x40,0x10000,128K"));
        board.withChip([](SimChip &chip) { chip.wornAddress = 0x28000; });
        QCOMPARE(run("apply new.bin --yes").status, 1);
        board.withChip([](SimChip &chip) { chip.wornAddress = -1; });
        QVERIFY(run("analyze").err.contains("interrupted"));
        QCOMPARE(run("erase_partition -n d").status, 3);
        const QJsonObject resumed = run("resume --json").json();
        QVERIFY(resumed["written"].toBool() && resumed["restarted"].toBool());
        QCOMPARE(board.flash().mid(0x10000, 100 * KB), seededBytes(100 * KB, 1));
        QCOMPARE(run("rollback --yes --after no-reset --json").json()["restarted"], false);
        QVERIFY(board.flash() == original);
    }
};

ESPARTED_TEST(BoardCommandsTest)
#include "board_commands_test.moc"
