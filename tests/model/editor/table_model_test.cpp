#include "model/editor/partition_table_model.h"
#include "model/editor/row_editing.h"
#include "model/table/layout/drag.h"
#include "model/table/layout/layout_commands.h"
#include "tests/app/gui/gui_support.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QRandomGenerator>
#include <QSignalSpy>

using namespace esparted;
using namespace esparted::test;

class TableModelTest : public QObject {
    Q_OBJECT
    using Model = PartitionTableModel;

    static void changeAtRandom(Document &document, Model &model, QRandomGenerator &random)
    {
        const QStringList typed{"64K", "1.5M", "0x20000", "", "app", "data", "nvs", "junk", "-3M", "a,b"};
        const int row = random.bounded(qMax(1, model.rowCount()));
        const int id = model.partitionAt(row).id;
        document.setCurrentId(id);
        switch (random.bounded(7)) {
        case 0:
            model.setData(model.index(row, random.bounded(5)), typed[random.bounded(int(typed.size()))], Qt::EditRole);
            break;
        case 1:
            model.setData(model.index(row, Model::Encrypted), Qt::Checked, Qt::CheckStateRole);
            break;
        case 2:
            addPartition(document, partitionTemplates(document.table())[random.bounded(10)].partition);
            break;
        case 3:
            removeRows(document, {id});
            break;
        case 4:
            pasteRows(document, copiedRows(document, {id}));
            break;
        case 5:
            document.changeLayout("reorder", reordered(document.layout(), id, 1));
            break;
        default:
            document.changeLayout(
                "drag",
                drag(document.layout(), {Grip::Kind(random.bounded(4)), id}, random.bounded(int(4 * MB))).layout);
        }
    }

private slots:
    void undoingEverythingRestoresTheBytes()
    {
        for (quint32 seed = 1; seed <= 12; ++seed) {
            Document document;
            document.start(designFrom(otaCsv));
            Model model(document);
            const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
            QRandomGenerator random(seed);
            for (int step = 0; step < 12; ++step) {
                const Design before = document.design();
                if (failureOf([&] { changeAtRandom(document, model, random); }))
                    QVERIFY(document.design() == before);
            }
            const QByteArray last = encodeCsv(document.design().text);
            QVERIFY(document.undoStack()->count() > 0);
            document.undoStack()->setIndex(0);
            QCOMPARE(encodeCsv(document.design().text), otaCsv);
            QVERIFY(!document.isModified());
            document.undoStack()->setIndex(document.undoStack()->count());
            QCOMPARE(encodeCsv(document.design().text), last);
        }
    }

    void anEditChangesOnlyItsCellInIdfSpelling()
    {
        Document document;
        document.start(designFrom(otaCsv));
        Model model(document);
        QVERIFY(model.setData(model.index(4, Model::Size), "1.5 MB", Qt::EditRole));
        QCOMPARE(encodeCsv(document.design().text), QByteArray(otaCsv).replace("0x80000", "1536K"));
        QVERIFY(model.setData(model.index(4, Model::Size), "1536K", Qt::EditRole));
        QCOMPARE(document.undoStack()->count(), 1);
    }

    void automaticOffsetsAreShownAsSuch()
    {
        Document document;
        document.start(designFrom("nvs,data,nvs,,24K\nfactory,app,factory,,1M\n"));
        const Model model(document);
        QCOMPARE(model.index(1, Model::Offset).data().toString(), "(0x10000)");
        QVERIFY(model.index(1, Model::Offset).data(Model::DerivedRole).toBool());
        QCOMPARE(model.index(1, Model::Offset).data(Qt::EditRole).toString(), "");
    }

    void aBadCellIsMarkedWithItsReason()
    {
        Document document;
        document.start(designFrom("<b>x,app,factory,0x12000,1M\n"));
        const Model model(document);
        QCOMPARE(model.index(0, Model::Offset).data(Model::SeverityRole).toInt(), int(Severity::Error));
        QVERIFY(!model.index(0, Model::Size).data(Model::SeverityRole).isValid());
        const QString tip = model.index(0, Model::Offset).data(Qt::ToolTipRole).toString();
        QVERIFY2(tip.contains("&lt;b&gt;x") && tip.contains("0x20000"), qPrintable(tip));
    }

    void aNameThatWouldBreakTheFileIsRefused()
    {
        Document document;
        document.start(designFrom(otaCsv));
        Model model(document);
        const QSignalSpy refusals(&model, &Model::refused);
        for (const char *name : {"a,b", "a\nb", "#a", "$HOME", "a\x1b[2J"})
            QVERIFY(!model.setData(model.index(0, Model::Name), name, Qt::EditRole));
        QCOMPARE(refusals.size(), 5);
        QVERIFY(!document.isModified());
    }

    void addingUsesFreeSpaceAndMovesNothing()
    {
        Document document;
        document.start(designFrom(otaCsv));
        const Partitions before = document.table().partitions();
        duplicateRows(document, {named(document, "app1").id});
        const Partition added = named(document, "app2");
        QCOMPARE(added.subtype, subtype::ota0 + 2);
        QCOMPARE(added.offset, 0x290000);
        QCOMPARE(document.currentId(), added.id);
        QVERIFY(document.table().partitions().first(5) == before);
    }

    void removingLeavesAutomaticRowsWhereTheyAre()
    {
        Document document;
        document.start(designFrom("nvs,data,nvs,,24K\na,app,factory,,1M\nb,data,fat,,1M\n"));
        removeRows(document, {named(document, "a").id});
        QCOMPARE(named(document, "b").offset, 0x110000);
    }

    void cutAndPasteGivesThePlaceBack()
    {
        Document document;
        document.start(designFrom(otaCsv));
        const Partition app = named(document, "app0");
        const QString copied = copiedRows(document, {app.id});
        removeRows(document, {app.id});
        pasteRows(document, copied);
        QVERIFY(named(document, "app0").range() == app.range());
        QCOMPARE(codesOf(document), QStringList());
        VERIFY_FAILS(Invalid, "clipboard", pasteRows(document, "hello"));
    }
};

ESPARTED_TEST(TableModelTest)
#include "table_model_test.moc"
