#include "app/gui/contents/file_tree_view.h"
#include "model/contents/editing.h"
#include "model/table/binary_table.h"
#include "tests/app/gui/user.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"
#include "tests/support/sim/simulated_board.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTreeWidget>

using namespace esparted;
using namespace esparted::test;

/// What people come to do, each from the start page: once by the mouse, and once by the keyboard alone.
class TasksTest : public QObject {
    Q_OBJECT

    void plugIn(const QByteArray &flash)
    {
        m_board = std::make_unique<SimulatedBoard>(*chipNamed("esp32c3"), flash, SimulatedBoard::Transport::Rfc2217);
        m_user->plugIn(m_board->port());
    }

    Partition row(const QString &name) const
    {
        const Partitions rows = decodeTable(m_board->flash().mid(0x8000, sectorSize)).partitions;
        const auto found = std::ranges::find(rows, name, &Partition::name);
        return found == rows.end() ? Partition() : *found;
    }

    QByteArray bytesOf(const QString &name) const { return m_board->flash().mid(row(name).offset, row(name).size); }

    static QMap<QString, QByteArray> filesIn(const QByteArray &partition)
    {
        QMap<QString, QByteArray> files;
        for (const StoredFile &file : openPartition(partition)->files()) {
            if (!file.isFolder)
                files.insert(file.path, file.data);
        }
        return files;
    }

    void verifyDataKept() const
    {
        QCOMPARE(filesIn(bytesOf("storage")), filesIn(fixture("contents/littlefs_worn.bin.gz")));
        QCOMPARE(openPartition(bytesOf("nvs"))->keys(), openPartition(fixture("contents/nvs_worn.bin.gz"))->keys());
    }

    std::unique_ptr<SimulatedBoard> m_board;
    std::unique_ptr<Editor> m_editor;
    std::unique_ptr<User> m_user;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("usesKeyboard");
        QTest::newRow("mouse") << false;
        QTest::newRow("keyboard") << true;
    }

    void init()
    {
        QFETCH_GLOBAL(bool, usesKeyboard);
        // It takes seconds, and has tests of its own.
        QSettings().setValue("checkBoot", false);
        m_editor = std::make_unique<Editor>(QByteArray());
        m_user = std::make_unique<User>(*m_editor, usesKeyboard);
    }

    void cleanup()
    {
        m_editor.reset();
        m_board.reset();
        forgetBackups();
        QSettings().clear();
    }

    void aBoardThatIsPluggedInShowsWhatItHoldsAndWhetherItBoots()
    {
        QVERIFY(textsIn(m_editor->window).contains("Plug in a board"));
        plugIn(usualFlash());
        QVERIFY2(textsIn(m_editor->window).contains("It boots signed_rsa 1.0 from 'app1'."),
                 qPrintable(textsIn(m_editor->window)));
        QVERIFY2(m_editor->holdings().contains("weather_station 1.4.2\nsigned_rsa 1.0, boots\nLittleFS, "),
                 qPrintable(m_editor->holdings()));
        QCOMPARE(m_user->clicks, 1);
        QCOMPARE(m_board->flash(), usualFlash());
    }

    void roomIsMadeForASketchAndTheCsvSaved()
    {
        const QString path = m_editor->put("partitions.csv", otaCsv);
        m_user->pressAndChoose("Open a File…", path);
        m_user->inDialog([&] { m_user->press("Make Room"); },
                         [&] {
                             m_user->type("Sketch uses 1234210 bytes (117%) of program storage space.");
                             m_user->key(Qt::Key_Return);
                         });
        m_user->press("Save");
        const Partitions saved = readTableFile(path, {}).checked().partitions();
        QVERIFY(saved[2].size >= 1234210);
        QCOMPARE(saved[3].size, saved[2].size);
        QVERIFY(readFile(path, MB).contains("# The apps\r\n"));
        QCOMPARE(m_user->clicks, 5);
    }

    void roomIsMadeForAnAppOnTheBoard()
    {
        plugIn(usualFlash());
        m_user->inDialog([&] { m_user->press("Make Room"); },
                         [&] {
                             m_user->type("1.2M");
                             m_user->key(Qt::Key_Return);
                         });
        m_user->apply("Apply 3 Changes");
        QVERIFY(row("app0").size > 1200 * KB);
        QVERIFY(bytesOf("app1").startsWith(fixture("images/app_signed_v2_rsa.bin.gz")));
        verifyDataKept();
        QCOMPARE(m_user->clicks, 5);
        QVERIFY(!m_editor->window.isWindowModified());
    }

    void onePartitionIsResizedByNumber()
    {
        plugIn(usualFlash());
        m_user->select(m_editor->parts.views.grid, "storage");
        m_user->inDialog([&] { m_user->press("Resize…"); },
                         [&] {
                             m_user->type("1M");
                             m_user->key(Qt::Key_Return);
                         });
        QCOMPARE(m_user->clicks, 4);
        m_user->apply("Apply 1 Change");
        QCOMPARE(row("storage").size, MB);
        verifyDataKept();
    }

    void firmwareIsInstalledAndTheDataKept()
    {
        plugIn(usualFlash());
        const QByteArray app = sampleApp("newer", 100 * KB);
        const QByteArray merged =
            flashWith(rowsOf("nvs,data,nvs,,24K;factory,app,factory,,1536K;storage,data,spiffs,,512K"),
                      {{"factory", app}}, 4 * MB);
        m_user->pressAndChoose("Install Firmware…", m_editor->put("firmware.bin", merged.left(0x10000 + app.size())));
        m_user->confirmPlan();
        QVERIFY(bytesOf("factory").startsWith(app));
        QCOMPARE(row("storage").size, 512 * KB);
        verifyDataKept();
        QCOMPARE(m_user->clicks, 4);
        QCOMPARE(named(m_editor->document, "factory").size, 1536 * KB);
    }

    void aFileIsEditedInPlace()
    {
        plugIn(usualFlash());
        m_user->select(m_editor->parts.views.grid, "storage");
        m_user->select(m_editor->window.findChild<gui::FileTreeView *>(), "config.json");
        m_user->type("{\"interval\": 5}", widgetNamed<QPlainTextEdit>(m_editor->window, "Text of the file"));
        QCOMPARE(m_board->flash(), usualFlash());
        m_user->apply("Apply 1 Change");
        QMap<QString, QByteArray> expected = filesIn(fixture("contents/littlefs_worn.bin.gz"));
        expected["config.json"] = "{\"interval\": 5}";
        QCOMPARE(filesIn(bytesOf("storage")), expected);
        QCOMPARE(m_user->clicks, 6);
    }

    void aKeyIsEditedInPlace()
    {
        plugIn(usualFlash());
        QList<StoredKey> expected = openPartition(bytesOf("nvs"))->keys();
        StoredKey &key = *std::ranges::find(expected, "i32", &StoredKey::type);
        m_user->select(m_editor->parts.views.grid, "nvs");
        m_user->select(widgetNamed<QTableView>(m_editor->window, "Keys"), key.key, 1);
        m_user->key(Qt::Key_Return);
        m_user->type(key.value = "-2000000000");
        m_user->key(Qt::Key_Return);
        m_user->apply("Apply 1 Change");
        const QList<StoredKey> keys = openPartition(bytesOf("nvs"))->keys();
        QVERIFY(std::ranges::is_permutation(keys, expected));
        QCOMPARE(m_user->clicks, 6);
    }

    void filesAreAdded()
    {
        plugIn(usualFlash());
        m_user->select(m_editor->parts.views.grid, "storage");
        m_user->pressAndChoose("Add Files…", m_editor->put("logo.png", seededBytes(9000, 1)));
        m_user->apply("Apply 1 Change");
        QMap<QString, QByteArray> expected = filesIn(fixture("contents/littlefs_worn.bin.gz"));
        expected["logo.png"] = seededBytes(9000, 1);
        QCOMPARE(filesIn(bytesOf("storage")), expected);
        QCOMPARE(m_user->clicks, 6);
    }

    void spiffsBecomesLittleFs()
    {
        plugIn(usualFlash("spiffs_worn"));
        m_user->select(m_editor->parts.views.grid, "storage");
        m_user->press("Convert to LittleFS");
        m_user->apply("Apply 1 Change");
        QCOMPARE(openPartition(bytesOf("storage"))->format().id(), "littlefs");
        QCOMPARE(filesIn(bytesOf("storage")), filesIn(fixture("contents/spiffs_worn.bin.gz")));
        QCOMPARE(m_user->clicks, 5);
    }

    void aLoopIsExplainedAndItsRemedyTaken()
    {
        QByteArray flash = usualFlash();
        putBytes(flash, 0, madeUpImage(*chipNamed("esp32c3"), 10 * KB, 1, 2 * MB));
        plugIn(flash);
        QVERIFY(textsIn(m_editor->window).contains("It does not boot."));
        QVERIFY2(m_editor->problems().contains("2 MB"), qPrintable(m_editor->problems()));
        m_user->press("Set the Flash Size to 4 MB");
        m_user->apply("Apply 1 Change");
        const FirmwareImage bootloader = readImage(m_board->flash().left(0x8000));
        QCOMPARE(bootloader.header.flashSize(), 4 * MB);
        QVERIFY(bootloader.integrity->isIntact());
        QCOMPARE(m_board->flash().mid(0x8000), flash.mid(0x8000));
        QVERIFY(textsIn(m_editor->window).contains("It boots"));
        QCOMPARE(m_user->clicks, 4);
    }

    void theNextFixIsTheBoardsRemedyBeforeAnyAdvice()
    {
        QByteArray flash = usualFlash();
        putBytes(flash, 0, madeUpImage(*chipNamed("esp32c3"), 10 * KB, 1, 2 * MB));
        plugIn(flash);
        QVERIFY2(m_editor->problems().contains("are not used"), qPrintable(m_editor->problems()));
        m_editor->trigger("Apply the Next Fix");
        m_editor->settle();
        m_user->apply("Apply 1 Change");
        QCOMPARE(readImage(m_board->flash().left(0x8000)).header.flashSize(), 4 * MB);
        QCOMPARE(m_board->flash().mid(0x8000), flash.mid(0x8000));
    }

    void aLostTableIsRescued()
    {
        const QByteArray flash = usualFlash().replace(0x8000, sectorSize, erased(sectorSize));
        plugIn(flash);
        m_user->press("Rescue the Table");
        m_user->apply("Apply 1 Change");
        const Partitions rescued = decodeTable(m_board->flash().mid(0x8000, sectorSize)).partitions;
        for (const Partition &lost : usualRows())
            QCOMPARE(std::ranges::count(rescued, lost.offset, &Partition::offset), 1);
        QCOMPARE(m_board->flash().mid(0x9000), flash.mid(0x9000));
        QVERIFY(textsIn(m_editor->window).contains("It boots signed_rsa"));
        QVERIFY(!m_editor->document.isModified());
        QCOMPARE(m_user->clicks, 4);
    }

    void theLastChangeIsUndoneFromTheHistory()
    {
        m_board = std::make_unique<SimulatedBoard>(*chipNamed("esp32c3"), usualFlash());
        QByteArray afterFirst;
        {
            Progress quiet;
            Board earlier({.port = m_board->port()}, quiet);
            erasePartition(earlier, usualRows().first());
            afterFirst = m_board->flash();
            erasePartition(earlier, usualRows().last());
        }
        m_user->plugIn(m_board->port());
        m_user->press("History…");
        m_editor->settle();
        QCOMPARE(columnOf(*m_user->front().findChild<QTreeWidget *>(), 0), "Erasing storage\nErasing nvs");
        m_user->press("Take It Back");
        m_editor->settle();
        QCOMPARE(m_editor->parts.banner.message(), "Taken back and verified.");
        QCOMPARE(m_board->flash(), afterFirst);
        QCOMPARE(m_user->clicks, 3);
    }

    void aProjectIsOpenedAndItsEnvironmentPicked()
    {
        m_editor->put("platformio.ini", "[env]\nplatform = espressif32\nframework = arduino\n"
                                        "[env:devkit]\nboard = esp32dev\n"
                                        "[env:mini]\nboard = esp32-c3-devkitm-1\nboard_build.partitions = mini.csv\n");
        m_editor->put("mini.csv", otaCsv);
        m_user->pressAndChoose("Open a Project…", m_editor->folder.path());
        QCOMPARE(m_editor->document.design().settings.chip, chipNamed("esp32"));
        QCOMPARE(widgetNamed<QComboBox>(m_editor->window, "Profile")->currentText(), "Arduino");

        QFETCH_GLOBAL(bool, usesKeyboard);
        auto *environment = widgetNamed<QComboBox>(m_editor->window, "Environment");
        if (usesKeyboard) {
            m_user->reach(environment);
            m_user->key(Qt::Key_Down);
        } else {
            QTest::mouseClick(environment, Qt::LeftButton);
            // A release that comes at once is taken for the end of the click that opened the list.
            QTest::qWait(QApplication::doubleClickInterval() + 50);
            m_user->select(environment->view(), "mini");
        }
        QCOMPARE(m_editor->document.design().settings.chip, chipNamed("esp32c3"));
        QCOMPARE(m_editor->text(), otaCsv);
        QVERIFY(m_user->clicks <= 3);
    }
};

ESPARTED_TEST(TasksTest)
#include "tasks_test.moc"
