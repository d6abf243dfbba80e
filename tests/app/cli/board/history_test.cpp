#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class HistoryTest : public QObject {
    Q_OBJECT

    std::unique_ptr<CliRunner> m_cli;

    CliResult onImage(const QString &words) const { return m_cli->run(("--image board.bin " + words).split(' ')); }
    qsizetype backupCount() const { return m_cli->run({"backups", "--json"}).json()["backups"].toArray().size(); }

    void verifyDryRun(const QString &words) const
    {
        const QByteArray before = m_cli->get("board.bin");
        const qsizetype backups = backupCount();
        const CliResult result = onImage(words + " --dry-run --json");
        QVERIFY2(result.status == 0 && result.json()["changes"] == true && result.json()["written"] == false,
                 result.out);
        QVERIFY(!result.json()["steps"].toArray().isEmpty());
        QVERIFY(onImage(words + " --dry-run").out.contains("To write:"));
        QVERIFY(m_cli->get("board.bin") == before && backupCount() == backups);
    }

private slots:
    void init()
    {
        m_cli = std::make_unique<CliRunner>();
        m_cli->put("board.bin", usualFlash());
        m_cli->put("other.bin", usualFlash("spiffs_worn"));
        m_cli->put("nvs.bin", fixture("contents/nvs_fresh.bin.gz"));
        m_cli->put("table.bin", encodeTable(usualRows(1280 * KB), true));
    }

    void everyWriteHasADryRunAndAnUndo()
    {
        for (const QString words :
             {"erase_partition -n nvs", "write_partition -n nvs --input nvs.bin", "boot-slot app0", "restore other.bin",
              "apply table.bin", "write-table table.bin --allow-loss all"}) {
            verifyDryRun(words);
            const bool asks = words.contains("other") || words.contains("table");
            QCOMPARE(onImage(words + (asks ? " --yes" : "")).status, 0);
            verifyDryRun("undo");
            if (words.contains("table"))
                verifyDryRun("rollback");
            QCOMPARE(onImage("undo").status, 2);
            QCOMPARE(onImage("undo --yes --json").json()["written"], true);
            QVERIFY2(m_cli->get("board.bin") == usualFlash(), qPrintable(words));
        }
        QCOMPARE(onImage("undo --yes").status, 2);
        QCOMPARE(onImage("resume --dry-run").status, 2);
    }

    void releasedCommandsWarnWithoutAFolderForBackups()
    {
        m_cli->environment["ESPARTED_DATA_DIR"] = m_cli->path("nvs.bin");
        QCOMPARE(onImage("erase_partition -n nvs --no-backup").err, QString());
        const CliResult result = onImage("-q erase_partition -n storage");
        QVERIFY2(result.status == 0 && result.out.isEmpty() && result.err.contains("not backed up"),
                 qPrintable(result.err));
        QVERIFY(isErased(m_cli->get("board.bin").mid(0x220000)));
        QCOMPARE(onImage("apply table.bin --yes").status, 1);
    }

    void namesAMalformedMoveOrSize()
    {
        for (const QString flag : {"--move storage", "--move =x", "--move none=storage", "--set-flash-size 3MB"})
            QCOMPARE(onImage("plan table.bin " + flag).status, 2);
    }
};

ESPARTED_TEST(HistoryTest)
#include "history_test.moc"
