#include "app/gui/changes/plan_dialog.h"
#include "model/contents/editing.h"
#include "model/editor/row_editing.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/layout/layout_commands.h"
#include "model/table/size_text.h"
#include "tests/app/gui/user.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

using namespace esparted;
using namespace esparted::test;

class ApplyWindowTest : public QObject {
    Q_OBJECT

    static QByteArray usedFlash()
    {
        const Partitions entries{{"nvs", type::data, subtype::nvs, 0x9000, 24 * KB},
                                 {"factory", type::app, subtype::factory, 0x10000, MB},
                                 {"storage", type::data, subtype::spiffs, 0x110000, 384 * KB}};
        QByteArray flash = erased(4 * MB);
        putBytes(flash, 0, fixture("images/bootloader_esp32c3.bin.gz"));
        putBytes(flash, 0x8000, encodeTable(entries, true));
        putBytes(flash, 0x9000, fixture("contents/nvs_worn.bin.gz"));
        putBytes(flash, 0x10000, fixture("images/app_esp32c3.bin.gz"));
        putBytes(flash, 0x110000, fixture("contents/littlefs_fresh.bin.gz"));
        return flash;
    }

    void settle() const { m_editor->settle(); }

    void load(const Target &target) const
    {
        m_editor->session.connectTo(target);
        settle();
    }

    gui::PlanDialog *plan() const
    {
        settle();
        m_editor->trigger("Apply…");
        settle();
        return qobject_cast<gui::PlanDialog *>(QApplication::activeModalWidget());
    }

    void growTheApp() const
    {
        Document &document = m_editor->document;
        document.changeLayout("grow", resized(document.layout(), named(document, "factory").id, 1280 * KB));
    }

    QString problems() const { return m_editor->problems(); }
    QString holdings() const { return m_editor->holdings(); }
    QString planText() const { return columnOf(*m_user->front().findChild<QListWidget *>(), 0); }
    void select(const QString &name) const { m_editor->document.setCurrentId(named(m_editor->document, name).id); }

    void type(const QString &name, Field field, const QString &text) const
    {
        Document &document = m_editor->document;
        document.change("type", withTypedCell(document.design(), named(document, name).id, field, text));
        settle();
    }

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
        QDir(userDataFolder({})).removeRecursively();
        QSettings().clear();
    }

    void aRenamedPartitionMovesWithItsFilesAndRollsBack()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        Document &document = m_editor->document;
        document.change("rename",
                        withTypedCell(document.design(), named(document, "storage").id, Field::Name, "files"));
        growTheApp();
        QTRY_COMPARE(m_editor->parts.views.map->scene().ribbons.size(), 2);

        gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr);
        QCOMPARE(readFile(image, 4 * MB), usedFlash());
        buttonIn(*dialog, "Apply")->click();
        settle();
        QCOMPARE(m_editor->parts.banner.message(), "Written and verified.");
        QCOMPARE(readFile(image, 4 * MB).mid(0x150000, 384 * KB), fixture("contents/littlefs_fresh.bin.gz"));
        QTRY_COMPARE(m_editor->parts.views.map->scene().ribbons.size(), 0);

        m_editor->trigger("Roll Back the Last Layout…");
        m_user->press("Take It Back");
        QTRY_VERIFY_WITH_TIMEOUT(readFile(image, 4 * MB) == usedFlash(), patienceMs);
        settle();
        QCOMPARE(named(document, "storage").offset, 0x110000);
        QCOMPARE(m_editor->parts.views.pending->count(), 0);
    }

    void anErasedPartitionComesBackWithUndo()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        m_editor->document.setCurrentId(named(m_editor->document, "storage").id);
        m_editor->trigger("Erase");
        QCOMPARE(readFile(image, 4 * MB), usedFlash());
        m_user->apply("Apply 1 Change");
        QVERIFY(isErased(readFile(image, 4 * MB).mid(0x110000)));
        QVERIFY(!m_editor->document.undoStack()->canUndo());
        m_editor->trigger("History and Undo…");
        m_user->press("Take It Back");
        QTRY_VERIFY_WITH_TIMEOUT(readFile(image, 4 * MB) == usedFlash(), patienceMs);
    }

    void theSelectionFollowsItsPartitionIntoTheNewTable()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        Document &document = m_editor->document;
        document.setCurrentId(named(document, "storage").id);
        document.changeLayout("swap", reordered(document.layout(), document.currentId(), -1));
        const gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr);
        buttonIn(*dialog, "Apply")->click();
        settle();
        QCOMPARE(m_editor->parts.views.contents->place().value_or(gui::Place()).partition, named(document, "storage"));
        QCOMPARE(document.table().indexOf(document.currentId()), 1);
    }

    void aLossNeedsItsTick()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        removeRows(m_editor->document, {named(m_editor->document, "storage").id});
        const gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr);
        QVERIFY(!buttonIn(*dialog, "Apply")->isEnabled());
        QListWidgetItem *loss = dialog->findChild<QListWidget *>()->item(0);
        QVERIFY(loss->text().contains("storage"));
        m_user->select(loss->listWidget(), loss->text());
        QVERIFY(buttonIn(*dialog, "Apply")->isEnabled());
    }

    void contentsAreProtectedFromADrag()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        Document &document = m_editor->document;
        document.setCurrentId(named(document, "storage").id);
        for (int press = 0; press < 60; ++press)
            QTest::keyClick(m_editor->parts.views.map, Qt::Key_Left);
        QCOMPARE(named(document, "storage").size,
                 openPartition(fixture("contents/littlefs_fresh.bin.gz"))->minimumSize());
        const gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr && buttonIn(*dialog, "Apply")->isEnabled());
    }

    void aDeadBoardIsListedUnderProblemsAndNotSaidToBoot()
    {
        load({.image = m_editor->put("sound.bin", usedFlash())});
        QVERIFY2(holdings().contains("weather_station 1.4.2, boots"), qPrintable(holdings()));
        QVERIFY2(!problems().contains("On the board"), qPrintable(problems()));

        QByteArray flash = usedFlash().replace(0, 0x8000, erased(0x8000));
        putBytes(flash, 0x200000, fixture("contents/spiffs_fresh.bin.gz"));
        m_editor->session.connectTo({.image = m_editor->put("dead.bin", flash)});
        settle();
        QVERIFY2(!holdings().contains("boots"), qPrintable(holdings()));
        QVERIFY2(problems().startsWith("On the board: There is no bootloader"), qPrintable(problems()));
        QVERIFY2(problems().contains("SPIFFS of 384 KB lies at 0x200000"), qPrintable(problems()));
        QCOMPARE(m_editor->window.findChild<QTabWidget *>()->tabText(1), "Problems (1)");

        m_editor->session.disconnectBoard();
        settle();
        QVERIFY(!problems().contains("On the board"));
    }

    void aBoardBootsOnlyOnceItIsVerified()
    {
        for (const bool isDamaged : {false, true}) {
            SimulatedBoard board(*chipNamed("esp32c3"),
                                 isDamaged ? usedFlash().replace(0x11000, 4, "flip") : usedFlash());
            QString firstSeen;
            connect(
                &m_editor->session, &gui::DeviceSession::connected, this,
                [&] { firstSeen = textsIn(m_editor->window) + problems(); }, Qt::SingleShotConnection);
            load({.port = board.port()});
            QVERIFY2(firstSeen.contains("not tested yet") && firstSeen.contains("were not checked") &&
                         !firstSeen.contains("boots"),
                     qPrintable(firstSeen));
            QCOMPARE(holdings().contains("boots"), !isDamaged);
            QCOMPARE(m_editor->parts.views.problems->isVisible(), isDamaged);
            QCOMPARE(problems().contains("does not match its checksum"), isDamaged);
            QVERIFY(!problems().contains("were not checked"));
            m_editor->session.disconnectBoard();
            settle();
        }
    }

    void problemsSaysWhatDoesNotSuitTheBoardAndMendsIt()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        m_editor->trigger("Problems");
        type("storage", Field::Size, "64K");
        QVERIFY2(problems().startsWith("What 'storage' holds on the board needs"), qPrintable(problems()));
        const qint64 least = openPartition(fixture("contents/littlefs_fresh.bin.gz"))->minimumSize();
        m_user->press("Give It " + sizeInKilobytes(least));
        QTRY_COMPARE(named(m_editor->document, "storage").size, least);

        Design design = m_editor->document.design();
        design.settings.chip = chipNamed("esp32s3");
        m_editor->document.change("chip", design);
        QTRY_VERIFY(problems().startsWith("The layout is for the ESP32-S3, but the board is an ESP32-C3."));
        m_user->press("Use the Board's Chip");
        QTRY_COMPARE(m_editor->window.findChild<QTabWidget *>()->tabText(1), "Problems");
    }

    void anOpenedImageReplacesALayoutOnlyIfItHasNoEdits()
    {
        const QString table = m_editor->put("mine.csv", otaCsv);
        m_editor->window.open(table);
        m_editor->window.open(m_editor->put("first.bin", usedFlash()));
        settle();
        QCOMPARE(named(m_editor->document, "factory").size, MB);
        m_editor->window.open(m_editor->put("second.bin", usualFlash()));
        settle();
        QCOMPARE(m_editor->document.table().partitions(), usualRows());
        QCOMPARE(m_editor->parts.views.pending->count(), 0);

        type("storage", Field::Size, "512K");
        m_editor->window.open(m_editor->folder.filePath("first.bin"));
        settle();
        QCOMPARE(named(m_editor->document, "storage").size, 512 * KB);
    }

    void theLayoutThatGaveWayIsOneClickAway()
    {
        m_editor->window.open(m_editor->put("mine.csv", otaCsv));
        m_editor->window.open(m_editor->put("flash.bin", usedFlash()));
        m_user->press("Use mine.csv Instead");
        QCOMPARE(m_editor->text(), otaCsv);
    }

    void aFileStaysWhenABoardIsConnectedToGetIt()
    {
        const SimulatedBoard board(*chipNamed("esp32c3"), usedFlash());
        m_editor->window.open(m_editor->put("mine.csv", otaCsv));
        load({.port = board.port()});
        QCOMPARE(m_editor->text(), otaCsv);
        QVERIFY(m_editor->parts.views.pending->count() > 0);
        m_editor.reset();
    }

    void thePlanIsToldWhatGoesWhere()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        m_editor->document.start(
            designFrom("nvs,data,nvs,,24K\nfactory,app,factory,,1M\nlogs,data,fat,,512K\nweb,data,fat,,384K\n"));
        QVERIFY(!buttonIn(*plan(), "Apply")->isEnabled());
        QVERIFY2(planText().contains("'storage' are lost") && !planText().contains("--move"), qPrintable(planText()));
        m_user->press("What Goes Where");
        QTest::keyClick(widgetNamed<QComboBox>(m_user->front(), "storage"), Qt::Key_W);
        m_user->confirmPlan();
        QCOMPARE(readFile(image, 4 * MB).mid(0x190000, 384 * KB), fixture("contents/littlefs_fresh.bin.gz"));
    }

    void eachGuardIsForcedOnItsOwnAfterAWarning()
    {
        const QByteArray flash = flashWith(rowsOf("a,app,ota_0,,256K;b,app,ota_1,,256K"), {});
        const QByteArray foreign = fixture("images/app_esp32.bin.gz");
        const QString image = m_editor->put("flash.bin", flash);
        load({.image = image});
        const Document &document = m_editor->document;
        m_editor->changes.add({PartitionWish{named(document, "a"), foreign}, "a"});
        m_editor->changes.add(
            {PartitionWish{named(document, "b"), usedFlash().left(64 * KB) + sampleApp("x", KB)}, "b"});
        plan();
        for (const char *cause : {"built for the ESP32,", "merged image"}) {
            const QString shown = textsIn(m_user->front());
            QVERIFY2(shown.contains(cause) && shown.contains("may stop booting") && !shown.contains("--force"),
                     qPrintable(shown));
            QVERIFY(!buttonIn(m_user->front(), "Apply")->isEnabled());
            m_user->press("Go On Anyway");
            settle();
        }
        QCOMPARE(planText().count("Overruled:"), 2);
        QCOMPARE(readFile(image, MB), flash);
        m_user->confirmPlan();
        QVERIFY(readFile(image, MB).mid(0x10000).startsWith(foreign));
        QVERIFY2(m_editor->parts.banner.message().contains("does not boot"),
                 qPrintable(m_editor->parts.banner.message()));
        QVERIFY(buttonIn(m_editor->parts.banner, "Undo…") != nullptr);
    }

    void refusedFirmwareDoesNotStayPending()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        m_user->pressAndChoose("Install Firmware…", m_editor->put("app.bin", fixture("images/app_esp32.bin.gz")));
        settle();
        QTRY_VERIFY(textsIn(m_user->front()).contains("built for the ESP32,"));
        QVERIFY(m_editor->changes.hasWishes());
        m_user->press("Cancel");
        QVERIFY(!m_editor->changes.hasWishes());
    }

    void unreadFilesCanBeConvertedAndOnceReadAreReadAgain()
    {
        SimulatedBoard board(*chipNamed("esp32c3"), usualFlash("spiffs_worn"));
        load({.port = board.port()});
        select("storage");
        settle();
        QVERIFY2(buttonIn(m_editor->window, "Read Contents") != nullptr, qPrintable(textsIn(m_editor->window)));
        m_user->press("Convert to LittleFS");
        m_user->press("Read Contents");
        settle();
        m_user->apply("Apply 1 Change");
        const std::unique_ptr<Contents> converted = openPartition(board.flash().mid(0x220000, 384 * KB));
        QCOMPARE(converted->format().id(), "littlefs");
        QVERIFY(std::ranges::count(converted->files(), "config.json", &StoredFile::path) == 1);
        QVERIFY(buttonIn(m_editor->window, "Read Contents") == nullptr);
        m_editor->session.disconnectBoard();
        settle();
    }

    void findSearchesTheFilesAndLeavesTheLayout()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        select("storage");
        QTest::keySequence(&m_editor->window, QKeySequence::Find);
        QTRY_COMPARE(QApplication::focusWidget()->accessibleName(), "Search the files");
        QVERIFY(!m_editor->document.isModified());
    }

    void anAppThatIsTooLargeGetsRoomWhenAsked()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        const QByteArray app = sampleApp("large", 1100 * KB);
        m_user->pressAndChoose("Install Firmware…", m_editor->put("app.bin", app));
        User::await("the plan", [] { return QApplication::activeModalWidget() != nullptr; });
        m_user->press("Make Room");
        m_user->confirmPlan();
        QVERIFY(readFile(image, 4 * MB).mid(0x10000).startsWith(app));
        QCOMPARE(readFile(image, 4 * MB).mid(named(m_editor->document, "storage").offset, 384 * KB),
                 fixture("contents/littlefs_fresh.bin.gz"));
    }

    void pendingChangesOutlastAPulledCableButNotAnotherBoard()
    {
        SimulatedBoard board(*chipNamed("esp32c3"), usedFlash());
        load({.port = board.port()});
        select("storage");
        m_editor->trigger("Erase");
        for (const bool isAnother : {false, true}) {
            board.setFaults({.disconnectAfter = 1});
            m_editor->trigger("Read Again");
            settle();
            QVERIFY(!m_editor->session.state());
            board.setFaults({});
            if (isAnother)
                board.setMac("24:0a:c4:99:99:99");
            load({.port = board.port()});
            QCOMPARE(m_editor->parts.views.pending->count(), isAnother ? 0 : 1);
        }
        QVERIFY(m_editor->parts.banner.message().contains("another board"));
        QVERIFY(!m_editor->document.undoStack()->canUndo() && !m_editor->document.undoStack()->canRedo());
        m_editor.reset();
    }

    void afterAPulledCableAnotherPlaceIsAskedAbout()
    {
        SimulatedBoard board(*chipNamed("esp32c3"), usedFlash());
        load({.port = board.port()});
        select("storage");
        m_editor->trigger("Erase");
        board.setFaults({.disconnectAfter = 1});
        m_editor->trigger("Read Again");
        settle();
        m_user->inDialog([&] { m_editor->window.open(m_editor->put("other.bin", usualFlash())); },
                         [&] { m_user->press("Cancel"); });
        settle();
        QVERIFY(m_editor->changes.hasWishes() && !m_editor->session.state());
    }

    void thePlanNamesWhatItLeavesOutAndACancelledRestoreIsGone()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        select("storage");
        m_editor->trigger("Erase");
        m_user->inDialog([&] { m_editor->trigger("Restore the Flash…"); },
                         [&] { m_user->choose(m_editor->put("same.bin", usedFlash())); });
        settle();
        QVERIFY2(planText().startsWith("Left out: storage: Erase"), qPrintable(planText()));
        m_user->press("Cancel");
        m_user->apply("Apply 1 Change");
        QVERIFY(isErased(readFile(image, 4 * MB).mid(0x110000)));
    }

    void aLayoutThatWasTakenBackIsNotPendingAgain()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        growTheApp();
        m_user->apply("Apply 2 Changes");
        select("nvs");
        m_editor->trigger("Erase");
        m_editor->trigger("History and Undo…");
        m_user->press("Take It Back");
        settle();
        m_user->apply("Apply 1 Change");
        QCOMPARE(readFile(image, 4 * MB), usedFlash().replace(0x9000, 24 * KB, erased(24 * KB)));
    }

    void aLayoutEditedForAnotherBoardIsPointedOut()
    {
        load({.image = m_editor->put("first.bin", usedFlash())});
        growTheApp();
        load({.image = m_editor->put("second.bin", usualFlash())});
        QVERIFY(m_editor->parts.banner.message().startsWith("The board has another table."));
    }

    void pendingChangesAreAskedAboutBeforeTheyGo()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        select("storage");
        m_editor->trigger("Erase");
        answerNextDialog("Cancel");
        QVERIFY(!m_editor->window.close());
        m_editor->trigger("Changes");
        m_user->select(widgetNamed<QListWidget>(m_editor->window, "Changes"), "storage: Erase all that it holds.");
        m_user->press("Drop This Change");
        QVERIFY(m_editor->window.close());
    }

    void blankFlashSaysSoAndAMissingPortHasARemedy()
    {
        m_editor->session.connectTo({.image = m_editor->put("blank.bin", erased(4 * MB))});
        settle();
        QVERIFY(textsIn(m_editor->window).contains("The flash is blank"));
        m_editor->session.connectTo({.port = m_editor->folder.filePath("ttyNone")});
        settle();
        QVERIFY(!m_editor->session.state());
        QVERIFY2(m_editor->parts.banner.message().contains("ttyNone"), qPrintable(m_editor->parts.banner.message()));
    }

    void aPulledCableIsOfferedForFinishing()
    {
        SimulatedBoard board(*chipNamed("esp32c3"), usedFlash());
        load({.port = board.port()});
        growTheApp();
        // The plug is pulled on the worker's own thread, so that it always comes in the middle of the writing.
        m_editor->session.run(gui::DeviceSession::Effect::Writes,
                              [&board, wanted = m_editor->document.table().partitions()](Board &connected) {
                                  auto pullWhileWriting = [&board, report = connected.progress().onChange,
                                                           isPulled = false](const Progress::State &state) mutable {
                                      if (state.step == "Writing" && state.done > sectorSize &&
                                          !std::exchange(isPulled, true))
                                          board.setFaults({.disconnectAfter = 1});
                                      report(state);
                                  };
                                  connected.progress().onChange = pullWhileWriting;
                                  applyPlan(connected, planLayout(connected, {wanted}), {});
                                  return [] {};
                              });
        settle();
        QVERIFY(!m_editor->session.state());
        QVERIFY2(m_editor->parts.banner.message().contains("safe in a backup"),
                 qPrintable(m_editor->parts.banner.message()));

        board.setFaults({});
        m_editor->session.connectTo({.port = board.port()});
        settle();
        QVERIFY(m_editor->parts.banner.message().contains("interrupted"));
        buttonIn(m_editor->parts.banner, "Finish")->click();
        settle();
        QCOMPARE(board.flash().mid(0x150000, 384 * KB), fixture("contents/littlefs_fresh.bin.gz"));
        QCOMPARE(m_editor->session.state()->info.table.partitions[2].offset, 0x150000);
    }
};

ESPARTED_TEST(ApplyWindowTest)
#include "apply_window_test.moc"
