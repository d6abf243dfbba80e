#include "model/contents/source_files.h"
#include "model/support/files.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace esparted;

class SourceFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aFolderIsReadInOrderWithHiddenFiles()
    {
        const QTemporaryDir root;
        QDir(root.path()).mkpath("a/empty");
        for (const char *name : {"b", "a/.hidden", "B2"})
            writeFile(root.filePath(name), name);
        const QList<StoredFile> wanted{
            {"B2", false, "B2"}, {"a", true}, {"a/.hidden", false, "a/.hidden"}, {"a/empty", true}, {"b", false, "b"}};
        QCOMPARE(readSourceFiles(root.path(), {}, Times::LeftOut), wanted);
        QCOMPARE(readSourceFiles(root.filePath("a"), "x", Times::LeftOut).last().path, "x/empty");
        QVERIFY(readSourceFiles(root.filePath("b"), "c", Times::Kept).first().modified.isValid());
        VERIFY_FAILS(Invalid, "does not exist", readSourceFiles(root.filePath("none"), "c", Times::Kept));
    }

#ifdef Q_OS_UNIX
    void linksMustStayInside()
    {
        const QTemporaryDir root;
        QDir(root.path()).mkpath("data/sub");
        writeFile(root.filePath("data/real"), "in");
        writeFile(root.filePath("data-secret"), "out");
        const auto withLinkTo = [&](const QString &target) {
            QFile::remove(root.filePath("data/sub/link"));
            QFile::link(target, root.filePath("data/sub/link"));
            return readSourceFiles(root.filePath("data"), {}, Times::LeftOut);
        };
        QCOMPARE(withLinkTo("../real").last().data, "in");
        VERIFY_FAILS(Invalid, "leads out", withLinkTo("../../data-secret"));
        VERIFY_FAILS(Invalid, "leads out", withLinkTo(root.path()));
        VERIFY_FAILS(Invalid, "holds it", withLinkTo(".."));
        VERIFY_FAILS(Invalid, "does not exist", withLinkTo("none"));
        VERIFY_FAILS(Invalid, "neither", readSourceFiles("/dev/null", "a", Times::Kept));
    }
#endif
};

ESPARTED_TEST(SourceFilesTest)
#include "source_files_test.moc"
