#include "app/gui/commands/file_commands.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/port_box.h"
#include "app/gui/panels/csv_panel.h"
#include "app/gui/sidebar/settings_dialog.h"
#include "app/gui/start/new_dialog.h"
#include "model/image/file_kind.h"
#include "model/support/bytes.h"
#include "model/support/language.h"
#include "model/table/binary_table.h"
#include "model/table/rules/check.h"
#include "tests/app/gui/user.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

#include <QAccessible>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSettings>

using namespace esparted;
using namespace esparted::test;

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void itStartsOnASoundLayout()
    {
        const Table table = checkDesign(gui::startingDesign());
        QVERIFY(table.diagnostics.isEmpty());
        QCOMPARE(table.rows.last().partition.end(), 4 * MB);
    }

    void theStartPageListsWhatWasOpenedAndComesBack()
    {
        Editor editor{QByteArray()};
        QVERIFY(buttonIn(editor.window, "New Layout…") != nullptr && !editor.parts.views.isVisible());
        editor.window.open(editor.put("a&b.csv", otaCsv));
        QVERIFY(editor.parts.views.isVisible());
        editor.trigger("Close");
        QTest::mouseClick(buttonIn(editor.window, "ab.csv"), Qt::LeftButton);
        QCOMPARE(editor.text(), otaCsv);
    }

    void iconsAreDrawnAtAnyScaleInThePalettesColour()
    {
        const auto restore = qScopeGuard([before = QApplication::palette()] { QApplication::setPalette(before); });
        const QIcon icon = gui::iconOf(gui::Glyph::Stop);
        QCOMPARE(icon.pixmap({24, 24}, 2).size(), QSize(48, 48));
        QCOMPARE(icon.pixmap(24).toImage().pixelColor(1, 1).alpha(), 0);
        QVERIFY(icon.pixmap(24).toImage().pixelColor(12, 12).lightness() < 128);
        QApplication::setPalette(QPalette(QColor(0x202020)));
        QVERIFY(icon.pixmap(24).toImage().pixelColor(12, 12).lightness() > 128);
    }

    void reflowSaysWhomItShrinks()
    {
        const Editor editor(
            "nvs,data,nvs,0x9000,128K\nfactory,app,factory,0x10000,1M\nfiles,data,spiffs,0x110000,3008K\n");
        editor.trigger("Reflow");
        QCOMPARE(codesOf(editor.document), QStringList());
        QVERIFY2(editor.parts.banner.message().contains("'files' from 3008 KB to 2880 KB"),
                 qPrintable(editor.parts.banner.message()));
    }

    void aCellIsEditedFromTheKeyboard()
    {
        const Editor editor;
        editor.parts.views.grid->goTo(named(editor.document, "storage").id, Field::Size);
        QTest::keyClick(editor.parts.views.grid, Qt::Key_Return);
        QTest::keyClicks(QApplication::focusWidget(), "64K");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QTRY_COMPARE(named(editor.document, "storage").size, 64 * KB);
        QVERIFY(editor.window.isWindowModified());
        QTest::keyClick(editor.parts.views.grid, Qt::Key_Delete);
        QCOMPARE(editor.document.table().rows.size(), 4);
    }

    void aBrokenFileIsRepairedByItsFixButtons()
    {
        const Editor editor(
            "Name;Type;SubType;Offset;Size\nnvs;data;nvs;0x9000;4KB\na;app;ota_1;0x12000;1.5M\nb;app;ota_2;;1M\n");
        QVERIFY(codesOf(editor.document).size() > 5);
        editor.trigger("Problems");
        QTest::mouseClick(buttonIn(*editor.parts.views.problems, "Fix all spellings"), Qt::LeftButton);
        QTRY_VERIFY(!codesOf(editor.document).contains("idf-spelling"));
        for (int round = 0; round < 10 && !codesOf(editor.document).isEmpty(); ++round) {
            editor.trigger("Apply the Next Fix");
            QCoreApplication::processEvents();
        }
        QCOMPARE(codesOf(editor.document), QStringList());
    }

    void aTypoComesFirstAndHasAFix()
    {
        const Editor editor("nvs,data,nvs,,4K\nfactory,app,factory,,1M\nfiles,data,spifs,,1M\n");
        QVERIFY(editor.parts.views.problems->topLevelItem(0)->text(0).contains("spifs"));
        editor.trigger("Apply the Next Fix");
        QTRY_COMPARE(named(editor.document, "files").subtype, subtype::spiffs);
    }

    void aPasteBeyondTheLimitIsRefused()
    {
        const Editor editor;
        editor.trigger("CSV Text");
        auto *csv = editor.window.findChild<gui::CsvPanel *>();
        csv->insertPlainText(QString(maxTableLines, '\n'));
        QCOMPARE(editor.text(), otaCsv);
        QTRY_VERIFY(csv->blockCount() < 10);
        QVERIFY(editor.parts.banner.message().contains("limit"));
    }

    void aProblemLeadsToItsCell()
    {
        const Editor editor("nvs,data,nvs,0x9000,24K\nfactory,app,factory,0x12000,1M\n");
        editor.trigger("Problems");
        gui::ProblemsPanel *list = editor.parts.views.problems;
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->topLevelItem(0)).center());
        QCOMPARE(editor.parts.views.grid->currentIndex().row(), 1);
        QCOMPARE(editor.parts.views.grid->currentIndex().column(), PartitionTableModel::Offset);
    }

    void theCsvViewAndTheGridStayInStep()
    {
        const Editor editor;
        const int id = named(editor.document, "nvs").id;
        editor.trigger("CSV Text");
        auto *csv = editor.window.findChild<gui::CsvPanel *>();
        csv->goToLine(2);
        QTest::keyClicks(csv, "my_");
        QCOMPARE(named(editor.document, "my_nvs").id, id);
        QCOMPARE(editor.text(), QByteArray(otaCsv).replace("\nnvs", "\nmy_nvs"));
        QTest::keySequence(csv, QKeySequence::Undo);
        QCOMPARE(editor.text(), otaCsv);
        QVERIFY(!csv->toPlainText().contains("my_"));
    }

    void theCsvViewCatchesUpWithEditsMadeWhileItWasHidden()
    {
        Editor editor;
        editor.trigger("CSV Text");
        editor.trigger("Problems");
        editor.trigger("Fill the Free Space");
        editor.trigger("CSV Text");
        QCOMPARE(editor.window.findChild<gui::CsvPanel *>()->toPlainText(), editor.document.design().text.plain());
        QVERIFY(editor.text() != otaCsv);
        QCOMPARE(editor.document.undoStack()->count(), 1);
    }

    void columnsGiveUpSpareWidthInANarrowWindow()
    {
        Editor editor;
        const QTableView *grid = editor.parts.views.grid;
        const int roomy = grid->columnViewportPosition(PartitionTableModel::Used);
        editor.window.resize(editor.window.width() - grid->viewport()->width() + roomy, editor.window.height());
        QTRY_VERIFY(grid->columnViewportPosition(PartitionTableModel::Used) < roomy);
        QVERIFY(grid->horizontalHeader()->length() <= grid->viewport()->width());
    }

    void longNamesOfAProjectStayInSight()
    {
        Editor editor;
        const QByteArray table = QByteArray(60, 't') + ".csv";
        editor.put(table, otaCsv);
        editor.window.open(editor.put("platformio.ini", "[env:a]\nplatform = espressif32\nboard = esp32dev\n"
                                                        "board_build.partitions = " +
                                                            table + "\nextra_scripts = " + QByteArray(400, 's') +
                                                            ".py\n"));
        auto *settings = widgetNamed<QTreeWidget>(editor.window, "Project");
        QTest::keyClick(&editor.window, Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(settings->isVisible());
        QTRY_COMPARE(settings->header()->length(), settings->viewport()->width());
        for (const QLabel *label : editor.parts.views.source->findChildren<QLabel *>())
            QVERIFY2(label->minimumSizeHint().width() <= editor.parts.views.source->width(), qPrintable(label->text()));
    }

    void addingToAFullFlashSaysWhoGaveWay()
    {
        Editor editor;
        editor.trigger("Fill the Free Space");
        editor.document.setCurrentId(named(editor.document, "app1").id);
        editor.trigger("Duplicate");
        QVERIFY(editor.parts.banner.message().contains("'storage' from 1984 KB to 960 KB"));
        editor.trigger("Duplicate");
        QCOMPARE(codesOf(editor.document), QStringList());
        editor.document.undoStack()->undo();
        QCOMPARE(editor.parts.banner.message(), "");
    }

    void errorsComeBeforeWarningsAndLongOnesWrap()
    {
        Editor editor("nvs,data,nvs,,24KB\na,app,factory,0x12000,1M\nfiles,data,spifs,,1M\n");
        editor.window.resize(900, 720);
        editor.trigger("Problems");
        const gui::ProblemsPanel *list = editor.parts.views.problems;
        QVERIFY(list->topLevelItem(0)->text(0).contains("spifs"));
        QVERIFY(list->topLevelItem(1)->text(0).contains("0x12000"));
        QTRY_VERIFY(list->visualItemRect(list->topLevelItem(0)).height() >= 2 * list->fontMetrics().height());
    }

    void aBrokenTableIsNotOfferedForExport()
    {
        const Editor editor("a,app,factory,0x12000,1M\n");
        editor.trigger("Export Binary Table…");
        QVERIFY(editor.parts.banner.message().contains("has errors"));
    }

    void noMenuHasAMnemonicTwice()
    {
        const auto restore = qScopeGuard([] { useLanguage("en"); });
        for (const Language &language : availableLanguages()) {
            useLanguage(language.code);
            const Editor editor;
            for (const QWidget *menu : editor.window.findChildren<QWidget *>()) {
                if (menu->inherits("QToolBar"))
                    continue;
                QSet<QKeySequence> taken;
                for (const QAction *action : menu->actions()) {
                    const QKeySequence key = QKeySequence::mnemonic(action->text());
                    QVERIFY2(key.isEmpty() || !taken.contains(key), qPrintable(action->text()));
                    taken.insert(key);
                }
            }
        }
    }

    void buttonsShowNoMnemonic()
    {
        QCOMPARE(gui::buttonText("新建(&N)…"), "新建…");
        QCOMPARE(gui::buttonText("&Load Table"), "Load Table");
    }

    void aRebuiltAppIsReadAgain()
    {
        Editor editor;
        editor.window.open(editor.put("app.bin", fixture("images/app_esp32c3.bin.gz")));
        const auto report = [&] { return widgetNamed<QPlainTextEdit>(editor.window, "Image details")->toPlainText(); };
        const QString before = report();
        editor.parts.views.contents->showFile(editor.put("app.bin", fixture("images/bootloader_esp32c3.bin.gz")));
        QVERIFY(report() != before);
        editor.document.open(editor.put("other.csv", otaCsv));
        QTRY_VERIFY(editor.parts.views.contents->subject().isEmpty());
    }

    void layoutCommandsAreOneStepOrSayWhyNot()
    {
        Editor editor;
        editor.trigger("Fill the Free Space");
        QCOMPARE(named(editor.document, "storage").end(), 4 * MB);
        editor.trigger("8 MB");
        QCOMPARE(named(editor.document, "storage").end(), 8 * MB);
        QCOMPARE(editor.document.design().settings.flashSize, 8 * MB);
        QCOMPARE(editor.document.undoStack()->count(), 2);
        editor.document.start(designFrom("factory,app,factory,,1M\n"));
        editor.trigger("Make OTA Slots Equal");
        QVERIFY(editor.parts.banner.message().contains("fewer than two"));
    }

    void unsavedWorkIsAskedAbout()
    {
        Editor editor;
        editor.window.open(editor.put("in.csv", otaCsv));
        editor.trigger("Fill the Free Space");
        answerNextDialog("Cancel");
        QVERIFY(!editor.window.close());
        answerNextDialog("Save");
        QVERIFY(editor.window.close());
        QCOMPARE(readFile(editor.document.path(), MB), editor.text());
        QCOMPARE(QSettings().value("recent").toStringList(), QStringList{editor.document.path()});
    }

    void aDroppedAppFillsTheSlots()
    {
        Editor editor;
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(editor.put("app.bin", fixture("images/app_esp32c3.bin.gz")))});
        QDragEnterEvent enter({10, 10}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({10, 10}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&editor.window, &enter);
        QCoreApplication::sendEvent(&editor.window, &drop);
        QTRY_COMPARE(editor.parts.views.grid->tableModel()->index(2, PartitionTableModel::Used).data().toString(),
                     "7 %");
        QCOMPARE(editor.document.design().settings.chip, chipNamed("esp32c3"));
    }

    void filesAreToldApartByTheirBytes()
    {
        const Editor editor;
        const QByteArray bootloader = fixture("images/bootloader_esp32c3.bin.gz");
        const QByteArray table = encodeTable(editor.document.table().partitions(), true);
        QCOMPARE(kindOfFile(editor.put("a", bootloader)), FileKind::Firmware);
        QCOMPARE(kindOfFile(editor.put("b", bootloader.leftJustified(0x8000, '\xff') + table)), FileKind::FlashImage);
        QCOMPARE(kindOfFile(editor.put("c", erased(MB))), FileKind::FlashImage);
        QCOMPARE(kindOfFile(editor.put("d", table)), FileKind::Other);
        QCOMPARE(kindOfFile(editor.put("e", otaCsv)), FileKind::Other);
    }

    void theNewDialogPreviewsOrSaysWhyNot()
    {
        gui::NewDialog dialog({.flashSize = 4 * MB});
        dialog.show();
        QTest::mouseClick(buttonIn(dialog, "Core dump"), Qt::LeftButton, {}, {5, 5});
        QCOMPARE(dialog.findChild<gui::MapView *>()->scene().layout.blocks.last().title, "coredump");
        QCOMPARE(checkDesign(dialog.design()).rows.last().partition.end(), 4 * MB);

        dialog.findChild<QLineEdit *>()->setText("500K");
        QVERIFY(std::ranges::any_of(dialog.findChildren<QLabel *>(),
                                    [](const QLabel *label) { return label->text().contains("gets 512 KB"); }));
        dialog.findChild<QLineEdit *>()->setText("4M");
        QVERIFY(!buttonIn(dialog, "Create")->isEnabled());
        QTest::keyClick(dialog.findChild<QListWidget *>(), Qt::Key_Down);
        QVERIFY(buttonIn(dialog, "Create")->isEnabled());
        QCOMPARE(checkDesign(dialog.design()).rows.last().partition.name, "factory");
    }

    void theSettingsDialogHasTheTableOffset()
    {
        gui::SettingsDialog dialog({.tableOffset = 0x9000});
        QLineEdit *offset = dialog.findChild<QLineEdit *>();
        QCOMPARE(offset->text(), "0x9000");
        offset->setText("64K");
        dialog.accept();
        QCOMPARE(dialog.settings().tableOffset, 0x10000);
    }

    void thePortListFollowsPluggingAndKeepsWhatIsTyped()
    {
        gui::PortBox box;
        const PortInfo builtIn{"/dev/ttyS0"};
        const PortInfo board{"/dev/ttyUSB0", "CP2102", 0x10c4, 0xea60, true};
        box.showPorts({builtIn});
        QCOMPARE(box.currentText(), "");
        box.showPorts({board, builtIn});
        QCOMPARE(box.currentText(), board.path);
        box.showPorts({builtIn});
        QCOMPARE(box.currentText(), "");
        box.setEditText("socket://127.0.0.1:1");
        box.showPorts({board, builtIn});
        QCOMPARE(box.place(), "socket://127.0.0.1:1");
    }

    void everyControlHasANameAndIsReachedByTab()
    {
        Editor editor{QByteArray()};
        const User user(editor, true);
        int controls = 0;
        const auto visit = [&] {
            for (QWidget *widget : editor.window.findChildren<QWidget *>()) {
                if (!widget->isVisible() || !widget->isEnabled() || (widget->focusPolicy() & Qt::TabFocus) == 0 ||
                    widget->focusProxy() != nullptr)
                    continue;
                ++controls;
                const QString name =
                    widget->accessibleName() + QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty(), widget->metaObject()->className());
                QVERIFY2(!failureOf([&] { user.reach(widget); }), qPrintable(name));
            }
        };
        visit();
        editor.window.open(editor.put("flash.bin", usualFlash("spiffs_fresh")));
        editor.settle();
        for (const char *row : {"nvs", "app0", "storage"}) {
            editor.document.setCurrentId(named(editor.document, row).id);
            editor.settle();
            visit();
        }
        editor.trigger("Erase");
        for (const char *tab : {"Problems", "Changes", "CSV Text", "Console"}) {
            editor.trigger(tab);
            editor.settle();
            visit();
        }
        QVERIFY(controls > 50);
    }

    void settingsOfVersionOneAreUsed()
    {
        const QSettings stored(fixturePath("formats/settings-1.ini"), QSettings::IniFormat);
        for (const QString &key : stored.allKeys())
            QSettings().setValue(key, stored.value(key));
        const Editor editor;
        QVERIFY(editor.parts.views.map->isTrueScale());
        QCOMPARE(gui::recentPaths(), (QStringList{"first.csv", "second.csv"}));
        QCOMPARE(gui::targetAt("COM3").baud, 230400);
        QCOMPARE(gui::targetAt("COM3").useStub, false);
    }
};

ESPARTED_TEST(WindowTest)
#include "window_test.moc"
