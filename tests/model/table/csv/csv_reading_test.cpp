#include "model/support/bytes.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/csv/spelling.h"
#include "model/table/numbers.h"
#include "model/table/table_file.h"
#include "tests/model/table/samples.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

using namespace esparted;
using namespace esparted::test;

class CsvReadingTest : public QObject {
    Q_OBJECT

private slots:
    void savedFormsGiveTheCleanTable_data()
    {
        QTest::addColumn<QJsonObject>("sample");
        for (const auto &sample : jsonFixture("typed.json").array())
            QTest::newRow(qPrintable(sample.toObject()["name"].toString())) << sample.toObject();
    }

    void savedFormsGiveTheCleanTable()
    {
        QFETCH(const QJsonObject, sample);
        const QByteArray bytes = QByteArray::fromHex(sample["hex"].toString().toLatin1());
        const Design design = designFrom(bytes);
        const Table table = checkDesign(design);
        QCOMPARE(encodeCsv(design.text), bytes);
        QCOMPARE(codesOf(table), "");
        QCOMPARE(sha256Of(encodeTable(table.partitions(), true)).toHex(), sample["binary_sha256"].toString());
        QCOMPARE(codesOf(table, Severity::Warning).contains("idf-spelling"), !sample["idf_accepts"].toBool());

        const QByteArray fixed = encodeCsv(respelled(design));
        QCOMPARE(fixed == bytes, sample["idf_accepts"].toBool());
        const Table after = checkDesign(designFrom(fixed));
        QCOMPARE(codesOf(after, Severity::Warning), "");
        QCOMPARE(withoutIds(after.partitions()), withoutIds(table.partitions()));
    }

    void anyTextSavesToTheSameBytes()
    {
        QRandomGenerator random(1);
        const QList<QByteArray> pieces{"nvs",
                                       ",",
                                       "\n",
                                       "\r",
                                       "\r\n",
                                       "\f",
                                       "\xe2\x80\xa8",
                                       "\xef\xbb\xbf",
                                       "\xc3\xa9",
                                       "\xe9",
                                       "\x81",
                                       "\x85",
                                       "\xed\xa0\x80",
                                       "\xf0\x9f\x98\x80",
                                       "#",
                                       " "};
        for (int round = 0; round < 1000; ++round) {
            QByteArray bytes;
            for (int count = random.bounded(20); count > 0; --count)
                bytes += oneOf(random, pieces);
            QCOMPARE(encodeCsv(decodeCsv(bytes)), bytes);
        }
    }

    void readsWideEncodings()
    {
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Utf32BE}) {
            const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(QString(fullTable));
            QCOMPARE(decodeCsv(bytes).plain(), fullTable);
            QCOMPARE(encodeCsv(decodeCsv(bytes)), bytes);
        }
        const QByteArray unmarked = QStringEncoder(QStringConverter::Utf16LE)(QString(fullTable));
        QCOMPARE(codesOf(checkDesign(designFrom(unmarked)), Severity::Warning), "idf-spelling");
    }

    void blamesOnlyTheLineInALegacyCodePage()
    {
        const Table table = checkDesign(designFrom("nvs,data,nvs,,24K\r# Gr\xf6sse\rf,app,factory,,1M\r"));
        QCOMPARE(codesOf(table, Severity::Warning), "idf-spelling");
        QCOMPARE(table.diagnostics[0].line, 2);
    }

    void namesWhatIsNotText()
    {
        VERIFY_FAILS(Invalid, "spreadsheet", decodeCsv(QByteArray("PK\x03\x04\0\0", 6)));
        VERIFY_FAILS(Invalid, "firmware", decodeCsv(fixture("images/app_esp32.bin.gz")));
        VERIFY_FAILS(Invalid, "neither", decodeCsv(QByteArray("\xff\xfex", 3)));
    }

    void limitsTheLines()
    {
        QCOMPARE(decodeTableFile(QByteArray(maxTableLines, '\n'), {}).design.text.lines.size(), maxTableLines);
        VERIFY_FAILS(Invalid, "10000 lines", decodeTableFile(QByteArray(maxTableLines + 1, '\n'), {}));
    }

    void readsNumbers()
    {
        const QList<std::pair<QString, qint64>> strict{{"0x10", 16},      {"0b11", 3},   {"0o17", 15},
                                                       {"1_000", 1000},   {"4 k", 4096}, {"-2M", -2 * MB},
                                                       {"0x10K", 16 * KB}};
        for (const auto &[text, value] : strict)
            QCOMPARE(parseIdfNumber(text), value);
        const QList<std::pair<QString, qint64>> loose{{"24KB", 24 * KB}, {"4 MiB", 4 * MB}, {"1.5M", 1536 * KB},
                                                      {"512B", 512},     {"4096.0", 4096},  {"1.125M", 1152 * KB}};
        for (const auto &[text, value] : loose) {
            QVERIFY(!parseIdfNumber(text));
            QCOMPARE(parseNumber(text), value);
        }
        const QList<std::pair<QString, QString>> unclear{
            {"010", "octal"}, {"1.024K", "thousands"}, {"1,5M", "thousands"}, {"1.1M", "whole"}, {"f000", "prefix"}};
        for (const auto &sample : unclear)
            VERIFY_FAILS(Invalid, sample.second, requireNumber(sample.first, "size"));
        VERIFY_FAILS(Invalid, "between", requireNumber("0x10000000000001000", "size"));
    }

    void resolvesOffsetsAsIdfDoes()
    {
        const TableSettings settings{.tableOffset = 0xa000,
                                     .primaryBootloaderOffset = 0x1000,
                                     .recoveryBootloaderOffset = 3 * MB,
                                     .extraSubtypes = parseExtraSubtypes({"data, mine, 0x40"})};
        const Table table = checkDesign(designFrom("b,bootloader,primary,N/A,N/A\nt,partition_table,primary,,\n"
                                                   "m,data,mine,,5000\nf,app,factory,,-2M\nr,bootloader,recovery,,\n",
                                                   settings));
        QCOMPARE(codesOf(table), "");
        QCOMPARE(outline(table.partitions()), "b@4+36 t@40+4 m@44+4 f@64+1984 r@3072+36");
        QCOMPARE(table.rows[2].partition.subtype, 0x40);
        VERIFY_FAILS(Invalid, "same value", parseExtraSubtypes({"data,mine,0x82"}));
        VERIFY_FAILS(Invalid, "Cannot read", parseExtraSubtypes({"mine"}));
    }

    void expandsVariables()
    {
        qputenv("ESPARTED_TEST_SIZE", "64K");
        const Table table =
            checkDesign(designFrom("a,data,fat,,$ESPARTED_TEST_SIZE\nb,data,fat,,${ESPARTED_TEST_SIZE}"));
        qunsetenv("ESPARTED_TEST_SIZE");
        QCOMPARE(outline(table.partitions()), "a@36+64 b@100+64");
    }

    void aDamagedFirstRowIsNotATitle()
    {
        QCOMPARE(codesOf(checkDesign(designFrom("nvs data nvs 0x9000 24K\nf,app,factory,,1M\n"))), "bad-row");
        QCOMPARE(codesOf(checkDesign(designFrom("\"two\nlines\",data,nvs,,24K\n"))), "bad-row");
    }

    void binariesSurviveTheirText()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 100; ++round) {
            const Design source = randomDesign(random);
            Partitions partitions = checkDesign(source).partitions();
            for (Partition &partition : partitions)
                partition.flags = random.bounded(2) == 0 ? random.generate() : partition.flags;
            const QByteArray bytes = encodeTable(partitions, round % 2 == 0);
            const TableFile file = decodeTableFile(bytes, {});
            QCOMPARE(file.binary.value_or(Partitions()).size(), partitions.size());
            const Table reopened = checkDesign(designFrom(encodeCsv(file.design.text), file.design.settings));
            QCOMPARE(encodeTable(reopened.partitions(), file.design.settings.md5), bytes);
        }
    }

    void slipsInNamesSurviveAndAreReported()
    {
        for (const QString &name : {QChar(QChar::ByteOrderMark) + QString("nvs"), QString("\"nvs\"")}) {
            const QByteArray bytes = encodeTable({{name, type::app, subtype::factory, MB, MB}}, true);
            const Table table = decodeTableFile(bytes, {}).checked();
            QCOMPARE(codesOf(table, Severity::Warning), "odd-name");
            QCOMPARE(encodeTable(checkDesign(designFrom(idfCsv(table.partitions(), {}))).partitions(), true), bytes);
        }
    }

    void namesTheDamageOfABinary()
    {
        const Partitions partitions = layoutFrom(fullTable).partitions;
        VERIFY_FAILS(Invalid, "MD5", decodeTable(encodeTable(partitions, true).replace(12, 1, "m")));
        VERIFY_FAILS(Invalid, "byte 0x20", decodeTable(encodeTable(partitions, false).replace(32, 1, "m")));
        VERIFY_FAILS(Invalid, "end marker", decodeTable(encodeTable(partitions, true).left(100)));
        QCOMPARE(decodeTable(encodeTable(Partitions(95), false)).partitions.size(), 95);
        VERIFY_FAILS(Invalid, "only 94", encodeTable(Partitions(95), true));
        VERIFY_FAILS(Invalid, "32 bits", encodeTable({{.size = addressSpace}}, true));
    }
};

ESPARTED_TEST(CsvReadingTest)
#include "csv_reading_test.moc"
