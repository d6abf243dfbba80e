#include "device/console/boot_check.h"
#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class BootCheckTest : public QObject {
    Q_OBJECT

    /// Plays a log at about 115200 baud, on a clock of its own. '@' is a second's pause, and '~' a USB port's restart.
    class Player : public Link {
    public:
        explicit Player(QByteArray log) : m_log(std::move(log)) {}

        QString name() const override { return "player"; }
        void send(QByteArrayView) override { QFAIL("The check must only listen."); }
        Millis now() const override { return m_clock; }
        void sleep(Millis duration) override { m_clock += duration; }
        bool reopen() override { return true; }
        QByteArray receive(Millis timeout) override
        {
            m_clock += m_log.isEmpty()         ? timeout
                       : m_log.startsWith('@') ? Millis(1000)
                                               : Millis(m_log.size() % 11 == 0);
            const QByteArray byte = m_log.left(1);
            m_log.remove(0, 1);
            if (byte == "~")
                throw LinkLost(name());
            return byte == "@" ? QByteArray() : byte;
        }

    private:
        QByteArray m_log;
        Millis m_clock{0};
    };

    static QString summaryOf(const BootReport &report)
    {
        const QStringList results{"started", "loops", "unknown"};
        const QString offset = report.appOffset ? hexText(*report.appOffset) : QString();
        return QStringList{results[report.result], report.result == BootReport::Loops ? report.cause : offset}
            .join(' ')
            .trimmed();
    }

private slots:
    void logsRecordedFromQemu_data()
    {
        QTest::addColumn<QString>("verdict");
        for (const char *chip : {"esp32", "esp32c3"}) {
            QTest::addRow("%s-sound", chip) << "started 0x10000";
            QTest::addRow("%s-no-bootloader", chip) << "loops invalid-header";
            QTest::addRow("%s-damaged-bootloader", chip) << "loops bootloader-damaged";
            QTest::addRow("%s-no-app", chip) << "loops no-bootable-app";
            QTest::addRow("%s-table-past-flash", chip) << "loops table-exceeds-header";
        }
        QTest::newRow("esp32-no-table") << "loops no-bootable-app";
        QTest::newRow("esp32-silent-restarts") << "loops restarts";
        QTest::newRow("esp32-flash-too-small") << "loops flash-too-small";
        QTest::newRow("esp32-table-damaged") << "loops table-damaged";
        QTest::newRow("esp32-micropython-crash") << "loops crash";
        // QEMU has no supply to drop, so a debugger sent the firmware into its brown-out handler.
        QTest::newRow("esp32-micropython-1.23-brown-out") << "loops brown-out";
        QTest::newRow("esp32-micropython-1.27-brown-out") << "loops brown-out";
        QTest::newRow("esp32-micropython") << "started";
        QTest::newRow("esp32-micropython-table-past-flash") << "loops table-exceeds-header";
    }

    void logsRecordedFromQemu()
    {
        QFETCH(QString, verdict);
        const QByteArray log = fixture(QString("boot_logs/%1.log").arg(QTest::currentDataTag()));
        Player player(log.mid(50));
        const BootReport report = checkBoot(player, log.first(50), Progress());
        QCOMPARE(summaryOf(report), verdict);
        QVERIFY(report.log.contains("rst:0x1 (POWERON") && !report.log.contains('\x1b'));
        QVERIFY(player.now() < Millis(11000));
    }

    void madeUpLogs_data()
    {
        QTest::addColumn<QByteArray>("log");
        QTest::addColumn<QString>("verdict");
        const auto row = [](const char *name, const QByteArray &log, const QString &verdict) {
            QTest::newRow(name) << log << verdict;
        };
        const auto rom = [](const QByteArray &reason) {
            return "ets Jul 29 2019 12:21:46\nrst:0x1 (" + reason +
                   "),boot:0x13 (SPI_FAST_FLASH_BOOT)\nentry 0x40080620\n";
        };
        const QByteArray banner = "I (29) boot: ESP-IDF v5.2.2 2nd stage bootloader\n";
        const QByteArray loaded = banner + "I (99) boot: Loaded app from partition at offset 0x20000\n";
        const QByteArray runs = rom("SW_CPU_RESET") + loaded + "hello\n";
        const QByteArray crash = "Guru Meditation Error: Core  0 panic'ed (LoadProhibited).\n";
        row("silence", "", "unknown");
        row("noise", seededBytes(500, 1).replace('@', 'a').replace('~', 'a'), "unknown");
        row("text but no boot", "hello\n", "unknown");
        row("download mode", "rst:0x1 (POWERON),boot:0x3 (DOWNLOAD_BOOT(UART0))\nwaiting for download\n", "unknown");
        row("reset by hand", "rst:0x1 (POWERON),boot:0x3 (DOWNLOAD_BOOT(UART0))\n@@@@@@@@" + runs, "started 0x20000");
        row("silent app", rom("POWERON") + loaded + "I (99) boot: Disabling RNG early entropy source...\n",
            "unknown 0x20000");
        row("app at another rate", rom("POWERON") + loaded + "\xf8\x80xyz\xfe\n", "unknown 0x20000");
        row("bootloader hangs", rom("POWERON") + banner + "I (30) rtc: something\n", "unknown");
        row("quiet bootloader warns", rom("POWERON") + "W (30) rtc_clk: something\n", "unknown");
        row("crashes after 4 s", (runs + "@@@@" + crash).repeated(2), "loops crash");
        row("crashes and halts", runs + crash + "CPU halted.\n", "loops crash");
        row("watchdog after 9 s", (rom("RTCWDT_RTC_RESET") + loaded + "@@@@@@@@@").repeated(4), "loops restarts");
        row("hangs as the app starts",
            (rom("RTCWDT_RTC_RESET") + loaded + "I (200) cpu_start: App cpu up.\n@@@@@@@@@").repeated(4),
            "loops restarts");
        row("hangs on its PSRAM",
            (rom("RTCWDT_RTC_RESET") + loaded + "E (200) quad_psram: ID read error\n@@@@@@@@@").repeated(4),
            "loops restarts");
        row("task watchdog", (runs + "@@@@@@E (5300) task_wdt: Aborting.\n").repeated(2), "loops crash");
        row("crashes later the second time", runs + "@@@@" + crash + (runs + "@@@@@@" + crash).repeated(3),
            "loops crash");
        row("crashes within a line", runs + "Connecting..." + crash, "loops crash");
        row("tells of an earlier abort",
            runs + "W (310) app: last panic: abort() was called at PC 0x400d1234 on core 1\n", "started 0x20000");
        row("halts", runs + "CPU halted.\n", "loops crash");
        row("falls back", runs + crash + runs, "started 0x20000");
        row("first read fails",
            "rst:0x1 (POWERON_RESET),boot:0x13 (SPI_FAST_FLASH_BOOT)\nflash read err, 1000\n" + runs,
            "started 0x20000");
        row("one slot is bad", rom("POWERON") + "E (9) boot: OTA app partition slot 0 is not bootable\nhello\n",
            "started");
        row("the app's own words", runs + "http: invalid header: 0x00000000\nNo bootable app partitions\n",
            "started 0x20000");
        row("brown-out, told", (runs + "E BOD: Brownout detector was triggered\n").repeated(2), "loops brown-out");
        row("brown-out, reset", (rom("RTCWDT_BROWN_OUT_RESET") + loaded).repeated(3), "loops brown-out");
        row("bad table", (rom("SW_RESET") + "E (9) boot: load partition table error!\n").repeated(2),
            "loops table-damaged");
        row("deep sleep", (rom("DEEPSLEEP_RESET") + loaded).repeated(5), "started 0x20000");
        row("silent ROM", (loaded + "hello\n").repeated(4), "loops restarts");
        row("USB comes late", "~I (300) main_task: Calling app_main()\n", "started");
        row("USB keeps restarting", QByteArray("~I (300) main_task: Calling app_main()\n@@").repeated(20), "unknown");
        row("USB restarts on a crash", (crash + '~').repeated(2), "loops crash");
    }

    void madeUpLogs()
    {
        QFETCH(QByteArray, log);
        QFETCH(QString, verdict);
        Player player(log);
        QCOMPARE(summaryOf(checkBoot(player, {}, Progress())), verdict);
        QVERIFY(player.now() <= Millis(31000));
    }

    void cancellingDecidesNothing()
    {
        Progress progress;
        progress.cancel();
        Player player({});
        QCOMPARE(checkBoot(player, fixture("boot_logs/esp32-sound.log"), progress).result, BootReport::Unknown);
    }

    void releasingLosesNoLine()
    {
        for (const bool printsBootLog : {true, false}) {
            SimBench bench("esp32", erased(MB));
            bench.chip.printsBootLog = printsBootLog;
            bench.chip.firmwareLog = "I (300) main_task: Calling app_main()\n";
            const auto flash = bench.connect();
            QVERIFY(flash->release());
            const BootReport report = checkBoot(*flash->link(), flash->bootLog(), bench.progress);
            QCOMPARE(report.result, BootReport::Started);
            QVERIFY(report.log.startsWith(printsBootLog ? "rst:0x1" : "I (300)"));
        }
    }
};

ESPARTED_TEST(BootCheckTest)
#include "boot_check_test.moc"
