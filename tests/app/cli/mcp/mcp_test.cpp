#include "model/support/bytes.h"
#include "tests/support/cli_runner.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace esparted;
using namespace esparted::test;

class McpTest : public QObject {
    Q_OBJECT

    CliRunner m_cli;

    static QByteArray request(const QString &method, const QJsonObject &params = {})
    {
        const QJsonObject message{{"jsonrpc", "2.0"}, {"id", "last"}, {"method", method}, {"params", params}};
        return QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n';
    }

    /// One for each line of the output, which is null if that is no JSON.
    QList<QJsonDocument> replies(const QByteArray &input) const
    {
        QList<QJsonDocument> documents;
        for (const QByteArray &line : m_cli.run({"mcp"}, input).out.trimmed().split('\n'))
            documents << QJsonDocument::fromJson(line);
        return documents;
    }

    QJsonValue resultOf(const QString &method, const QJsonObject &params = {}) const
    {
        return m_cli.run({"mcp"}, request(method, params)).json().value("result");
    }

    QJsonValue call(const QString &tool, const QJsonObject &arguments = {}) const
    {
        const QJsonValue result = resultOf("tools/call", {{"name", "esp_partition_" + tool}, {"arguments", arguments}});
        const QJsonValue content = result["structuredContent"];
        return result["isError"] == !content["success"].toBool() ? content : QJsonValue();
    }

    QString errorOf(const QString &tool, const QJsonObject &arguments = {}) const
    {
        const QJsonValue result = call(tool, arguments);
        return result["success"] == false ? result["errors"][0].toString() : QString();
    }

private slots:
    void initTestCase() { m_cli.environment = {{"LC_ALL", "de_DE.UTF-8"}}; }

    void agreesOnAVersion()
    {
        QCOMPARE(resultOf("initialize", {{"protocolVersion", "2024-11-05"}})["protocolVersion"], "2024-11-05");
        QCOMPARE(resultOf("initialize", {{"protocolVersion", "1999"}})["protocolVersion"], "2025-11-25");
        QCOMPARE(resultOf("tools/list")["tools"].toArray().size(), 3);
    }

    void generatesWhatTheCommandLineDoes()
    {
        QCOMPARE(call("create_ota")["partitions"][5]["size"], "1920KB");
        QCOMPARE(call("create_ota", {{"flash_size", "8MB"}, {"app_size", "1536K"}}).toObject(),
                 m_cli.run({"new", "ota", "--flash-size=8MB", "--app-size=1536K", "--json"}).json());
        const QJsonObject app{{"name", "main"}, {"type", "app"}, {"subtype", "factory"}, {"size", "1MB"}};
        const QJsonObject config{{"partitions", QJsonArray{app}}};
        QCOMPARE(call("custom", {{"partition_config", config}})["partitions"][0]["offset"], "0x10000");
    }

    void badArgumentsAreToolErrorsInEnglish()
    {
        QVERIFY(errorOf("create_ota", {{"app_size", "2MB"}}).contains("This layout needs"));
        QVERIFY(errorOf("create_ota", {{"flash_size", "3MB"}}).contains("no flash size"));
        QVERIFY(errorOf("create_ota", {{"flash_size", true}}).contains("must be a string"));
        QVERIFY(errorOf("create_ota", {{"flashSize", "8MB"}}).contains("no parameter 'flashSize'"));
        QVERIFY(errorOf("custom").contains("partition_config"));
        QVERIFY(errorOf("analyze").contains("'port' is required"));
        QVERIFY(errorOf("analyze", {{"port", m_cli.path("no-port")}}).contains("no-port"));
    }

    void analyzesABoard()
    {
        QByteArray flash = erased(4 * MB);
        SimulatedBoard board(*chipNamed("esp32c3"), flash);
        const QJsonObject arguments{{"port", board.port()}};
        const QJsonValue blank = call("analyze", arguments);
        QCOMPARE(blank["success"], true);
        QCOMPARE(blank["partitions"], QJsonArray());
        QVERIFY(blank["note"].toString().contains("blank"));

        m_cli.run({"convert", m_cli.put("t.csv", "nvs,data,nvs,,24K\nmain,app,factory,,1M\n"), "t.bin"});
        putBytes(flash, 0x8000, m_cli.get("t.bin"));
        board.setFlash(flash);
        const QJsonValue result = call("analyze", arguments);
        QCOMPARE(result["port"], board.port());
        QCOMPARE(result["partition_count"], 2);
        QCOMPARE(result["partitions"][1]["size_bytes"], MB);
        QCOMPARE(board.flash(), flash);

        board.setFlash(flash.replace("main", "mein"));
        QVERIFY(!errorOf("analyze", arguments).isEmpty());
    }

    void survivesProtocolErrors_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<int>("code");
        const QByteArray start = R"({"jsonrpc":"2.0","id":1,)";
        QTest::newRow("no JSON") << QByteArray("{\xff") << -32700;
        QTest::newRow("too deep") << QByteArray(100000, '[') << -32700;
        QTest::newRow("too long") << start + R"("method":"ping"})" + QByteArray(2 * MB, ' ') << -32600;
        QTest::newRow("no version") << QByteArray(R"({"id":1,"method":"ping"})") << -32600;
        QTest::newRow("null id") << QByteArray(R"({"jsonrpc":"2.0","id":null,"method":"ping"})") << -32600;
        QTest::newRow("empty batch") << QByteArray("[]") << -32600;
        QTest::newRow("no such method") << start + R"("method":"resources/list"})" << -32601;
        QTest::newRow("no such tool") << start + R"("method":"tools/call","params":{"name":"x"}})" << -32602;
        QTest::newRow("bad params") << start + R"("method":"ping","params":3})" << -32602;
    }

    void survivesProtocolErrors()
    {
        QFETCH(QByteArray, line);
        QFETCH(int, code);
        const QList<QJsonDocument> answers = replies(line + '\n' + request("ping"));
        QCOMPARE(answers.size(), 2);
        QCOMPARE(answers[0]["error"]["code"], code);
        QCOMPARE(answers[1]["id"], "last");
        QCOMPARE(answers[1]["result"], QJsonObject());
    }

    void answersOnlyRequests()
    {
        const QByteArray notification = R"({"jsonrpc":"2.0","method":"notifications/initialized"})";
        const QByteArray response = R"({"jsonrpc":"2.0","id":1,"result":{}})";
        const QByteArray batch = '[' + notification + ',' + request("ping").trimmed() + ']';
        const QList<QJsonDocument> answers = replies(notification + "\r\n\n" + response + '\n' + batch);
        QCOMPARE(answers.size(), 1);
        QCOMPARE(answers[0].array().size(), 1);
        QCOMPARE(answers[0][0]["id"], "last");
    }
};

ESPARTED_TEST(McpTest)
#include "mcp_test.moc"
