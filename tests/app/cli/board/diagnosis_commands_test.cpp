#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class DiagnosisCommandsTest : public QObject {
    Q_OBJECT

    static CliResult runOn(const CliRunner &cli, const QString &words)
    {
        return cli.run(("--image board.bin " + words).split(' '));
    }

    static QByteArray lostTable() { return usualFlash().replace(0x8000, sectorSize, erased(sectorSize)); }

private slots:
    void explainsADeadBoard()
    {
        const CliRunner cli;
        cli.put("board.bin", usualFlash().replace(0, 0x8000, erased(0x8000)));
        const CliResult text = runOn(cli, "analyze");
        QCOMPARE(text.status, 0);
        QVERIFY2(text.out.contains("error: There is no bootloader") && !text.out.contains("boots"), text.out);
        const QJsonObject json = runOn(cli, "analyze --json").json();
        QVERIFY(json["boot_partition"].isNull() && json["verified"].toBool());
        QCOMPARE(json["diagnostics"][0]["code"], "no-bootloader");
        QVERIFY(runOn(cli, "boot-slot --json").json()["boot_partition"].isNull());
    }

    void verifiesABoardOnlyWhenAsked()
    {
        const CliRunner cli;
        const QByteArray flash = usualFlash().replace(0x121000, 4, "flip");
        SimulatedBoard board(*chipNamed("esp32c3"), flash);
        const auto analyzed = [&](const QStringList &flags) {
            board.resetCounts();
            return cli.run(QStringList{"--port", board.port(), "analyze", "--json"} + flags).json();
        };
        const QJsonObject quick = analyzed({});
        QVERIFY(quick["verified"] == false && quick["diagnostics"][0]["code"] == "not-verified");
        const QJsonObject verified = analyzed({"--verify"});
        QVERIFY(verified["verified"] == true && verified["boot_partition"] == "app0");

        const qint64 withoutBuild = board.bytesFromChip();
        cli.put("build/app.bin", fixture("images/app_signed_v2_rsa.bin.gz"));
        QCOMPARE(analyzed({"--build", "build"})["diagnostics"], verified["diagnostics"]);
        QVERIFY(board.bytesFromChip() < withoutBuild - 60 * KB);
        QCOMPARE(cli.run({"--port", board.port(), "analyze", "--build", "nowhere"}).status, 2);
    }

    void rescuesIntoAFileThatWriteTableTakes()
    {
        for (const QString name : {"table.csv", "table.bin"}) {
            const CliRunner cli;
            cli.put("board.bin", lostTable());
            const CliResult rescued = runOn(cli, "rescue --output " + name);
            QVERIFY2(rescued.out.contains("Guessed: Name") && rescued.out.contains("write-table " + name.toUtf8()),
                     rescued.out);
            QVERIFY(cli.get("board.bin") == lostTable());
            QCOMPARE(runOn(cli, "write-table --yes " + name).status, 0);
            QCOMPARE(runOn(cli, "analyze --json").json()["boot_partition"], "ota_1");
        }
    }

    void rescuesFromUnderAWrongTable()
    {
        const CliRunner cli;
        cli.put("board.bin", usualFlash());
        QVERIFY(!runOn(cli, "rescue").out.contains("write-table"));
        const QByteArray wrong = encodeTable(rowsOf("nvs,data,nvs,,24K;factory,app,factory,0x10000,1M"), true);
        cli.put("board.bin", usualFlash().replace(0x8000, wrong.size(), wrong));
        QVERIFY(runOn(cli, "rescue --output t.csv").out.contains("'write-table t.csv --allow-loss all'"));
        QCOMPARE(runOn(cli, "write-table --yes t.csv --allow-loss all").status, 0);
        QVERIFY(cli.get("board.bin").sliced(0x9000) == usualFlash().sliced(0x9000));
        QCOMPARE(runOn(cli, "analyze --json").json()["diagnostics"], QJsonArray());
    }

    void rescueNamesTheFlagsThatTheBootloaderNeeds()
    {
        const CliRunner cli;
        QByteArray flash = erased(4 * MB);
        putBytes(flash, 0, sampleBootloader(*chipNamed("esp32c3"), codeThatMapsTableAt(0x10000)));
        putBytes(flash, 0x20000, sampleApp("evil\x1b[2J\nname", 70 * KB));
        SimulatedBoard board(*chipNamed("esp32c3"), flash);
        const QStringList port{"--port", board.port()};
        const QByteArray out = cli.run(port + QStringList{"rescue", "--output", "t.csv"}).out;
        QVERIFY2(out.contains("'write-table t.csv --partition-table-offset 0x10000'") && !out.contains('\x1b'), out);
        QCOMPARE(cli.run(port + QString("write-table --yes t.csv --partition-table-offset 0x10000").split(' ')).status,
                 0);
        QCOMPARE(cli.run(port + QStringList{"analyze", "--verify", "--json"}).json()["boot_partition"], "factory");
    }

    void aFailedRescueLeavesNoFile()
    {
        const CliRunner cli;
        cli.put("board.bin", seededBytes(MB, 1));
        QCOMPARE(runOn(cli, "rescue --output t.csv").status, 2);
        QVERIFY(!cli.has("t.csv"));
        cli.put("board.bin", lostTable());
        QCOMPARE(runOn(cli, "rescue --output no/t.csv").status, 1);
        QCOMPARE(runOn(cli, "rescue --output board.bin").status, 3);
        QVERIFY(cli.get("board.bin") == lostTable());
    }
};

ESPARTED_TEST(DiagnosisCommandsTest)
#include "diagnosis_commands_test.moc"
