#include "tests/support/cli_runner.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class UsageTest : public QObject {
    Q_OBJECT

    CliRunner m_cli;

private slots:
    void initTestCase() { m_cli.put("t.csv", "a,data,mine,,4K\n"); }

    void optionsStandAnywhere_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line :
             {"convert t.csv --json --offset 0xa000 --extra-partition-subtypes data,mine,0x40",
              "--json --offset=0xa000 --extra-partition-subtypes app,b,0x41 data,mine,0x40 convert t.csv",
              "-o 40K -q convert --extra-partition-subtypes=data,mine,0x40 --json --secure t.csv",
              "convert --json -o0xa000 --secure v2 --extra-partition-subtypes data,mine,0x40 -- t.csv"})
            QTest::newRow(line) << line;
    }

    void optionsStandAnywhere()
    {
        QFETCH(const QString, line);
        const CliResult result = m_cli.run(line.split(' '));
        QCOMPARE(result.status, 0);
        QCOMPARE(result.json()["partitions"].toArray().at(0)["offset"], "0xb000");
    }

    void wrongUsageIsExplained_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const QList<std::pair<const char *, const char *>> cases{
            {"-q", "Name a command"},
            {"konvert", "no command 'konvert'"},
            {"convert", "needs IN"},
            {"convert a b c", "'c' is one argument too many"},
            {"convert t.csv --colour", "no option --colour"},
            {"convert t.csv --strict", "does not take --strict"},
            {"convert t.csv --offset", "needs a value"},
            {"convert t.csv --no-verify=1", "takes no value"},
            {"convert t.csv --secure=v3", "one of v1, v2"},
            {"convert t.csv --flash-size 3MB", "no flash size"},
            {"convert t.csv --offset -1", "between 0 and"},
            {"convert missing.csv", "does not exist"},
            {"check t.csv --chip esp8266", "no chip"},
            {"check t.csv --idf latest", "not a version"},
            {"new custom", "CONFIG.json"},
        };
        for (const auto &[line, words] : cases)
            QTest::newRow(line) << line << words;
    }

    void wrongUsageIsExplained()
    {
        QFETCH(const QString, line);
        QFETCH(const QString, words);
        const CliResult text = m_cli.run(line.split(' '));
        QCOMPARE(text.status, 2);
        QVERIFY2(text.err.contains(words), qPrintable(text.err));
        const CliResult json = m_cli.run(("--json " + line).split(' '));
        QCOMPARE(json.status, 2);
        QCOMPARE(json.json()["success"], false);
        QVERIFY(json.json()["errors"].toArray().at(0).toString().contains(words));
    }

    void everyCommandHasHelp()
    {
        int commands = 0;
        for (const QString &line : QString(m_cli.run({"--help"}).out).split('\n')) {
            if (!line.startsWith("  "))
                continue;
            const QString name = line.trimmed().section(' ', 0, 0);
            const CliResult help = m_cli.run({name, "--help"});
            QCOMPARE(help.status, 0);
            QVERIFY(QString(help.out).startsWith("Usage: esparted-cli " + name));
            ++commands;
        }
        QVERIFY(commands >= 4);
        QCOMPARE(m_cli.run({"--version"}).out, "esparted-cli " ESPARTED_VERSION "\n");
    }
};

ESPARTED_TEST(UsageTest)
#include "usage_test.moc"
