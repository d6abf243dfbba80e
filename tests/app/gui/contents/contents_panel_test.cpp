#include "app/gui/contents/file_tree_view.h"
#include "app/gui/contents/file_view.h"
#include "model/contents/editing.h"
#include "model/editor/row_editing.h"
#include "tests/app/gui/user.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"

#include <QAbstractItemModelTester>
#include <QBuffer>
#include <QComboBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTableView>

using namespace esparted;
using namespace esparted::test;

class ContentsPanelTest : public QObject {
    Q_OBJECT

    static QByteArray littleFsWith(const QList<StoredFile> &files, qint64 size = 256 * KB)
    {
        const std::unique_ptr<Contents> contents = contentFormatWithId("littlefs").create({}, size);
        applyEdit(*contents, {.files = files});
        return contents->rebuild(size);
    }

    void open(const QByteArray &image, const QString &row = {})
    {
        m_path = m_editor->put("image.bin", image);
        m_editor->window.open(m_path);
        m_editor->settle();
        m_editor->document.setCurrentId(named(m_editor->document, row).id);
    }

    QByteArray stored(const QString &path, Range range = {0, 4 * MB}) const
    {
        const QList<StoredFile> files = openPartition(readFile(m_path, 4 * MB).mid(range.offset, range.size))->files();
        const auto found = std::ranges::find(files, path, &StoredFile::path);
        return found == files.end() ? "missing" : found->data;
    }

    gui::FileTreeView *tree() const { return m_editor->window.findChild<gui::FileTreeView *>(); }
    QPlainTextEdit *text() const { return widgetNamed<QPlainTextEdit>(m_editor->window, "Text of the file"); }
    QString shownAs() const { return m_editor->window.findChild<gui::FileView *>()->currentWidget()->accessibleName(); }

    void drop(const QStringList &sources, const QPoint &at, QWidget *target = nullptr) const
    {
        target = target != nullptr ? target : tree()->viewport();
        QMimeData files;
        files.setUrls(QUrl::fromStringList(sources));
        QDragEnterEvent enter(at, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, Qt::ShiftModifier);
        QDropEvent release(at, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, Qt::ShiftModifier);
        QCoreApplication::sendEvent(target, &enter);
        QCoreApplication::sendEvent(target, &release);
        QCOMPARE(release.dropAction(), Qt::CopyAction);
        QCoreApplication::processEvents();
    }

    void extract(const QString &scope, const QString &folder) const
    {
        QDir().mkpath(m_editor->folder.filePath(folder));
        m_user->inDialog([&] { m_editor->trigger(scope); }, [&] { m_user->choose(m_editor->folder.filePath(folder)); });
    }

    std::unique_ptr<Editor> m_editor;
    std::unique_ptr<User> m_user;
    QString m_path;

private slots:
    void init()
    {
        m_editor = std::make_unique<Editor>(QByteArray());
        m_user = std::make_unique<User>(*m_editor, false);
    }

    void cleanup()
    {
        m_editor.reset();
        forgetBackups();
        QSettings().clear();
    }

    void aPartitionImageOpensOnItsOwnAndKeepsTheBytesThatWereNotTyped()
    {
        const QByteArray original = "\xef\xbb\xbf"
                                    "a\xc2\xa0= 1\r\nb = 2";
        open(littleFsWith({{"a.ini", false, original}}));
        QVERIFY(!m_editor->parts.views.grid->isVisible());
        m_user->select(tree(), "a.ini");
        QTest::keyClick(text(), Qt::Key_End, Qt::ControlModifier);
        QTest::keyClick(text(), Qt::Key_Return);
        QTest::keyClicks(text(), "c = 3");
        m_user->apply("Apply 1 Change");
        QCOMPARE(stored("a.ini"), original + "\r\nc = 3");
    }

    void typingIsOneUndoStepAndGoesToItsOwnFile()
    {
        open(littleFsWith({{"a", false, "1"}, {"b", false, "2"}}));
        m_user->select(tree(), "a");
        QTest::keyClicks(text(), "xyz");
        m_user->select(tree(), "b");
        QCOMPARE(text()->toPlainText(), "2");
        m_user->select(tree(), "a *");
        QCOMPARE(text()->toPlainText(), "xyz1");
        QCOMPARE(m_editor->document.undoStack()->count(), 1);
        m_user->press("Undo");
        QCOMPARE(text()->toPlainText(), "1");
        QVERIFY(!buttonIn(m_editor->window, "Apply")->isEnabled());
    }

    void picturesAndBinariesAreNotEditedAsText()
    {
        QImage picture(20, 10, QImage::Format_RGB32);
        picture.fill(Qt::red);
        QBuffer png;
        picture.save(&png, "png");
        open(littleFsWith(
            {{"cut.png", false, png.data().left(40)}, {"logo", false, png.data()}, {"mixed", false, "a\r\nb\n"}}));
        m_user->select(tree(), "logo");
        QCOMPARE(shownAs(), "Picture");
        for (const char *name : {"cut.png", "mixed"}) {
            m_user->select(tree(), name);
            QCOMPARE(shownAs(), "Bytes of the file");
        }
        m_user->select(tree(), "logo");
        m_user->press("Hex");
        QVERIFY(
            widgetNamed<QPlainTextEdit>(m_editor->window, "Bytes of the file")->toPlainText().contains("89 50 4e 47"));
    }

    void theTreeSumsItsFoldersAndIsSearched()
    {
        open(littleFsWith({{"z", false, "1"},
                           {"www/a/index.html", false, QByteArray(1024, 'a')},
                           {"www/b.css", false, QByteArray(2048, 'b')}}));
        const QAbstractItemModelTester tester(const_cast<gui::FileTreeModel *>(&tree()->files()));
        const QAbstractItemModel *model = tree()->model();
        QCOMPARE(model->index(0, 0).data().toString() + ' ' + model->index(0, 1).data().toString(), "www 3 KB");
        QTest::keyClicks(widgetNamed<QLineEdit>(m_editor->window, "Search the files"), "INDEX");
        QCOMPARE(model->rowCount(), 1);
        QCOMPARE(tree()->indexBelow(tree()->indexBelow(model->index(0, 0))).data(), "index.html");
        QVERIFY(!tree()->indexBelow(tree()->indexBelow(tree()->indexBelow(model->index(0, 0)))).isValid());
    }

    void filesAreDraggedInAndOutAndDeleted()
    {
        open(littleFsWith({{"old", false, "1"}, {"www/a/index.html", false, "page"}}));
        QDir().mkpath(m_editor->folder.filePath("img"));
        m_editor->put("img/x.png", "x");
        drop({QUrl::fromLocalFile(m_editor->folder.filePath("img")).toString()},
             tree()->visualRect(tree()->model()->index(0, 0)).center());
        m_user->select(tree(), "old");
        QTest::keyClick(tree(), Qt::Key_Delete);

        tree()->goTo("www/a");
        const std::unique_ptr<QMimeData> dragged = tree()->selectionAsFiles();
        QCOMPARE(dragged->urls().size(), 1);
        QCOMPARE(dragged->urls().first().fileName(), "a");
        QCOMPARE(readFile(dragged->urls().first().toLocalFile() + "/index.html", MB), "page");

        m_user->apply("Apply 2 Changes");
        QCOMPARE(stored("www/img/x.png"), "x");
        QCOMPARE(stored("old"), "missing");
        QCOMPARE(stored("www/a/index.html"), "page");
    }

    void aFileDroppedOnTheTextIsAddedBesideIt()
    {
        open(littleFsWith({{"a", false, "1"}}));
        m_user->select(tree(), "a");
        drop({QUrl::fromLocalFile(m_editor->put("b", "2")).toString()}, {20, 20}, text()->viewport());
        m_user->apply("Apply 1 Change");
        QCOMPARE(stored("a") + stored("b"), "12");
    }

    void deletingDuringASearchSparesWhatIsOutOfSight()
    {
        open(littleFsWith({{"data/a.LOG", false, "1"}, {"data/keep", false, "2"}, {"old.log/b", false, "3"}}));
        widgetNamed<QLineEdit>(m_editor->window, "Search the files")->setText(".log");
        tree()->selectAll();
        m_user->press("Delete");
        m_user->apply("Apply 1 Change");
        QCOMPARE(stored("data/a.LOG") + stored("data/keep") + stored("old.log/b"), "missing2missing");
    }

    void anEditOfAFileThatHasChangedSinceIsALoss()
    {
        open(littleFsWith({{"a", false, "1"}}));
        m_user->select(tree(), "a");
        QTest::keyClicks(text(), "xyz");
        m_editor->put("image.bin", littleFsWith({{"a", false, "newer"}}));
        m_editor->trigger("Read Again");
        m_editor->settle();
        m_user->press("Apply 1 Change");
        m_editor->settle();
        const QString plan = columnOf(*widgetNamed<QAbstractItemView>(m_user->front(), "Plan"), 0);
        QVERIFY2(plan.contains("has changed on the board"), qPrintable(plan));
        QVERIFY(!buttonIn(m_user->front(), "Apply")->isEnabled());
    }

    void aNameThatTheFormatCannotHoldIsRefusedAtOnce()
    {
        open(usualFlash("spiffs_fresh"), "storage");
        drop({QUrl::fromLocalFile(m_editor->put(QString(40, 'n'), "x")).toString()}, {5, 5});
        QVERIFY2(m_editor->parts.banner.message().contains("cannot be stored"),
                 qPrintable(m_editor->parts.banner.message()));
        QVERIFY(!m_editor->changes.hasWishes());
    }

    void aDoubleClickLowInTheListHitsItsRow()
    {
        open(usualFlash());
        for (const bool isTree : {false, true}) {
            QAbstractItemView *view = m_editor->parts.views.grid;
            if (isTree) {
                view = tree();
                tree()->expandAll();
            }
            QCoreApplication::processEvents();
            const QPoint low(view->viewport()->width() / 3, view->viewport()->height() - view->sizeHintForRow(0) / 2);
            const QPoint onScreen = view->viewport()->mapToGlobal(low);
            const QModelIndex aimed = view->indexAt(low);
            QVERIFY(aimed.isValid());
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, low);
            QTest::qWait(20);
            QTest::mouseDClick(view->viewport(), Qt::LeftButton, {}, view->viewport()->mapFromGlobal(onScreen));
            QCOMPARE(view->currentIndex().siblingAtColumn(0), aimed.siblingAtColumn(0));
        }
    }

    void extractingKeepsWhatIsThere()
    {
        open(usualFlash("littlefs_fresh"), "storage");
        extract("All…", "out");
        QVERIFY(QFile::exists(m_editor->folder.filePath("out/cal/s00.cal")));
        m_editor->put("out/config.json", "mine");
        extract("All…", "out");
        QCOMPARE(readFile(m_editor->folder.filePath("out/config.json"), MB), "mine");
        QVERIFY(QFile::exists(m_editor->folder.filePath("out/config (2).json")));
        m_user->select(tree(), "cal");
        extract("Selected…", "one");
        QVERIFY(QFile::exists(m_editor->folder.filePath("one/cal/s00.cal")));
        QVERIFY(!QFile::exists(m_editor->folder.filePath("one/config.json")));
    }

    void aTornFileIsMarkedAndTheRestExtracted()
    {
        open(flashWith(rowsOf("storage,data,spiffs,,256K"), {{"storage", fixture("awkward/spiffs_torn.bin.gz")}}),
             "storage");
        m_user->select(tree(), "cfg4.json");
        QCOMPARE(tree()->currentIndex().siblingAtColumn(1).data(), "damaged");
        m_user->select(tree(), "cfg1.json");
        extract("Selected…", "one");
        QCOMPARE(QDir(m_editor->folder.filePath("one")).entryList(QDir::Files), QStringList{"cfg1.json"});
        extract("All…", "all");
        QCOMPARE(m_editor->parts.banner.message(), "Files extracted: 8. Left out as damaged: \"cfg4.json\".");
    }

    void aKeyIsAddedToABlankNvsOnlyWithAValueOfItsType()
    {
        open(flashWith(rowsOf("nvs,data,nvs,,24K"), {}), "nvs");
        m_user->inDialog([&] { m_user->press("Add Key…"); },
                         [&] {
                             QTest::keyClicks(QApplication::focusWidget(), "app\t");
                             QTest::keyClicks(QApplication::focusWidget(), "level\t");
                             m_user->key(Qt::Key_Down);
                             m_user->key(Qt::Key_Tab);
                             m_user->type("256");
                             m_user->key(Qt::Key_Return);
                             m_user->type("255");
                             m_user->key(Qt::Key_Return);
                         });
        m_user->select(widgetNamed<QTableView>(m_editor->window, "Keys"), "app");
        m_user->key(Qt::Key_Return);
        m_user->type("-1");
        m_user->key(Qt::Key_Return);
        QTRY_VERIFY2(m_editor->parts.banner.message().contains("255"), qPrintable(m_editor->parts.banner.message()));
        m_user->apply("Apply 1 Change");
        QCOMPARE(openPartition(readFile(m_path, MB).mid(0x9000, 24 * KB))->keys(),
                 (QList<StoredKey>{{"app", "level", "u8", "255"}}));
    }

    void aNewRowIsFormattedAndFilledInTheSameApply()
    {
        open(usualFlash(), "storage");
        addPartition(m_editor->document, {"web", type::data, subtype::fat, 0, 512 * KB});
        QCoreApplication::processEvents();
        m_user->press("Make a File System");
        QWidget *menu = QApplication::activePopupWidget();
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        drop({QUrl::fromLocalFile(m_editor->put("index.html", "page")).toString()}, {5, 5});
        m_user->apply("Apply 3 Changes");
        QCOMPARE(stored("index.html", named(m_editor->document, "web").range()), "page");
    }

    void filesOutsideTheTableAreEditedToo()
    {
        QByteArray flash = flashWith(rowsOf("factory,app,factory,,704K"), {{"factory", sampleApp("python", 20 * KB)}});
        putBytes(flash, 0xc0000, littleFsWith({{"main.py", false, "1"}}));
        open(flash);
        m_user->press("LittleFS at 0xc0000");
        m_user->select(tree(), "main.py");
        QTest::keyClicks(text(), "#");
        m_user->apply("Apply 1 Change");
        QCOMPARE(stored("main.py", {0xc0000, 256 * KB}), "#1");
        QVERIFY(tree()->isVisible());
    }

    void anAppIsSummedUpEvenWithoutAName()
    {
        open(flashWith(rowsOf("factory,app,factory,,512K"),
                       {{"factory", patchedImage(sampleApp("", 20 * KB), 48, QByteArray(64, 0))}}),
             "factory");
        QVERIFY2(m_editor->holdings().startsWith("an unnamed app of 2"), qPrintable(m_editor->holdings()));
        QVERIFY(textsIn(m_editor->window).contains("It boots an unnamed app of 2"));
        auto *report = widgetNamed<QPlainTextEdit>(m_editor->window, "Image details");
        QVERIFY(!report->isVisible());
        m_user->press("Full Report");
        QVERIFY(report->isVisible() && report->toPlainText().contains("Entry point"));
    }
};

ESPARTED_TEST(ContentsPanelTest)
#include "contents_panel_test.moc"
