#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class CheckBootTest : public QObject {
    Q_OBJECT

    const QByteArray m_flash =
        flashWith(rowsOf("d,data,0x40,0x9000,16K; main,app,factory,0x10000,256K"), {{"d", seededBytes(100, 1)}});

    /// Erases a partition of a board that then prints a recorded log.
    CliResult eraseOnBoardWith(const QString &log, const QStringList &words) const
    {
        SimulatedBoard board(*chipNamed("esp32c3"), m_flash, SimulatedBoard::Transport::Rfc2217);
        board.withChip([&](SimChip &chip) {
            chip.printsBootLog = false;
            chip.firmwareLog = fixture("boot_logs/" + log + ".log");
        });
        return CliRunner().run(QStringList{"erase_partition", "-n", "d", "--check-boot", "--port", board.port()} +
                               words);
    }

private slots:
    void aSoundBoardNamesItsApp()
    {
        const CliResult result = eraseOnBoardWith("esp32c3-sound", {"--json"});
        QCOMPARE(result.status, 0);
        const QJsonObject boot = result.json()["boot"].toObject();
        QCOMPARE(boot["result"], "started");
        QCOMPARE(boot["partition"], "main");
        QVERIFY(boot["log"].toString().contains("Hello world!"));
    }

    void aLoopFailsAndNamesUndo()
    {
        const CliResult text = eraseOnBoardWith("esp32c3-table-past-flash", {});
        QCOMPARE(text.status, 1);
        QVERIFY2(text.err.contains("'undo'") && text.err.contains("past the flash size"), qPrintable(text.err));
        const QJsonObject json = eraseOnBoardWith("esp32c3-no-app", {"--json"}).json();
        QVERIFY(json["written"].toBool() && json["restarted"].toBool() && !json["success"].toBool());
        QCOMPARE(json["boot"]["result"], "loops");
        QCOMPARE(json["boot"]["cause"], "no-bootable-app");
        QVERIFY(json["boot"]["partition"].isNull() && json["errors"].toArray().last().toString().contains("'undo'"));
    }

    void anImageIsUnknown()
    {
        const CliRunner cli;
        const CliResult result =
            cli.run({"erase_partition", "-n", "d", "--check-boot", "--json", "--image", cli.put("flash.bin", m_flash)});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.json().value("boot")["result"], "unknown");
    }

    void onlyCommandsThatWriteTakeIt()
    {
        const CliRunner cli;
        for (const QString command : {"apply", "write-table", "restore", "boot-slot", "write_partition", "resume",
                                      "undo", "rollback", "put", "format"})
            QVERIFY2(cli.run({command, "--help"}).out.contains("--check-boot"), qPrintable(command));
        QCOMPARE(cli.run({"analyze", "--check-boot", "--image", cli.put("flash.bin", m_flash)}).status, 2);
    }
};

ESPARTED_TEST(CheckBootTest)
#include "check_boot_test.moc"
