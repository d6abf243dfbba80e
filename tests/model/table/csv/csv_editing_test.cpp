#include "model/table/csv/csv_writer.h"
#include "model/table/csv/spelling.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class CsvEditingTest : public QObject {
    Q_OBJECT

    static QString edited(const QByteArray &line, Field field, const QString &typed)
    {
        return withTypedCell(designFrom(line), 1, field, typed).text.plain();
    }

    static void changeAtRandom(QRandomGenerator &random, Partitions &partitions)
    {
        const qsizetype index = random.bounded(partitions.size());
        Partition &partition = partitions[index];
        const int change = random.bounded(7);
        if (change == 0) {
            partitions.move(index, random.bounded(partitions.size()));
        } else if (change == 1 && partitions.size() > 1) {
            partitions.removeAt(index);
        } else if (change == 2) {
            partitions.insert(index, Partition{"new", type::data, subtype::fat, MB, 8 * KB, random.generate()});
        } else if (change == 3) {
            partitions.append(Partition(partition));
        } else if (change == 4) {
            partition.type = type::firstCustom;
            partition.name = oneOf<QString>(random, {"a;b", "x|app|y", "a#b", "größe", "a\"b", "two words"});
        } else if (change == 5) {
            partition.flags = oneOf<quint32>(random, {0, 1, 2, 3, 0x10, 0x80000001});
        } else if (!partition.isPrimary()) {
            (random.bounded(2) == 0 ? partition.offset : partition.size) += random.bounded(1, 40) * KB;
        }
    }

private slots:
    void keepsColumnsAndRemarks()
    {
        QCOMPARE(edited("nvs,    data, nvs, , 24K, ,# keep", Field::Name, "store"),
                 "store,  data, nvs, , 24K, ,# keep");
        QCOMPARE(edited("nvs, data, nvs, , 24K", Field::Flags, "Readonly"), "nvs, data, nvs, , 24K, readonly");
        QCOMPARE(edited("a;data;fat;;24K", Field::Size, "1.5 MB"), "a;data;fat;;1536K");
        QCOMPARE(edited("a,data,fat,,1M", Field::Type, "app"), "a,app,factory,,1M");
    }

    void oneEditChangesOneLine()
    {
        QRandomGenerator random(3);
        const QList<std::pair<Field, QString>> edits{{Field::Name, "renamed"},    {Field::Subtype, "0x77"},
                                                     {Field::Offset, "0x700000"}, {Field::Offset, ""},
                                                     {Field::Size, "68K"},        {Field::Flags, "encrypted"}};
        for (int round = 0; round < 200; ++round) {
            const Design before = randomDesign(random);
            const Row row = oneOf(random, checkDesign(before).rows);
            const auto [field, value] = oneOf(random, edits);
            Design after = withTypedCell(before, row.partition.id, field, value);
            const Table table = checkDesign(after);
            QCOMPARE(table.rows.value(table.indexOf(row.partition.id)).cell(field), value);
            after.text.lines[row.line - 1].text = before.text.lines[row.line - 1].text;
            QCOMPARE(encodeCsv(after.text), encodeCsv(before.text));
        }
    }

    void resolvesToTheWantedPartitions()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 300; ++round) {
            const Design before = randomDesign(random);
            Partitions wanted = checkDesign(before).partitions();
            QVERIFY(withPartitions(before, wanted) == before);
            for (int count = random.bounded(1, 5); count > 0; --count)
                changeAtRandom(random, wanted);
            const QByteArray saved = encodeCsv(withPartitions(before, wanted).text);
            const Partitions found = checkDesign(designFrom(saved, before.settings)).partitions();
            QVERIFY2(withoutIds(found) == withoutIds(wanted), qPrintable(outline(wanted) + '\n' + saved));
        }
    }

    void pinningAndRespellingMoveNothing()
    {
        QRandomGenerator random(5);
        for (int round = 0; round < 60; ++round) {
            const Design design = randomDesign(random);
            const Partitions partitions = checkDesign(design).partitions();
            const Table pinned = checkDesign(withPinnedOffsets(design));
            QCOMPARE(pinned.partitions(), partitions);
            QVERIFY(layoutOf(pinned).floating.isEmpty());
            const Table unpinned = checkDesign(withUnpinnedOffsets(withPinnedOffsets(design)));
            QCOMPARE(unpinned.partitions(), partitions);
            QVERIFY(layoutOf(unpinned).floating.contains(named(partitions, "factory").id));
            const Table spelled = checkDesign({respelled(design), design.settings});
            QCOMPARE(spelled.partitions(), partitions);
            QVERIFY(!codesOf(spelled, Severity::Warning).contains("idf-spelling"));
        }
    }

    void retypingKeepsIdentitiesAndEndings()
    {
        const CsvText before = decodeCsv("a,data,fat,,8K\r\nb,data,fat,,12K\r\n");
        const CsvText after = retyped(before, "c,data,nvs,,1M\nrenamed,data,fat,,12K\na,data,fat,,16K\n");
        QCOMPARE(QList({after.lines[0].id, after.lines[1].id, after.lines[2].id}), QList({3, 2, 1}));
        QCOMPARE(encodeCsv(after).count("\r\n"), 3);
    }

    void aNameStaysOneFieldOrIsRefused()
    {
        for (const QString name : {"a,b", "a\nb", "a\rb", "#a", "$HOME", "a${HOME}", "\x1b[2J", "a\u2028b"}) {
            VERIFY_FAILS(Invalid, "cannot hold", edited("a,data,fat,,8K", Field::Name, name));
            const Partitions fromBinary{{name, type::data, subtype::fat, MB, MB}};
            VERIFY_FAILS(Invalid, "cannot hold", idfCsv(fromBinary, {}));
            QVERIFY(codesOf(checkPartitions(fromBinary, {}), Severity::Warning).contains("odd-name"));
            const Table table = checkDesign(designFrom(encodeCsv(designOf(fromBinary, {}).text)));
            QCOMPARE(table.rows.size(), 1);
            QCOMPARE(table.rows[0].partition.range(), fromBinary[0].range());
        }
        for (const QString name : {"a#b", "<b>&amp;", "%1%2", "a;app;b", "=1+1"}) {
            for (const QByteArray line : {"a,data,fat,,8K", "a;data;fat;;8K"}) {
                const Table table = checkDesign(designFrom(edited(line, Field::Name, name).toUtf8()));
                QCOMPARE(outline(table.partitions()), name + "@36+8");
            }
        }
    }

    void otherCellsStayOneField()
    {
        for (const QString typed : {"8K,x", "8K # c", "8K // c", "8K\nb"})
            VERIFY_FAILS(Invalid, "one field", edited("a,data,fat,,8K,encrypted", Field::Size, typed));
        VERIFY_FAILS(Invalid, "fraction or thousands", edited("a,data,fat,,8K", Field::Size, "1,5M"));
        VERIFY_FAILS(Invalid, "one field", edited("a,dta,fat,,8K", Field::Name, "x;app;y"));
    }
};

ESPARTED_TEST(CsvEditingTest)
#include "csv_editing_test.moc"
