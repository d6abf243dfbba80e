#include "model/contents/extraction.h"
#include "model/support/files.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTimeZone>

using namespace esparted;

class ExtractionTest : public QObject {
    Q_OBJECT

    using Tree = QMap<QString, QByteArray>;

    static Tree treeIn(const QString &folder)
    {
        Tree tree;
        QDirIterator walk(folder, QDir::Files | QDir::Hidden | QDir::NoSymLinks, QDirIterator::Subdirectories);
        while (walk.hasNext()) {
            const QString path = walk.next();
            tree.insert(path.mid(folder.size() + 1), readFile(path, MB));
        }
        return tree;
    }

    static StoredFile file(const QString &path, const QByteArray &data) { return {path, false, data, {}}; }

private slots:
    void keepsNamesFoldersAndTimes()
    {
        const QTemporaryDir out;
        const QDateTime time = QDateTime::fromSecsSinceEpoch(1600000000, QTimeZone::utc());
        const QList<StoredFile> files{{"www/Main Style.css", false, "a", time}, {"empty", true, {}, {}}};
        for (int round = 0; round < 2; ++round) {
            const Extraction done = extractContents(files, out.path());
            QCOMPARE(done.files, 1);
            QCOMPARE(done.renamed, QStringList());
        }
        QCOMPARE(treeIn(out.path()), (Tree{{"www/Main Style.css", "a"}}));
        QVERIFY(QFileInfo(out.filePath("empty")).isDir());
        QCOMPARE(QFileInfo(out.filePath("www/Main Style.css")).lastModified(), time);
    }

    void cleansUnsafeNames()
    {
        const QList<std::pair<QString, QString>> cases{{"../up", "__/up"},
                                                       {"/abs/x", "abs/x"},
                                                       {"..\\up", ".._up"},
                                                       {"C:/x", "C_/x"},
                                                       {"nul.txt", "_nul.txt"},
                                                       {"a/COM1", "a/_COM1"},
                                                       {"a\x1b[m\n", "a_[m_"},
                                                       {"dot. ", "dot__"},
                                                       {"a/./b", "a/_/b"},
                                                       {"", "_"},
                                                       {QString("a") + QChar(0) + 'b', "a_b"},
                                                       {QString(300, 'x'), QString(230, 'x')}};
        for (const auto &[stored, saved] : cases) {
            const QTemporaryDir out;
            QCOMPARE(extractContents({file(stored, "x")}, out.filePath("in")).renamed.size(), 1);
            QCOMPARE(treeIn(out.path()), (Tree{{"in/" + saved, "x"}}));
        }
    }

    void collidingNamesAllSurvive()
    {
        const QTemporaryDir out;
        const Extraction done = extractContents({file("a?.txt", "1"), file("a_.txt", "2"), file("A_.txt", "3"),
                                                 file("b", "4"), file("b/c", "5"), file("b/d", "6")},
                                                out.path());
        QCOMPARE(treeIn(out.path()), (Tree{{"a_ (3).txt", "1"},
                                           {"a_.txt", "2"},
                                           {"A_ (2).txt", "3"},
                                           {"b", "4"},
                                           {"b (2)/c", "5"},
                                           {"b (2)/d", "6"}}));
        QCOMPARE(done.renamed.size(), 4);
    }

    void followsNoLinks()
    {
#ifdef Q_OS_WIN
        QSKIP("QFile::link() makes shortcuts here.");
#endif
        const QTemporaryDir out;
        const QTemporaryDir outside;
        writeFile(outside.filePath("kept"), "old");
        QVERIFY(QFile::link(outside.path(), out.filePath("folder")));
        QVERIFY(QFile::link(outside.filePath("kept"), out.filePath("file")));
        QVERIFY(QFile::link(outside.filePath("missing"), out.filePath("dangling")));
        extractContents({file("folder/kept", "1"), file("file", "2"), file("dangling", "3")}, out.path());
        QCOMPARE(treeIn(outside.path()), (Tree{{"kept", "old"}}));
        QCOMPARE(treeIn(out.path()), (Tree{{"folder (2)/kept", "1"}, {"file (2)", "2"}, {"dangling (2)", "3"}}));
    }

    void randomNamesStayInsideAndNoneIsLost()
    {
        const QStringList pieces{"..", ".", "/", "/", "\\", "a", "A", " (2)", "_", ":", "con", " ", "\t"};
        QRandomGenerator random(1);
        QList<StoredFile> files;
        for (int index = 0; index < 120; ++index) {
            QString path;
            for (int count = random.bounded(5); count > 0; --count)
                path += pieces[random.bounded(pieces.size())];
            files << file(path, QByteArray::number(index));
        }
        const QTemporaryDir out;
        QCOMPARE(extractContents(files, out.filePath("1/2/3")).files, 120);
        const QByteArrayList found = treeIn(out.filePath("1/2/3")).values();
        QCOMPARE(QSet(found.begin(), found.end()).size(), 120);
        QCOMPARE(treeIn(out.path()).size(), 120);
    }

    void aFolderThatCannotBeMadeFails()
    {
        const QTemporaryDir out;
        writeFile(out.filePath("file"), "x");
        VERIFY_FAILS(Io, "Cannot create", extractContents({}, out.filePath("file")));
    }

    void keysBecomeFiles()
    {
        QCOMPARE(keysAsFiles({{"app", "cert", "blob", "00ff"}, {"app", "n", "i8", "-5"}}),
                 (QList{file("app/cert", QByteArray("\0\xff", 2)), file("app/n", "-5")}));
    }
};

ESPARTED_TEST(ExtractionTest)
#include "extraction_test.moc"
