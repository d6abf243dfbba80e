#include "app/gui/device/plan_dialog.h"
#include "app/gui/panels/contents_view.h"
#include "model/editor/row_editing.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/layout/layout_commands.h"
#include "tests/app/gui/gui_support.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

using namespace esparted;
using namespace esparted::test;

class BoardWindowTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120000;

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

    void settle() const { QTRY_VERIFY_WITH_TIMEOUT(m_editor->session.isIdle(), patienceMs); }

    void load(const Target &target) const
    {
        m_editor->session.connectTo(target);
        settle();
        m_editor->trigger("Load Table");
        QCoreApplication::processEvents();
    }

    gui::PlanDialog *plan() const
    {
        m_editor->trigger("Apply…");
        settle();
        return m_editor->window.findChild<gui::PlanDialog *>();
    }

    void growTheApp() const
    {
        Document &document = m_editor->document;
        document.changeLayout("grow", resized(document.layout(), named(document, "factory").id, 1280 * KB));
    }

    static QString textsIn(const QTreeWidget *tree, int column)
    {
        QStringList texts;
        for (int index = 0; index < tree->topLevelItemCount(); ++index)
            texts << tree->topLevelItem(index)->text(column);
        return texts.join('\n');
    }

    QString problems() const { return textsIn(m_editor->parts.problems, 0); }
    QString holdings() const { return textsIn(m_editor->parts.device->findChild<QTreeWidget *>(), 1); }

    std::unique_ptr<Editor> m_editor;

private slots:
    void init() { m_editor = std::make_unique<Editor>(); }

    void cleanup()
    {
        m_editor.reset();
        QDir(userDataFolder({})).removeRecursively();
    }

    void aRenamedPartitionMovesWithItsFilesAndRollsBack()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        Document &document = m_editor->document;
        document.change("rename",
                        withTypedCell(document.design(), named(document, "storage").id, Field::Name, "files"));
        growTheApp();
        QTRY_COMPARE(m_editor->parts.map->scene().ribbons.size(), 2);

        gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr);
        QCOMPARE(readFile(image, 4 * MB), usedFlash());
        buttonIn(*dialog, "Apply")->click();
        settle();
        QCOMPARE(m_editor->parts.banner->message(), "Written and verified.");
        QCOMPARE(readFile(image, 4 * MB).mid(0x150000, 384 * KB), fixture("contents/littlefs_fresh.bin.gz"));
        QTRY_COMPARE(m_editor->parts.map->scene().ribbons.size(), 0);

        buttonIn(*dialog, "Close")->click();
        m_editor->trigger("Roll Back the Last Layout…");
        QTimer poll;
        connect(&poll, &QTimer::timeout, this, [] {
            if (const QWidget *box = QApplication::activeModalWidget())
                buttonIn(*box, "Take It Back")->click();
        });
        poll.start(10);
        QTRY_VERIFY_WITH_TIMEOUT(readFile(image, 4 * MB) == usedFlash(), patienceMs);
    }

    void anErasedPartitionComesBackWithUndo()
    {
        const QString image = m_editor->put("flash.bin", usedFlash());
        load({.image = image});
        m_editor->document.setCurrentId(named(m_editor->document, "storage").id);
        QTimer poll;
        QString answer = "Erase";
        connect(&poll, &QTimer::timeout, this, [&] {
            if (const QWidget *box = QApplication::activeModalWidget())
                buttonIn(*box, answer)->click();
        });
        poll.start(10);
        settle();
        QCoreApplication::processEvents();
        m_editor->trigger("Erase…");
        QTRY_VERIFY_WITH_TIMEOUT(isErased(readFile(image, 4 * MB).mid(0x110000)), patienceMs);
        settle();
        answer = "Take It Back";
        m_editor->trigger("Undo the Last Change…");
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
        QVERIFY(buttonIn(*dialog, "Apply") == nullptr);
        const int selected = m_editor->parts.device->selectedPartitionId();
        QCOMPARE(m_editor->session.state()->partition(selected).value_or(Partition()).name, "storage");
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
        loss->setCheckState(Qt::Checked);
        QVERIFY(buttonIn(*dialog, "Apply")->isEnabled());
    }

    void contentsAreShownExtractedAndProtectedFromADrag()
    {
        load({.image = m_editor->put("flash.bin", usedFlash())});
        Document &document = m_editor->document;
        document.setCurrentId(named(document, "storage").id);
        auto *contents = m_editor->window.findChild<gui::ContentsView *>();
        QVERIFY(contents->isVisible());
        contents->extractTo(m_editor->folder.filePath("out"));
        QVERIFY(QFile::exists(m_editor->folder.filePath("out/cal/s00.cal")));
        contents->extractTo(QFileInfo(m_editor->put("out/config.json", "mine")).path());
        QCOMPARE(readFile(m_editor->folder.filePath("out/config.json"), MB), "mine");
        QVERIFY(QFile::exists(m_editor->folder.filePath("out/config (2).json")));
        auto *list = contents->findChild<QTreeWidget *>();
        list->setCurrentItem(list->findItems("cal/", Qt::MatchExactly).value(0));
        contents->extractTo(m_editor->folder.filePath("one"), gui::ContentsView::Scope::Selected);
        QVERIFY(QFile::exists(m_editor->folder.filePath("one/cal/s00.cal")));
        QVERIFY(!QFile::exists(m_editor->folder.filePath("one/config.json")));

        for (int press = 0; press < 60; ++press)
            QTest::keyClick(m_editor->parts.map, Qt::Key_Left);
        QCOMPARE(named(document, "storage").size, m_editor->session.state()->contents[3].minimumSize);
        const gui::PlanDialog *dialog = plan();
        QVERIFY(dialog != nullptr && buttonIn(*dialog, "Apply")->isEnabled());
    }

    void aDeadBoardIsListedUnderProblemsAndNotSaidToBoot()
    {
        load({.image = m_editor->put("sound.bin", usedFlash())});
        QVERIFY2(holdings().contains("boots: weather_station"), qPrintable(holdings()));
        QVERIFY2(!problems().contains("On the board"), qPrintable(problems()));

        QByteArray flash = usedFlash().replace(0, 0x8000, erased(0x8000));
        putBytes(flash, 0x200000, fixture("contents/spiffs_fresh.bin.gz"));
        m_editor->session.connectTo({.image = m_editor->put("dead.bin", flash)});
        settle();
        QVERIFY2(!holdings().contains("boots"), qPrintable(holdings()));
        QVERIFY2(problems().startsWith("On the board: There is no bootloader"), qPrintable(problems()));
        QVERIFY2(problems().contains("SPIFFS of 384 KB lies at 0x200000"), qPrintable(problems()));
        QCOMPARE(m_editor->window.findChild<QTabWidget *>()->tabText(0), "Problems (1)");

        m_editor->session.disconnectBoard();
        settle();
        QVERIFY(!problems().contains("On the board"));
    }

    void aBoardBootsOnlyOnceItIsVerified()
    {
        for (const bool isDamaged : {false, true}) {
            SimulatedBoard board(*chipNamed("esp32c3"),
                                 isDamaged ? usedFlash().replace(0x11000, 4, "flip") : usedFlash());
            m_editor->session.connectTo({.port = board.port()});
            settle();
            QVERIFY2(holdings().contains("selected: weather_station"), qPrintable(holdings()));
            QVERIFY2(problems().contains("were not checked"), qPrintable(problems()));

            gui::ProblemsPanel *list = m_editor->parts.problems;
            qobject_cast<QPushButton *>(list->itemWidget(list->topLevelItem(0), 1))->click();
            settle();
            QCOMPARE(holdings().contains("boots"), !isDamaged);
            QCOMPARE(problems().contains("does not match its checksum"), isDamaged);
            QVERIFY(!problems().contains("were not checked"));
            m_editor->session.disconnectBoard();
            settle();
        }
    }

    void aTornFileIsMarkedAndTheRestExtracted()
    {
        load({.image = m_editor->put("flash.bin", flashWith(rowsOf("storage,data,spiffs,,256K"),
                                                            {{"storage", fixture("awkward/spiffs_torn.bin.gz")}}))});
        m_editor->document.setCurrentId(named(m_editor->document, "storage").id);
        auto *contents = m_editor->window.findChild<gui::ContentsView *>();
        auto *list = contents->findChild<QTreeWidget *>();
        QCOMPARE(list->topLevelItem(0)->text(0), "cfg4.json");
        QCOMPARE(list->topLevelItem(0)->text(1), "damaged");
        list->setCurrentItem(list->findItems("cfg1.json", Qt::MatchExactly).value(0));
        contents->extractTo(m_editor->folder.filePath("one"), gui::ContentsView::Scope::Selected);
        QCOMPARE(QDir(m_editor->folder.filePath("one")).entryList(QDir::Files), QStringList{"cfg1.json"});
        QString message;
        connect(
            contents, &gui::ContentsView::extracted, contents, [&](const QString &text) { message = text; },
            Qt::SingleShotConnection);
        contents->extractTo(m_editor->folder.filePath("all"));
        QCOMPARE(message, "Files extracted: 8. Left out as damaged: \"cfg4.json\".");
    }

    void blankFlashSaysSoAndAMissingPortHasARemedy()
    {
        m_editor->session.connectTo({.image = m_editor->put("blank.bin", erased(4 * MB))});
        settle();
        QVERIFY(m_editor->parts.device->findChild<QLabel *>()->text().contains("blank"));
        m_editor->session.connectTo({.port = m_editor->folder.filePath("ttyNone")});
        settle();
        QVERIFY(!m_editor->session.state());
        QVERIFY2(m_editor->parts.banner->message().contains("ttyNone"), qPrintable(m_editor->parts.banner->message()));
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
        QVERIFY2(m_editor->parts.banner->message().contains("safe in a backup"),
                 qPrintable(m_editor->parts.banner->message()));

        board.setFaults({});
        m_editor->session.connectTo({.port = board.port()});
        settle();
        QVERIFY(m_editor->parts.banner->message().contains("interrupted"));
        buttonIn(*m_editor->parts.banner, "Finish")->click();
        settle();
        QCOMPARE(board.flash().mid(0x150000, 384 * KB), fixture("contents/littlefs_fresh.bin.gz"));
        QCOMPARE(m_editor->session.state()->info.table.partitions[2].offset, 0x150000);
    }
};

ESPARTED_TEST(BoardWindowTest)
#include "board_window_test.moc"
