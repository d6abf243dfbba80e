#include "tests/support/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class ContentEditsCliTest : public QObject {
    Q_OBJECT

    static CliResult on(const CliRunner &cli, const QString &image, const QStringList &words)
    {
        return cli.run(QStringList{"--image", image} + words);
    }

    static QStringList filesOf(const CliRunner &cli, const QString &image, const QString &partition = "0")
    {
        QStringList paths;
        const CliResult listed = on(cli, image, {"--json", "ls", partition});
        if (!listed.json().contains("files"))
            qWarning() << "ls exited with" << listed.status << listed.out << listed.err;
        for (const QJsonValue file : listed.json()["files"].toArray()) {
            if (!file["folder"].toBool())
                paths << file["path"].toString();
        }
        paths.sort();
        return paths;
    }

private slots:
    void anImageOnItsOwnIsPackedEditedAndRestored()
    {
        for (const QString format : {"littlefs", "spiffs", "fat"}) {
            const CliRunner cli;
            cli.put("data/www/a", "1");
            QCOMPARE(cli.run({"pack", format, "data", "fs.bin", "--size", "640K"}).status, 0);
            const QByteArray packed = cli.get("fs.bin");
            cli.put("data/www/a", "1");
            QCOMPARE(cli.run({"pack", format, "data", "fs.bin", "--size", "640K"}).status, 0);
            QCOMPARE(cli.get("fs.bin"), packed);

            QCOMPARE(on(cli, "fs.bin", {"put", "0", "data", "--dry-run"}).status, 0);
            QCOMPARE(cli.get("fs.bin"), packed);
            const QList<QStringList> edits{
                {"put", "0", "data/"},
                {"put", "0", "data/www", "/"},
                {"put", "0", "data/www/a", "b/"},
                {"put", "0", "data/www/a", "/c"},
                {"rm", "0", "www", "-r"},
                {"format", "0", format == "fat" ? "littlefs" : "fat", "--keep-files", "--yes"}};
            for (const QStringList &words : edits)
                QCOMPARE(on(cli, "fs.bin", words).status, 0);
            QCOMPARE(filesOf(cli, "fs.bin"), QStringList({"a", "b/a", "c", "data/www/a"}));
            for (qsizetype count = 0; count < edits.size(); ++count)
                QCOMPARE(on(cli, "fs.bin", {"undo", "--yes"}).status, 0);
            QCOMPARE(cli.get("fs.bin"), packed);
        }
    }

    void anImageOnItsOwnTakesNoTable()
    {
        const CliRunner cli;
        const QByteArray image = fixture("contents/littlefs_worn.bin.gz");
        cli.put("fs.bin", image);
        for (const char *command : {"apply", "write-table"}) {
            const CliResult result =
                on(cli, "fs.bin",
                   {command, cli.put("t.csv", "nvs,data,nvs,,24K"), "--yes", "--force", "--allow-loss", "all"});
            QVERIFY2(result.status == 2 && result.err.contains("one partition"), qPrintable(result.err));
        }
        QCOMPARE(cli.get("fs.bin"), image);
    }

    void keysGoOutAndComeIn()
    {
        const CliRunner cli;
        cli.put("board.bin", usualFlash());
        QCOMPARE(on(cli, "board.bin", {"set", "nvs", "app/boots", "-1"}).status, 0);
        QCOMPARE(on(cli, "board.bin", {"set", "nvs", "wifi/pass", "--type", "string", "--", "-x=1"}).status, 0);
        const CliResult listed = on(cli, "board.bin", {"ls", "nvs", "--csv"});
        QVERIFY(listed.out.contains("\nboots,data,i32,-1\n") && listed.err.contains("wifi/pass"));
        QCOMPARE(cli.run({"pack", "nvs", cli.put("empty.csv", "key,type,encoding,value\n"), "nvs.bin", "--size", "24K"})
                     .status,
                 0);
        QCOMPARE(on(cli, "nvs.bin", {"put", "0", cli.put("keys.csv", listed.out)}).status, 0);
        QCOMPARE(on(cli, "nvs.bin", {"ls", "0", "--csv"}).out, listed.out);
    }

    void badInputWritesNothing()
    {
        const CliRunner cli;
        cli.put("board.bin", usualFlash("spiffs_worn"));
        cli.put("data/a", "1");
        const QList<std::tuple<QStringList, int, QString>> cases{
            {{"put", "storage", "none"}, 2, "does not exist"},
            {{"put", "storage", "data/a", "../a"}, 2, "No part of a path"},
            {{"put", "storage", "data/a", "www"}, 2, "is a folder"},
            {{"put", "storage", "data/a", QString(31, 'a')}, 2, "at most 30 bytes"},
            {{"put", "storage", cli.put("big", seededBytes(300 * KB, 1))}, 3, "Missing: "},
            {{"put", "nvs", cli.put("k.csv", "a,namespace,,\nb,data,u8,1\nc,data,u8,x\n")}, 2, "Line 3"},
            {{"put", "nvs", "data"}, 2, "Give a CSV"},
            {{"rm", "storage", "cal"}, 2, "--recursive"},
            {{"rm", "storage", "/", "-r"}, 2, "holds no"},
            {{"set", "storage", "a/b", "1", "--type", "u8"}, 2, "not keys"},
            {{"ls", "storage", "--csv"}, 2, "not keys"},
            {{"format", "storage", "fat", "--yes"}, 3, "--keep-files"},
            {{"format", "storage", "nvs", "--keep-files", "--yes"}, 2, "Only LittleFS"},
            {{"format", "storage", "littlefs", "--keep-files"}, 2, "--yes"},
            {{"format", "storage", "littlefs", "--no-wear-levelling"}, 2, "not a setting"},
        };
        for (const auto &[words, status, text] : cases) {
            const CliResult result = on(cli, "board.bin", words);
            QVERIFY2(result.status == status && result.err.contains(text),
                     qPrintable(words.join(' ') + ": " + result.err));
        }
        QVERIFY(cli.get("board.bin") == usualFlash("spiffs_worn"));
        cli.put("data/b", seededBytes(20 * KB, 1));
        QCOMPARE(cli.run({"pack", "fat", "data", "data/out.bin", "--size", "1M"}).status, 2);
        QCOMPARE(cli.run({"pack", "littlefs", "data", "out.bin", "--size", "16K"}).status, 3);
        QVERIFY(!cli.has("data/out.bin") && !cli.has("out.bin"));
    }

    void damageIsNamedAndTheRestComesOut()
    {
        const CliRunner cli;
        cli.put("fs.bin", fixture("awkward/spiffs_torn.bin.gz"));
        const CliResult result = on(cli, "fs.bin", {"--json", "extract", "0", "out"});
        QCOMPARE(result.status, 2);
        QCOMPARE(result.json()["damaged"].toArray(), QJsonArray{"cfg4.json"});
        QVERIFY(cli.has("out/log.csv") && !cli.has("out/cfg4.json"));
        QVERIFY(on(cli, "fs.bin", {"ls", "0"}).out.contains("log.csv"));
        QCOMPARE(on(cli, "fs.bin", {"rm", "0", "log.csv"}).status, 3);
        QCOMPARE(on(cli, "fs.bin", {"rm", "0", "cfg4.json"}).status, 0);
        QCOMPARE(on(cli, "fs.bin", {"ls", "0"}).status, 0);
    }
};

ESPARTED_TEST(ContentEditsCliTest)
#include "content_edits_cli_test.moc"
