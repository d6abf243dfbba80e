#include "model/support/bytes.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/system_files.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryDir>

#include <thread>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace esparted;

class SupportTest : public QObject {
    Q_OBJECT

private slots:
    void readsOutOfBoundsFail()
    {
        const QByteArray bytes("\x01\x02\x03\x04");
        QCOMPARE(readU32(bytes, 0), 0x04030201U);
        VERIFY_FAILS(Invalid, "past its end", readU32(bytes, 1));
        VERIFY_FAILS(Invalid, "past its end", slice(bytes, -1, 2));
        VERIFY_FAILS(Invalid, "past its end", slice(bytes, 2, std::numeric_limits<qint64>::max()));
    }

    void sha256AgreesWithQtAroundItsBlockSize()
    {
        for (const int size : {0, 1, 55, 56, 63, 64, 65, 100000}) {
            const QByteArray bytes = test::seededBytes(size, 1);
            QCOMPARE(sha256Of(bytes), QCryptographicHash::hash(bytes, QCryptographicHash::Sha256));
        }
    }

    void sentencesAreSpacedAsTheirScriptWants()
    {
        QCOMPARE(sentences("One.", "Two."), "One. Two.");
        QCOMPARE(sentences("一。", "二。"), "一。二。");
        QCOMPARE(sentences({}, "Two.") + sentences("One.", {}), "Two.One.");
    }

    void erasedMeansEveryByte()
    {
        QVERIFY(isErased(erased(9)));
        QVERIFY(!isErased(erased(8) + '\x7f'));
        QVERIFY(!isErased(QByteArray(8, '\0')));
    }

    void sizesAreSpelledForEachReader()
    {
        QCOMPARE(sizeForJson(1920 * KB), "1920KB");
        QCOMPARE(sizeForCsv(2 * MB), "2M");
        QCOMPARE(sizeForCsv(1000), "0x3e8");
        QCOMPARE(sizeForPeople(1280 * KB), "1.25 MB");
        QCOMPARE(sizeForPeople(1152 * KB), "1152 KB");
        QCOMPARE(sizeForPeople(1984 * KB), "1984 KB");
    }

    void namesCannotSteerATerminal()
    {
        QCOMPARE(plainText(QString("a\x1b[2J\n") + QChar(0x202e) + "ü"), "a\\x1b[2J\\x0a\\u202eü");
    }

    void filesPastTheLimitAreRefused()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a"), QByteArray(2 * KB, 'a'));
        QCOMPARE(readFile(folder.filePath("a"), 2 * KB).size(), 2 * KB);
        VERIFY_FAILS(Invalid, "limit of 1 KB", readFile(folder.filePath("a"), KB));
        VERIFY_FAILS(Invalid, "does not exist", readFile(folder.filePath("b"), KB));
        VERIFY_FAILS(Invalid, "is a folder", readFile(folder.path(), KB));
    }

    void aFailedWriteLeavesNothing()
    {
        const QTemporaryDir folder;
        VERIFY_FAILS(Io, "Cannot write", writeFile(folder.filePath("missing/a"), "text"));
        VERIFY_FAILS(Io, "Cannot write", writeFile(folder.path(), "text"));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

#ifdef Q_OS_UNIX
    void aReplacedFileKeepsItsPermissionsAndLinks()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a");
        writeFile(path, "old", Access::OwnerOnly);
        writeFile(path, "new");
        QCOMPARE(readFile(path, KB), "new");
        QVERIFY(!QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        QVERIFY(QFile::link(path, folder.filePath("link")));
        writeFile(folder.filePath("link"), "newer");
        QCOMPARE(readFile(path, KB), "newer");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), (QStringList{"a", "link"}));
    }

    void aFullDiskLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a");
        writeFile(path, "old");
        {
            rlimit usual{};
            QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::signal(SIGXFSZ, handler);
            });
            const rlimit tight{MB, usual.rlim_max};
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
            VERIFY_FAILS(Io, "free space", writeFile(path, erased(MB + 1)));
        }
        QCOMPARE(readFile(path, KB), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"a"});
    }
#endif

#ifdef Q_OS_WIN
    void aHeldFileIsWaitedForAndThenLeftAsItWas()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a");
        writeFile(path, "old");
        QFile holder(path);
        QVERIFY(holder.open(QIODevice::ReadOnly));
        VERIFY_FAILS(Io, "Close the program", writeFile(path, "new"));
        QCOMPARE(readFile(path, KB), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"a"});

        const std::jthread letsGo([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(200));
            holder.close();
        });
        writeFile(path, "new");
        QCOMPARE(readFile(path, KB), "new");
    }

    void aFileHasOnePathInAnyCase()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("Board.bin"), "bytes");
        QVERIFY(storedPath(folder.filePath("bOARD.BIN")).endsWith("/Board.bin"));
        QCOMPARE(storedPath(folder.filePath("Board.bin").toUpper()), storedPath(folder.filePath("Board.bin")));
    }
#endif

    void longPathsWithAnyLettersWork()
    {
        const QTemporaryDir top;
        const QString folder = top.path() + QString("/Größe 分区 " + QString(60, 'x')).repeated(5);
        QVERIFY(QDir().mkpath(folder));
        writeFile(folder + "/ü b", "old");
        writeFile(folder + "/ü b", "new", Access::OwnerOnly);
        QCOMPARE(readFile(storedPath(folder + "/ü b"), KB), "new");
        QCOMPARE(namesInFolder(folder), QStringList{"ü b"});
        VERIFY_FAILS(Io, "Cannot read", namesInFolder(folder + "/absent"));
    }

    void theDataFolderIsTheUsersLocalOneUnlessChosen()
    {
        const QByteArray chosen = qgetenv("ESPARTED_DATA_DIR");
        const auto restore = qScopeGuard([&] { qputenv("ESPARTED_DATA_DIR", chosen); });
        qputenv("ESPARTED_DATA_DIR", "here");
        QCOMPARE(userDataFolder("journals"), QDir::current().filePath("here/journals"));
        qunsetenv("ESPARTED_DATA_DIR");
#if defined(Q_OS_WIN)
        QCOMPARE(userDataFolder("a"), QDir::fromNativeSeparators(qEnvironmentVariable("LOCALAPPDATA")) + "/esparted/a");
#elif defined(Q_OS_LINUX)
        qputenv("XDG_DATA_HOME", "/data");
        QCOMPARE(userDataFolder("a"), "/data/esparted/a");
#endif
    }

    void privateFilesAreTheOwnersAlone()
    {
#ifndef Q_OS_UNIX
        QSKIP("Needs Unix permissions.");
#endif
        const QTemporaryDir folder;
        writeFile(folder.filePath("a"), "old");
        writeFile(folder.filePath("a"), "secret", Access::OwnerOnly);
        QVERIFY(!QFile::permissions(folder.filePath("a")).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
    }
};

ESPARTED_TEST(SupportTest)
#include "support_test.moc"
