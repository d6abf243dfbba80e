#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

using namespace esparted::test;

class LocaleTest : public QObject {
    Q_OBJECT

    static CliResult runIn(const QString &language, const QStringList &words)
    {
        CliRunner cli;
        cli.environment = {{"LC_ALL", language + ".UTF-8"}};
        cli.put("bad.csv", "a, data, nvs, 0x9000, 24KB\nb, app, factory, 0xa000, 1M\n");
        cli.put("app.bin", fixture("images/app_esp32c3.bin.gz"));
        return cli.run(words);
    }

private slots:
    void initTestCase()
    {
        if (QSysInfo::kernelType() != "linux")
            SKIP_SUITE("Only Linux takes the language from the environment.");
    }

    void messagesFollowTheSystem()
    {
        const QString english = runIn("en_US", {}).err;
        QVERIFY(english.contains("Name a command."));
        QCOMPARE(runIn("fr_FR", {}).err, english);
        QVERIFY(runIn("de_AT", {}).err.contains("Befehl"));
        QVERIFY(runIn("zh_CN", {}).err.contains("命令"));
    }

    void pathsNeedNoLocale()
    {
        CliRunner cli;
        cli.environment = {{"LC_ALL", "C"}};
        QCOMPARE(cli.run({"convert", cli.put("größe 表.csv", "a, data, nvs, , 24K\n"), "表.bin"}).status, 0);
        QVERIFY(cli.has("表.bin"));
    }

    void whatProgramsReadNeverVaries()
    {
        for (const QString command : {"--json", "check bad.csv --json", "new --list --json", "new ota", "man-page",
                                      "convert none.csv --json", "image-info app.bin --json", "image-info app.bin"}) {
            const QByteArray english = runIn("en_US", command.split(' ')).out;
            QVERIFY2(!english.isEmpty(), qPrintable(command));
            QCOMPARE(runIn("de_DE", command.split(' ')).out, english);
            QCOMPARE(runIn("zh_CN", command.split(' ')).out, english);
        }
    }
};

ESPARTED_TEST(LocaleTest)
#include "locale_test.moc"
