#include "model/editor/disk_watcher.h"
#include "model/editor/recovery.h"
#include "model/editor/row_editing.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_edit.h"
#include "tests/app/gui/gui_support.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QSignalSpy>

using namespace esparted;
using namespace esparted::test;

class DocumentTest : public QObject {
    Q_OBJECT

    QString put(const QString &name, const QByteArray &bytes) const
    {
        QDir().mkpath(QFileInfo(m_folder->filePath(name)).path());
        writeFile(m_folder->filePath(name), bytes);
        return m_folder->filePath(name);
    }

    static void type(Document &document, const QString &name, Field field, const QString &text)
    {
        document.change("edit", withTypedCell(document.design(), named(document, name).id, field, text));
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void openAndSaveGivesTheSameBytes()
    {
        const QJsonArray cases = jsonFixture("typed.json").array();
        QVERIFY(!cases.isEmpty());
        for (const auto &entry : cases) {
            const QByteArray bytes = QByteArray::fromHex(entry.toObject()["hex"].toString().toLatin1());
            Document document;
            document.open(put("in.csv", bytes));
            document.saveAs(m_folder->filePath("out.csv"));
            QCOMPARE(readFile(m_folder->filePath("out.csv"), MB), bytes);
        }
    }

    void anEditedBinaryKeepsUnknownFlagsAndItsMd5Form()
    {
        const Partitions entries{{"nvs", type::data, subtype::nvs, 0x9000, 24 * KB, 0x80},
                                 {"factory", type::app, subtype::factory, 0x10000, MB}};
        Document document;
        document.open(put("table.bin", encodeTable(entries, false)));
        type(document, "nvs", Field::Flags, "readonly");
        document.saveAs(document.path());
        const BinaryTable saved = decodeTable(readFile(document.path(), MB));
        QCOMPARE(saved.partitions[0].flags, 0x80 | readOnlyFlag);
        QVERIFY(!saved.hasMd5);
    }

    void aNameThatNoCsvHoldsIsChangedOpenly()
    {
        const Partitions entries{{"a,b\n", type::app, subtype::factory, 0x10000, MB, 0, 1}};
        Document document;
        document.open(put("table.bin", encodeTable(entries, true)));
        QCOMPARE(document.table().rows.size(), 1);
        QVERIFY(document.renamedRowsNotice().contains("a_b_"));
        QCOMPARE(document.identifiedWith(entries)[0].id, 1);
    }

    void failuresLoseNothing()
    {
        Document document;
        document.open(put("in.csv", otaCsv));
        type(document, "app0", Field::Size, "3M");
        VERIFY_FAILS(Invalid, "neither CSV", document.open(put("junk.csv", QByteArray("\1\0\2\3\0", 5))));
        VERIFY_FAILS(Io, "Cannot write", document.saveAs(m_folder->filePath("missing/out.csv")));
        VERIFY_FAILS(Invalid, "overlap", document.exportBinary(m_folder->filePath("out.bin")));
        QVERIFY(!QFile::exists(m_folder->filePath("out.bin")));
        QVERIFY(document.isModified());
        QCOMPARE(document.path(), m_folder->filePath("in.csv"));
        QCOMPARE(readFile(document.path(), MB), otaCsv);
    }

    void aFullDiskLeavesTheEditsUnsaved()
    {
        if (!QFile::exists("/dev/full"))
            QSKIP("Needs /dev/full.");
        Document document;
        document.start(designFrom(otaCsv));
        type(document, "storage", Field::Size, "1M");
        VERIFY_FAILS(Io, "Cannot write", document.saveAs("/dev/full"));
        QVERIFY(document.isModified());
    }

    void aRenameKeepsItsIdentityAndANewRowHasNone()
    {
        Document document;
        document.start(designFrom(otaCsv));
        const Partitions onBoard = decodeTable(encodeTable(document.table().partitions(), true)).partitions;
        type(document, "storage", Field::Name, "files");
        addPartition(document, {"storage", type::data, subtype::fat, 0, 64 * KB});
        const Partitions rows = document.identifiedWith(onBoard);
        QCOMPARE(rows[4].name, "files");
        QCOMPARE(rows[4].id, onBoard[4].id);
        QVERIFY(rows[5].id > onBoard.last().id);
    }

    void aChangeOnDiskIsTakenUnlessThereAreEdits()
    {
        Document document;
        const DiskWatcher watcher(document);
        const QSignalSpy conflicts(&watcher, &DiskWatcher::conflicted);
        document.open(put("in.csv", otaCsv));
        put("in.csv", QByteArray(otaCsv).replace("0x80000", "64K"));
        QTRY_COMPARE(named(document, "storage").size, 64 * KB);
        QVERIFY(!document.isModified());

        type(document, "storage", Field::Size, "128K");
        put("in.csv", otaCsv);
        QTRY_VERIFY(!conflicts.isEmpty());
        QCOMPARE(named(document, "storage").size, 128 * KB);
        document.reload();
        document.undoStack()->undo();
        QCOMPARE(named(document, "storage").size, 128 * KB);
    }

    void aProjectsFirstBuildIsNoticed()
    {
        put("sdkconfig", "CONFIG_PARTITION_TABLE_CUSTOM=y\nCONFIG_ESPTOOLPY_FLASHSIZE_8MB=y\n");
        put("CMakeLists.txt", "project(weather)\n");
        put("partitions.csv", otaCsv);
        Document document;
        const DiskWatcher watcher(document);
        document.open(m_folder->path());
        QCOMPARE(document.design().settings.flashSize, 8 * MB);
        type(document, "storage", Field::Size, "128K");
        put("build/weather.bin", fixture("images/app_esp32c3.bin.gz"));
        QTRY_COMPARE(document.usedBytes(named(document, "app0")), 70112);
        QCOMPARE(named(document, "storage").size, 128 * KB);
    }

    void aSketchsFirstTableIsNoticed()
    {
        put("blink.ino", "");
        Document document;
        const DiskWatcher watcher(document);
        document.open(m_folder->path());
        QVERIFY(document.project()->tablePath.isEmpty());
        document.saveAs(m_folder->filePath("partitions.csv"));
        QTRY_COMPARE(document.project()->tablePath, document.path());
    }

    void editsSurviveACrashAndNotAnOrderlyEnd()
    {
        const QDir drafts(userDataFolder("drafts"));
        QByteArray leftByCrash;
        {
            Document document;
            Recovery recovery(document);
            document.open(put("in.csv", otaCsv));
            type(document, "storage", Field::Size, "128K");
            recovery.saveNow();
            leftByCrash = readFile(drafts.entryInfoList({"*.json"}).value(0).filePath(), MB);
            Document other;
            QVERIFY(!Recovery(other).recoverAbandoned());
        }
        Document document;
        Recovery recovery(document);
        QVERIFY(!recovery.recoverAbandoned());
        writeFile(drafts.filePath("crashed.json"), leftByCrash);
        QVERIFY(!recovery.recoverAbandoned("another.csv"));
        QVERIFY(recovery.recoverAbandoned());
        QCOMPARE(named(document, "storage").size, 128 * KB);
        QCOMPARE(document.path(), m_folder->filePath("in.csv"));
        document.undoStack()->undo();
        QCOMPARE(encodeCsv(document.design().text), otaCsv);
    }

    void draftsOfVersionOneOpen()
    {
        const Draft draft = decodeDraft(fixture("formats/draft-1.json"));
        QCOMPARE(draft.design.text.plain(), "nvs,data,nvs,,24K\n");
        QCOMPARE(draft.design.settings.chip, chipNamed("esp32c3"));
        QCOMPARE(draft.design.settings.tableOffset, 0xa000);
        QCOMPARE(draft.design.settings.extraSubtypes.value(0).value, 0x40);
        QVERIFY(decodeDraft(encodeDraft(draft)).design == draft.design);
        VERIFY_FAILS(Invalid, "later version", decodeDraft(R"({"version": 2, "text_base64": ""})"));
    }
};

ESPARTED_TEST(DocumentTest)
#include "document_test.moc"
