#include "model/contents/fat/format.h"
#include "model/contents/fat/placement.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QProcess>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTimeZone>

using namespace esparted;
using namespace esparted::test;

/// dosfstools and mtools make the volumes and judge what we build from them.
class FatToolsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString findTool(const QString &name)
    {
        const QString path = QStandardPaths::findExecutable(name);
        return path.isEmpty() ? QStandardPaths::findExecutable(name, {"/usr/sbin", "/sbin"}) : path;
    }

    QByteArray run(const QString &tool, const QStringList &arguments) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("MTOOLS_SKIP_CHECK", "1");
        environment.insert("LC_ALL", "C.UTF-8");
        environment.insert("TZ", "UTC");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(findTool(tool), arguments, QIODevice::ReadOnly);
        if (!process.waitForFinished() || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
            QTest::qFail(qPrintable(tool + ": " + process.readAllStandardError() + process.readAll()), __FILE__,
                         __LINE__);
        return process.readAll();
    }

    QByteArray mtool(const QString &tool, const QStringList &arguments) const
    {
        return run(tool, QStringList{"-i", "volume"} + arguments);
    }

    /// Label, ID, long and short names, times, sizes and attributes.
    QString listing() const
    {
        static const QRegularExpression freeSpace(".*bytes free");
        return QString::fromUtf8(mtool("mdir", {"-a", "-/", "::"}) + mtool("mattrib", {"-/", "::"})).remove(freeSpace);
    }

    void saveVolumeOf(const QByteArray &partition) const
    {
        MemorySource bytes(partition);
        fat::VolumeSource volume(bytes);
        writeFile(m_folder.filePath("volume"), volume.read(0, volume.geometry().size()));
    }

    void judge(const Contents &contents, qint64 size, const QString &listingBefore) const
    {
        saveVolumeOf(contents.rebuild(size));
        run("fsck.fat", {"-n", "volume"});
        QCOMPARE(listing(), listingBefore);
        const QTemporaryDir out;
        mtool("mcopy", {"-s", "::*", out.path()});
        // The case that mtools gives to short names beyond ASCII depends on the locale.
        QHash<QString, QByteArray> copied;
        for (QDirIterator walk(out.path(), QDir::Files, QDirIterator::Subdirectories); walk.hasNext();) {
            const QString path = walk.next();
            copied.insert(path.mid(out.path().size() + 1).toLower(), readFile(path, 4 * MB));
        }
        for (const StoredFile &file : contents.files()) {
            if (!file.isFolder)
                QCOMPARE(copied.value(file.path.toLower(), "missing"), file.data);
        }
        writeFile(m_folder.filePath("new"), "more");
        mtool("mcopy", {"new", "::NEW"});
        run("fsck.fat", {"-n", "volume"});
    }

private slots:
    void initTestCase()
    {
        for (const char *tool : {"mkfs.fat", "fsck.fat", "mcopy", "mdir", "mattrib", "mmd", "mdel"}) {
            if (findTool(tool).isEmpty())
                SKIP_SUITE("dosfstools and mtools are needed.");
        }
    }

    void theWornFixtureStaysSound()
    {
        const QByteArray worn = fixture("contents/fat_wl_worn.bin.gz");
        saveVolumeOf(worn);
        const QString before = listing();
        for (const qint64 size : {320 * KB, 1 * MB})
            judge(*fat::format().open(worn), size, before);
    }

    void theirVolumesStaySound_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<qint64>("size");
        QTest::newRow("FAT12 to FAT16") << "-F 12 -S 512 -s 1 volume 600" << 3 * MB;
        QTest::newRow("FAT16 to FAT12") << "-F 16 -S 512 -s 1 volume 3000" << 1 * MB;
        QTest::newRow("to the last FAT12") << "-F 12 -S 512 -s 1 -f 1 volume 600" << 2064 * KB;
        QTest::newRow("to the first FAT16") << "-F 12 -S 512 -s 1 -f 1 volume 600" << 2068 * KB;
        QTest::newRow("large sectors") << "-F 12 -S 4096 -s 1 -f 1 volume 1024" << 2 * MB;
        QTest::newRow("long sector count") << "-F 12 -S 512 -s 4 -R 4 volume 1024" << 33 * MB;
    }

    void theirVolumesStaySound()
    {
        QFETCH(const QString, options);
        QFETCH(const qint64, size);
        QFile::remove(m_folder.filePath("volume"));
        run("mkfs.fat", QStringList{"-C", "-n", "BOARD"} + options.split(' '));
        mtool("mmd", {"::empty", "::A folder", "::A folder/sub"});

        QRandomGenerator random(static_cast<quint32>(size));
        const QDateTime time(QDate(2024, 2, 29), QTime(23, 59, 58), QTimeZone::utc());
        const QStringList paths{"UPPER.TXT",
                                "lower.txt",
                                "deleted",
                                "A folder/Mixed Case.json",
                                "A folder/sub/日本語",
                                "A folder/thirteen.char",
                                "A folder/" + QString(200, 'x')};
        QList<StoredFile> written;
        for (const QString &path : paths) {
            written.append(
                {path, false, seededBytes(random.bounded(4) * random.bounded(9000), random.generate()), time});
            writeFile(m_folder.filePath("new"), written.last().data);
            QFile file(m_folder.filePath("new"));
            QVERIFY(file.open(QIODevice::ReadWrite) && file.setFileTime(time, QFile::FileModificationTime));
            mtool("mcopy", {"-m", "new", "::" + path});
        }
        mtool("mdel", {"::" + written.takeAt(2).path});
        mtool("mattrib", {"+r", "+s", "-a", "::lower.txt"});

        const auto contents = fat::format().open(readFile(m_folder.filePath("volume"), 4 * MB));
        QCOMPARE(contents->files().size(), written.size() + 3);
        for (const StoredFile &file : std::as_const(written))
            QVERIFY2(contents->files().contains(file), qPrintable(file.path));
        const QString before = listing();
        QVERIFY(before.contains("BOARD"));
        judge(*contents, size, before);
        judge(*contents, contents->minimumSize(), before);
    }
};

ESPARTED_TEST(FatToolsTest)
#include "fat_tools_test.moc"
