#include "app/gui/layout/make_room_dialog.h"
#include "app/gui/layout/resize_dialog.h"
#include "app/gui/map/map_view.h"
#include "model/support/files.h"
#include "model/table/binary_table.h"
#include "tests/app/gui/map/lone_widget.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QtWidgets>

using namespace esparted;
using namespace esparted::test;

class LayoutDialogsTest : public QObject {
    Q_OBJECT

    static void type(const QString &text) { QTest::keyClicks(QApplication::focusWidget(), text); }
    static void press(Qt::Key key) { QTest::keyClick(QApplication::focusWidget(), key); }

    static void retype(const QString &text)
    {
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::SelectAll);
        type(text);
    }

    static QString said(const QDialog &dialog, const char *name)
    {
        const auto *label = dialog.findChild<QLabel *>(name);
        return label->isVisible() ? label->text() : QString();
    }

    static QAbstractButton *button(const QDialog &dialog, const QString &start)
    {
        for (QAbstractButton *found : dialog.findChildren<QAbstractButton *>()) {
            if (found->text().remove('&').startsWith(start))
                return found;
        }
        return nullptr;
    }

    static void click(const QDialog &dialog, const QString &start)
    {
        QAbstractButton *found = button(dialog, start);
        QVERIFY(found != nullptr && found->isVisible());
        QTest::mouseClick(found, Qt::LeftButton, {}, {10, found->height() / 2});
    }

    static qint64 previewedSize(const QDialog &dialog, const QString &name)
    {
        for (const gui::MapBlock &block : dialog.findChild<gui::MapView *>()->scene().layout.blocks) {
            if (block.title == name)
                return block.range.size;
        }
        return 0;
    }

    /// Returns the text of the message box that follows, if one does.
    static QString chooseApp(const QDialog &dialog, const QByteArray &bytes)
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("app.bin"), bytes);
        QString complaint;
        QTimer answers;
        connect(&answers, &QTimer::timeout, [&] {
            QWidget *modal = QApplication::activeModalWidget();
            if (const auto *box = qobject_cast<QMessageBox *>(modal)) {
                complaint = box->text();
                modal->close();
            } else if (qobject_cast<QFileDialog *>(modal) != nullptr) {
                auto *name = modal->findChild<QLineEdit *>("fileNameEdit");
                name->setText(folder.filePath("app.bin"));
                QTest::keyClick(name, Qt::Key_Return);
            }
        });
        answers.start(0);
        click(dialog, "Choose App");
        return complaint;
    }

    static QByteArray withSlotsOf1536K()
    {
        return QByteArray(arduinoCsv)
            .replace("0x150000", "0x190000")
            .replace("1280K", "1536K")
            .replace("0x290000,1408K", "0x310000,896K");
    }

private slots:
    void resizingIsTypingAndEnter_data()
    {
        QTest::addColumn<QString>("typed");
        for (const char *typed : {"1.5M", "1536K", "0x180000", "1536", "1535 KB"})
            QTest::newRow(typed) << typed;
    }

    void resizingIsTypingAndEnter()
    {
        QFETCH(const QString, typed);
        SampleDocument document;
        gui::ResizeDialog dialog(document, document.row("app0").id, {});
        QVERIFY(showAlone(dialog));
        type(typed);
        QCOMPARE(said(dialog, "reading"), "= 1536 KB (0x180000)");
        QVERIFY(said(dialog, "effects").startsWith("'spiffs' gives way by 512 KB"));
        QCOMPARE(previewedSize(dialog, "spiffs"), 896 * KB);
        QCOMPARE(document.csv(), arduinoCsv);
        press(Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(document.csv(), withSlotsOf1536K());
        QCOMPARE(document.undoStack()->count(), 1);
    }

    void oneSlotIsResizedByMouseAlone()
    {
        SampleDocument document;
        gui::ResizeDialog dialog(document, document.row("app1").id, {});
        QVERIFY(showAlone(dialog));
        QCOMPARE(said(dialog, "most"), "Largest: 1920 KB");
        click(dialog, "Keep the OTA slots equal");
        auto *slider = dialog.findChild<QSlider *>();
        QTest::mouseClick(slider, Qt::LeftButton, {}, {slider->width() * 3 / 4, slider->height() / 2});
        click(dialog, "OK");
        QCOMPARE(document.row("app0").size, 1280 * KB);
        QCOMPARE(document.row("app1").size, 1536 * KB);
    }

    void theKeyboardReachesTheOptionAndTheSlider()
    {
        SampleDocument document;
        gui::ResizeDialog dialog(document, document.row("app0").id, {});
        QVERIFY(showAlone(dialog));
        for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Space, Qt::Key_Tab, Qt::Key_Right, Qt::Key_Return})
            press(key);
        QCOMPARE(document.row("app0").size, 1344 * KB);
        QCOMPARE(document.row("app1").size, 1280 * KB);
    }

    void goingBelowTheContentsIsWarnedOf()
    {
        SampleDocument document;
        gui::ResizeDialog dialog(document, document.row("spiffs").id, {{document.row("spiffs").id, 600 * KB}});
        QVERIFY(showAlone(dialog));
        QVERIFY(!button(dialog, "Keep the OTA")->isVisible());
        QCOMPARE(said(dialog, "least"), "Smallest: 600 KB");
        type("600");
        QCOMPARE(said(dialog, "alarm"), "");
        retype("512");
        QCOMPARE(said(dialog, "alarm"), "What 'spiffs' holds on the board needs 600 KB, and would be lost.");
        press(Qt::Key_Escape);
        QCOMPARE(document.undoStack()->count(), 0);
    }

    void whatCannotBeDoneSaysWhyAndChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("csv");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("words");
        QTest::newRow("too large") << arduinoCsv << "app0"
                                   << "3M"
                                   << "at most 1920 KB";
        QTest::newRow("no number") << arduinoCsv << "app0"
                                   << "much"
                                   << "not a number";
        QTest::newRow("fixed") << arduinoCsv << "otadata"
                               << "16K"
                               << "fixed size";
        QTest::newRow("no row") << arduinoCsv << "none"
                                << "16K"
                                << "Select a partition";
        QTest::newRow("unreadable") << arduinoCsv + "a,b,c\n"
                                    << "app0"
                                    << "1M"
                                    << "cannot be read";
    }

    void whatCannotBeDoneSaysWhyAndChangesNothing()
    {
        QFETCH(const QByteArray, csv);
        QFETCH(const QString, name);
        QFETCH(const QString, typed);
        QFETCH(const QString, words);
        SampleDocument document(csv);
        gui::ResizeDialog dialog(document, document.row(name).id, {});
        QVERIFY(showAlone(dialog));
        type(typed);
        QVERIFY2(said(dialog, "alarm").contains(words), qPrintable(said(dialog, "alarm")));
        press(Qt::Key_Return);
        QVERIFY(dialog.isVisible() && !button(dialog, "OK")->isEnabled());
        QCOMPARE(document.csv(), csv);
    }

    void aChangeBehindTheDialogIsNotOverwritten()
    {
        SampleDocument document;
        gui::ResizeDialog dialog(document, document.row("app0").id, {});
        QVERIFY(showAlone(dialog));
        type("1.5M");
        const CsvText &text = document.design().text;
        document.change("reload",
                        {retyped(text, text.plain().replace("spiffs,data", "files,data")), document.design().settings});
        press(Qt::Key_Return);
        QCOMPARE(document.row("files").size, 896 * KB);
    }

    void aPastedErrorMakesRoom()
    {
        SampleDocument document;
        gui::MakeRoomDialog dialog(document, {}, 0);
        QVERIFY(showAlone(dialog));
        QVERIFY(!button(dialog, "OK")->isEnabled());
        type("Sketch too big");
        QVERIFY(said(dialog, "alarm").startsWith("This names no app size."));
        QApplication::clipboard()->setText(
            "Sketch uses 1534210 bytes (117%) of program storage space.\nSketch too big");
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::SelectAll);
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::Paste);
        QCOMPARE(said(dialog, "reading"), "= 1499 KB");
        QCOMPARE(previewedSize(dialog, "app1"), 1600 * KB);
        click(dialog, "Leave a fifth");
        QVERIFY(said(dialog, "effects").contains("'spiffs' gives way by 512 KB"));
        click(dialog, "OK");
        QCOMPARE(document.csv(), withSlotsOf1536K());
        QCOMPARE(document.undoStack()->count(), 1);
    }

    void theBuiltAppNeedsOnlyEnter()
    {
        SampleDocument document;
        Design design = document.design();
        design.settings.app = BuiltBinary{"app.bin", 1534210};
        document.start(design);
        QVERIFY(document.table().hasErrors());
        gui::MakeRoomDialog dialog(document, {{document.row("spiffs").id, 700 * KB}}, 1534210);
        QVERIFY(showAlone(dialog));
        press(Qt::Key_Return);
        QCOMPARE(document.csv(), withSlotsOf1536K());
        QVERIFY(!document.table().hasErrors());
    }

    void oneSlotIsOfferedWhereTwoCannotFit()
    {
        SampleDocument document;
        gui::MakeRoomDialog dialog(document, {}, 0);
        QVERIFY(showAlone(dialog));
        type("2M");
        QVERIFY(said(dialog, "alarm").endsWith("It would fit in one slot, without OTA updates."));
        QVERIFY(!button(dialog, "OK")->isEnabled());
        for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Right})
            press(key);
        QVERIFY(said(dialog, "alarm").startsWith("This removes 'app1'"));
        press(Qt::Key_Return);
        QCOMPARE(document.csv(), QByteArray(arduinoCsv).replace("1280K\napp1,app,ota_1,0x150000,1280K", "2560K"));
        QCOMPARE(document.undoStack()->count(), 1);
    }

    void aChosenFileIsMeasured()
    {
        SampleDocument document("nvs,data,nvs,,16K\nfactory,app,factory,,4K\n");
        gui::MakeRoomDialog dialog(document, {}, 0);
        QVERIFY(showAlone(dialog));
        const auto *field = dialog.findChild<QLineEdit *>();
        const QByteArray bootloader = fixture("images/bootloader_esp32c3.bin.gz");
        QVERIFY(chooseApp(dialog, bootloader).contains("is a bootloader"));
        QVERIFY(chooseApp(dialog, "words").contains("app.bin"));
        QCOMPARE(field->text(), "");

        const QByteArray app = fixture("images/app_esp32c3.bin.gz");
        const QByteArray merged = bootloader.leftJustified(0x8000, '\xff') +
                                  encodeTable(document.table().partitions(), true).leftJustified(0x8000, '\xff') +
                                  app.leftJustified(MB, '\xff');
        for (const QByteArray &file : {merged, app}) {
            QCOMPARE(chooseApp(dialog, file), "");
            QCOMPARE(field->text(), QString::number(app.size()) + " B");
        }
        click(dialog, "OK");
        QVERIFY(document.row("factory").size > app.size());
    }
};

ESPARTED_TEST(LayoutDialogsTest)
#include "layout_dialogs_test.moc"
