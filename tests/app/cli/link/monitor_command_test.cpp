#include "model/support/bytes.h"
#include "tests/support/cli_runner.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class MonitorCommandTest : public QObject {
    Q_OBJECT

    CliRunner m_cli;
    std::unique_ptr<SimulatedBoard> m_board;

    CliResult monitor(const QStringList &words, const QByteArray &input = {})
    {
        return m_cli.run(QStringList{"monitor", "--port", m_board->port()} + words, input);
    }

private slots:
    void init()
    {
        m_cli.environment = {{"NO_COLOR", ""}, {"ESPBAUD", "fast"}};
        m_board = std::make_unique<SimulatedBoard>(*chipNamed("esp32"), erased(MB), SimulatedBoard::Transport::Rfc2217);
        m_board->withChip([](SimChip &chip) {
            chip.reset(false);
            chip.firmwareLog = "\x1b[0;33mW (9) app: low\x1b[0m\r\n\x1b]0;title\a\x1b[2Jready\r\n>>> ";
            chip.firmwareAnswer = "42\r\n";
        });
    }

    void showsColorsAndEndsOnAPrompt()
    {
        const QStringList words{"--reset", "--until", "^>>> $", "--timeout", "60"};
        const CliResult result = monitor(words);
        QCOMPARE(result.status, 0);
        QVERIFY2(result.out.endsWith("\x1b[0;33mW (9) app: low\x1b[0m\nready\n>>> \n"), result.out);
        QVERIFY(!monitor(words + QStringList{"--no-color"}).out.contains('\x1b'));
        const QJsonObject json = monitor(words + QStringList{"--json"}).json();
        QCOMPARE(json["match"], ">>> ");
        QVERIFY(json["log"].toString().endsWith("low\nready\n>>> "));
    }

    void sendsWhatIsTypedWithoutAReset()
    {
        QCOMPARE(monitor({"--until", "42", "--timeout", "60"}, "6*7\n").out, "42\n");
        QCOMPARE(monitor({"--until", "42", "--timeout", "60", "--eol", "cr"}, "a\r\nb\r").status, 0);
        QByteArray input;
        m_board->withChip([&](SimChip &chip) { input = chip.firmwareInput; });
        QCOMPARE(input, "6*7\r\na\rb\r");
    }

    void aTimeoutFailsOnlyWithAPattern()
    {
        QCOMPARE(monitor({"--timeout", "0.2"}).status, 0);
        const CliResult result = monitor({"--timeout", "0.2", "--until", "never", "--json"});
        QCOMPARE(result.status, 1);
        QVERIFY(result.json()["match"].isNull() && !result.json()["success"].toBool());
    }

    void badUsageIsRefused()
    {
        for (const char *word : {"--until=(", "--until=", "--timeout=0", "--timeout=nan", "--timeout=1e300",
                                 "--timeout=soon", "--baud=x", "--eol=nl", "--trace=", "--image=x"})
            QVERIFY2(monitor({word}).status == 2, word);
    }

    void anyCommandCanBeTraced()
    {
        m_cli.environment.clear();
        QCOMPARE(m_cli.run({"--trace", "t.txt", "--port", m_board->port(), "backup", "b.bin"}).status, 0);
        QVERIFY(m_cli.get("t.txt").contains("RTS=1") && m_cli.get("t.txt").contains("> SPI_FLASH_MD5 0x0"));
    }
};

ESPARTED_TEST(MonitorCommandTest)
#include "monitor_command_test.moc"
