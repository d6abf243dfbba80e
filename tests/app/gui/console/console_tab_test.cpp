#include "device/journal/apply.h"
#include "model/table/layout/layout_commands.h"
#include "tests/app/gui/user.h"
#include "tests/support/fixtures.h"
#include "tests/support/qemu_board.h"
#include "tests/support/sample_board.h"
#include "tests/support/sim/simulated_board.h"

#include <QScopedValueRollback>

using namespace esparted;
using namespace esparted::test;

class ConsoleTabTest : public QObject {
    Q_OBJECT

    void plugIn(const QByteArray &log)
    {
        m_board =
            std::make_unique<SimulatedBoard>(*chipNamed("esp32c3"), usualFlash(), SimulatedBoard::Transport::Rfc2217);
        m_board->withChip([&](SimChip &chip) {
            chip.printsBootLog = false;
            chip.firmwareLog = log;
            chip.firmwareAnswer = "pong\n";
        });
        m_user->plugIn(m_board->port());
    }

    bool firmwareRuns() const
    {
        bool runs = false;
        m_board->withChip([&](const SimChip &chip) { runs = chip.state == SimChip::State::Firmware; });
        return runs;
    }

    void awaitConsole(const QString &text, int times = 1) const
    {
        User::await(text, [&] { return m_editor->parts.views.console->text().count(text) >= times; });
    }

    void listen(int starts = 1) const
    {
        m_editor->parts.console.start();
        awaitConsole("ready", starts);
    }

    bool staysInLoader() const
    {
        m_editor->settle();
        QTest::qWait(200);
        m_editor->settle();
        return !firmwareRuns();
    }

    void eraseNvs() const
    {
        m_editor->document.setCurrentId(named(m_editor->document, "nvs").id);
        m_editor->trigger("Erase");
    }

    std::unique_ptr<SimulatedBoard> m_board;
    std::unique_ptr<Editor> m_editor;
    std::unique_ptr<User> m_user;

private slots:
    void init()
    {
        m_editor = std::make_unique<Editor>(QByteArray());
        m_user = std::make_unique<User>(*m_editor, false);
    }

    void cleanup()
    {
        m_editor.reset();
        m_board.reset();
        forgetBackups();
        QSettings().clear();
    }

    void itGivesWayToWorkAndComesBackByItself()
    {
        plugIn("\x1b[0;32mready\x1b[0m\x1b]0;title\x07\n");
        QSettings().setValue("checkBoot", false);
        m_editor->trigger("Console");
        m_user->press("Run and Listen");
        awaitConsole("ready\n");
        m_user->type("ping");
        m_user->key(Qt::Key_Return);
        awaitConsole("pong");
        QVERIFY(!m_editor->parts.views.console->text().contains("title"));

        // The firmware stays stopped for as long as the plan is under review.
        eraseNvs();
        m_user->press("Apply 1 Change");
        QVERIFY(staysInLoader());
        m_user->confirmPlan();
        awaitConsole("ready\n", 2);
        QVERIFY(firmwareRuns());
        QVERIFY(isErased(m_board->flash().mid(0x9000, 24 * KB)));
    }

    void itStaysAwayIfTheRestartIsTurnedDown()
    {
        plugIn("ready\n");
        listen();
        eraseNvs();
        m_user->press("Apply 1 Change");
        m_user->press("Then restart the board, and check that it boots");
        m_user->confirmPlan();
        QVERIFY(staysInLoader());
        listen(2);
    }

    void aConversionDoesNotStartFirmwareThatWouldFormatIt()
    {
        plugIn("ready\n");
        listen();
        m_editor->changes.add(
            {FormatWish{.partition = named(m_editor->document, "storage"), .format = "fat", .keepsFiles = true},
             "convert"});
        m_user->apply("Apply 1 Change");
        QVERIFY(staysInLoader());
        QVERIFY2(m_editor->parts.banner.message().contains("install other firmware first"),
                 qPrintable(m_editor->parts.banner.message()));
        QVERIFY(!QSettings().contains("checkBoot"));
    }

    void firmwareDoesNotRunOverAStoppedWrite()
    {
        plugIn("ready\n");
        listen();
        const Wish wish = PartitionWish{named(m_editor->document, "storage"), QByteArray(200 * KB, 'x')};
        m_editor->session.run(gui::DeviceSession::Effect::Writes, [wish](Board &board) {
            Progress &progress = board.progress();
            const QScopedValueRollback stopWhileWriting(progress.onChange,
                                                        decltype(progress.onChange)([&](const Progress::State &state) {
                                                            if (state.step == "Writing" && state.done > sectorSize)
                                                                progress.cancel();
                                                        }));
            applyPlan(board, planChange(board, {wish}), {allLossesName});
            return gui::DeviceSession::Reply();
        });
        QVERIFY(staysInLoader());
        QVERIFY(!m_editor->parts.console.canStart());
        m_user->press("Go Back");
        m_editor->settle();
        QCOMPARE(m_board->flash(), usualFlash());
        listen(2);
    }

    void anotherBoardOnThePortGetsNoneOfTheChanges()
    {
        plugIn("ready\n");
        listen();
        eraseNvs();
        m_board->setMac("24:0a:c4:99:99:99");
        m_user->press("Apply 1 Change");
        m_editor->settle();
        QVERIFY2(textsIn(m_user->front()).contains("another board"), qPrintable(textsIn(m_user->front())));
        QVERIFY(!buttonIn(m_user->front(), "Apply")->isEnabled());
        QVERIFY(!m_editor->changes.hasWishes());
        QCOMPARE(m_board->flash(), usualFlash());
    }

    void aSoundBootIsReported()
    {
        plugIn(fixture("boot_logs/esp32c3-sound.log"));
        eraseNvs();
        m_user->apply("Apply 1 Change");
        QVERIFY2(m_editor->parts.banner.message().contains("has started"),
                 qPrintable(m_editor->parts.banner.message()));
        QVERIFY(buttonIn(m_editor->parts.banner, "Undo…") == nullptr);
        awaitConsole("Hello world!");
    }

    void aLoopHasUndoBesideIt()
    {
        plugIn(fixture("boot_logs/esp32c3-no-app.log"));
        eraseNvs();
        m_user->apply("Apply 1 Change");
        QVERIFY2(m_editor->parts.banner.message().contains("does not come up"),
                 qPrintable(m_editor->parts.banner.message()));
        // Its checksums are sound, and neither they nor another look may call it so.
        m_editor->session.readAgain();
        m_editor->session.verify();
        m_editor->settle();
        QVERIFY(m_editor->session.state()->info.isVerified);
        QVERIFY2(textsIn(m_editor->window).contains("which fails"), qPrintable(textsIn(m_editor->window)));
        QCOMPARE(m_editor->problems().count("does not come up"), 1);
        m_user->press("Undo…");
        m_user->press("Take It Back");
        m_editor->settle();
        QCOMPARE(m_board->flash(), usualFlash());
    }

    void qemuBootsACopyOfTheOpenImageEvenIfItStartsAtTheBootloader()
    {
        if (!qemuIsAvailable())
            QSKIP(qemuSkipReason);
        const QByteArray merged = helloWorldFlash(*chipNamed("esp32")).mid(0x1000, 400 * KB);
        const QString path = m_editor->put("merged.bin", merged);
        m_editor->window.open(path);
        m_editor->settle();
        m_editor->trigger("Boot a Copy of an Image");
        awaitConsole("Hello world!");
        QCOMPARE(readFile(path, 4 * MB), merged);
    }

    void aChangeGoesThroughTheRealRom()
    {
        if (!qemuIsAvailable())
            QSKIP(qemuSkipReason);
        m_editor->window.open(m_editor->put("flash.bin", helloWorldFlash(*chipNamed("esp32"))));
        m_editor->settle();
        m_editor->trigger("Connect to an Image");
        m_editor->settle();
        QVERIFY(textsIn(m_editor->window).contains("It boots hello_world"));
        m_editor->document.setCurrentId(named(m_editor->document, "nvs").id);
        m_editor->changes.add(
            {EditWish{named(m_editor->document, "nvs"), {.typedKeys = {{"a/b", "1", "u8"}}}}, "a key"});
        m_editor->document.changeLayout(
            "grow", resized(m_editor->document.layout(), named(m_editor->document, "factory").id, 1280 * KB));
        m_user->apply("Apply 2 Changes");
        QVERIFY2(m_editor->holdings().startsWith("1 key"), qPrintable(m_editor->holdings()));
        m_user->press("Disconnect");
        m_user->press("Boot the Image");
        awaitConsole("00010000 00140000");
        awaitConsole("Hello world!");
    }
};

ESPARTED_TEST(ConsoleTabTest)
#include "console_tab_test.moc"
