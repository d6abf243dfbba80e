#include "model/support/files.h"
#include "model/table/numbers.h"
#include "model/table/rules/fixes.h"
#include "tests/model/table/samples.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

using namespace esparted;
using namespace esparted::test;

namespace {

enum class FixOffer { None, Offered };

struct TypicalCase {
    QString code;
    int line = 0;
    FixOffer remedy = FixOffer::None;
    QByteArray csv;
    TableSettings settings;
};

QList<TypicalCase> typicalCases()
{
    const QByteArray base = "nvs,data,nvs,0x9000,16K\nf,app,factory,0x10000,1M\n";
    const QByteArray ota = base + "o,data,ota,,8K\n";
    QByteArray crowded = base;
    for (int row = 0; row < 93; ++row)
        crowded += "p" + QByteArray::number(row) + ",data,fat,,4K\n";
    const auto withApp = [](qint64 size) { return TableSettings{.flashSize = 4 * MB, .app = BuiltBinary{"a", size}}; };
    using enum FixOffer;
    return {
        {"bad-row", 3, None, base + "some words"},
        {"ota-no-slot", 3, None, ota},
        {"spiffs-too-large", 3, None, base + "a,data,spiffs,,16M"},
        {"arduino-fs-label", 3, None, base + "a,data,spiffs,,1M", {.profile = Profile::Arduino}},
        {"arduino-fs-label", 3, None, base + "spiffs,data,fat,,1M", {.profile = Profile::Arduino}},
        {"idf-spelling", 1, Offered, "\xef\xbb\xbf" + base, {.idfVersion = QVersionNumber(5, 4)}},
        {"bad-row", 1, None, "Name,Offset,Size,Type,SubType\n" + base},
        {"unknown-type", 3, Offered, base + "a,dta,fat,,4K"},
        {"unknown-type", 3, None, base + "a,files,fat,,4K"},
        {"unknown-subtype", 3, Offered, base + "a,data,fatfs,,4K"},
        {"bad-number", 3, None, base + "a,data,fat,,1.1M"},
        {"missing-field", 3, None, base + "a,data,fat"},
        {"unknown-flag", 3, None, base + "a,data,fat,,4K,hidden"},
        {"unknown-variable", 3, None, base + "a,data,fat,,$ESPARTED_UNSET"},
        {"bootloader-offset-unknown", 3, None, base + "a,bootloader,ota,,"},
        {"bad-name", 3, Offered, base + "a,b;data;fat;;4K"},
        {"out-of-order", 3, Offered, base + "a,data,fat,0xd000,4K"},
        {"overlap", 3, Offered, base + "a,data,fat,1M,4K"},
        {"overlap", 1, Offered, base, {.tableOffset = 0xa000}},
        {"misaligned-offset", 3, Offered, base + "a,app,test,0x112000,1M"},
        {"misaligned-size", 3, Offered, base + "a,app,test,,1000000"},
        {"misaligned-size", 3, Offered, base + "a,app,test,,68K", {.secureBoot = SecureBoot::V1}},
        {"duplicate-name", 3, Offered, base + "f,data,fat,,4K"},
        {"otadata-size", 3, Offered, base + "o,data,ota,,4K"},
        {"otadata-duplicate", 4, Offered, ota + "p,data,ota,,8K"},
        {"readonly-not-allowed", 3, Offered, base + "a,data,coredump,,64K,readonly"},
        {"nvs-too-small", 3, Offered, base + "a,data,nvs,,8K"},
        {"out-of-range", 3, None, base + "a,data,fat,,0x100001000"},
        {"out-of-range", 3, None, base + "a,data,fat,,-1M"},
        {"exceeds-flash", 3, Offered, base + "a,data,fat,,1M", {.flashSize = 2 * MB}},
        {"exceeds-flash", 3, Offered, base + "a,data,fat,0xfffff000,1M"},
        {"too-many-entries", 95, None, crowded},
        {"bad-table-offset", 0, None, base, {.tableOffset = 0x7800}},
        {"app-too-large", 2, Offered, base, withApp(MB + 1)},
        {"bootloader-too-large",
         0,
         Offered,
         base,
         {.chip = chipNamed("esp32"), .bootloader = BuiltBinary{"b", 0x7001}}},
        {"idf-spelling", 3, Offered, base + "a,data,fat,,4KB"},
        {"keyword-too-new", 3, Offered, base + "a,data,littlefs,,64K", {.idfVersion = QVersionNumber(5, 1, 4)}},
        {"name-too-long", 3, Offered, base + "äääääääää,data,fat,,4K"},
        {"name-collision", 4, Offered, base + "sixteen_letters_a,data,fat,,4K\nsixteen_letters_b,data,fat,,4K"},
        {"odd-name", 3, Offered, base + "\"a\",data,fat,,4K"},
        {"empty-partition", 3, Offered, base + "a,data,fat,,0"},
        {"partial-sector", 3, Offered, base + "a,data,fat,,1000000"},
        {"unknown-flag-bits", 3, None, base + "a,data,fat,,4K,, # unknown flag bits 0x10"},
        {"ignored-flag", 3, Offered, base + "a,data,fat,,4K,encrypted,readonly"},
        {"no-app", 0, Offered, "nvs,data,nvs,,16K"},
        {"otadata-missing", 3, Offered, base + "a,app,ota_0,,1M"},
        {"ota-slot-gap", 4, Offered, ota + "a,app,ota_1,,1M"},
        {"ota-slots-unequal", 5, Offered, ota + "a,app,ota_0,,1M\nb,app,ota_1,,512K"},
        {"ota-slot-duplicate", 5, Offered, ota + "a,app,ota_0,,1M\nb,app,ota_0,,1M"},
        {"no-default-nvs", 1, Offered, "store" + base.mid(3)},
        {"nvs-encrypted-flag", 3, Offered, base + "a,data,nvs,,16K,encrypted"},
        {"app-above-16mb", 3, None, base + "a,app,test,16M,1M"},
        {"app-fits-some", 3, Offered, base + "a,app,test,,512K", withApp(600 * KB)},
        {"arduino-fixed-offset", 1, Offered, "nvs,data,nvs,,24K\nf,app,factory,,1M", {.profile = Profile::Arduino}},
        {"name-mismatch", 3, None, base + "ota_0,data,fat,,4K"},
        {"app-nearly-full", 2, None, base, withApp(MB - KB)},
        {"unused-space", 0, Offered, base, {.flashSize = 4 * MB}},
    };
}

/// The severity of each code, as problems.h declares it.
QMap<QString, QString> declaredCodes()
{
    const QString header = readFile(ESPARTED_SOURCE_DIR "/model/table/problems.h", maxTextBytes);
    QMap<QString, QString> codes;
    for (const auto &match : QRegularExpression(R"re(\{"([\w-]+)",\s*Severity::(\w+))re").globalMatch(header))
        codes.insert(match.captured(1), match.captured(2).toLower());
    return codes;
}

bool hasDiagnostic(const Table &table, const Diagnostic &wanted)
{
    return std::ranges::any_of(table.diagnostics, [&](const Diagnostic &other) {
        return other.problem == wanted.problem && other.rowId == wanted.rowId && other.field == wanted.field;
    });
}

} // namespace

class DiagnosticsTest : public QObject {
    Q_OBJECT

private slots:
    void commonMistakes_data()
    {
        QTest::addColumn<QJsonObject>("sample");
        for (const auto &sample : jsonFixture("checks.json").array())
            QTest::newRow(qPrintable(sample.toObject()["name"].toString())) << sample.toObject();
    }

    void commonMistakes()
    {
        QFETCH(const QJsonObject, sample);
        const QString option = sample["args"][0].toString();
        TableSettings settings{.secureBoot = option == "--secure=v1" ? SecureBoot::V1 : SecureBoot::Off,
                               .profile = option == "--profile=arduino" ? Profile::Arduino : Profile::Idf};
        if (option.startsWith("--offset"))
            settings.tableOffset = requireNumber(option.section('=', 1), option);
        if (option.startsWith("--flash-size"))
            settings.flashSize = requireNumber(option.section('=', 1), option);
        const Table table = checkDesign(designFrom(sample["csv"].toString().toUtf8(), settings));
        QCOMPARE(table.hasErrors(), !sample["idf_accepts"].toBool());
        if (sample["code"].isNull())
            QCOMPARE(codesOf(table, Severity::Warning), "");
        else
            QVERIFY(codesOf(table, sample["severity"] == "error" ? Severity::Error : Severity::Warning)
                        .contains(sample["code"].toString()));
    }

    void typicalCase_data()
    {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const TypicalCase &sample : typicalCases()) {
            QTest::addRow("%d %s", index, qPrintable(sample.code)) << index;
            ++index;
        }
    }

    void typicalCase()
    {
        QFETCH(const int, index);
        const TypicalCase sample = typicalCases().at(index);
        const Design design = designFrom(sample.csv, sample.settings);
        const Table table = checkDesign(design);
        const auto found = std::ranges::find(table.diagnostics, sample.code, &Diagnostic::code);
        QVERIFY2(found != table.diagnostics.end(), qPrintable(codesOf(table, Severity::Note)));
        QCOMPARE(found->line, sample.line);
        QCOMPARE(codesOf(table), found->severity() == Severity::Error ? sample.code : QString());

        const std::optional<Fix> fix = fixFor(design, table, *found);
        QCOMPARE(fix.has_value(), sample.remedy == FixOffer::Offered);
        if (fix) {
            const Table after = checkDesign(fix->result);
            QCOMPARE(codesOf(after), "");
            QVERIFY(!codesOf(after, Severity::Note).split(' ').contains(sample.code));
        }
    }

    void everyCodeIsTestedAndDocumented()
    {
        const QString manual = readFile(ESPARTED_SOURCE_DIR "/docs/diagnostics.md", maxTextBytes);
        const QList<TypicalCase> cases = typicalCases();
        const QMap<QString, QString> codes = declaredCodes();
        QCOMPARE(manual.count("\n| `"), codes.size());
        for (const auto &[code, severity] : codes.asKeyValueRange()) {
            QVERIFY2(manual.contains(QString("\n| `%1` | %2 |").arg(code, severity)), qPrintable(code));
            QVERIFY2(std::ranges::count(cases, code, &TypicalCase::code) > 0, qPrintable(code));
        }
    }

    void aDecimalCommaBetweenSemicolonsIsRead()
    {
        QCOMPARE(checkDesign(designFrom("f;app;factory;;1,25M")).rows[0].partition.size, 1280 * KB);
        QCOMPARE(codesOf(checkDesign(designFrom("f;app;factory;;1,024K"))), "bad-number");
    }

    void reportsAllProblemsAtOnce()
    {
        const Table table = checkDesign(designFrom("a,data,what,010,4K,odd\nb,app,factory,0x12000,5000\n"));
        QCOMPARE(codesOf(table), "unknown-subtype bad-number unknown-flag misaligned-offset misaligned-size");
        QCOMPARE(table.diagnostics[1].field, Field::Offset);
    }

    void soundOdditiesStayQuiet()
    {
        const auto codes = [](const QByteArray &csv) { return codesOf(checkDesign(designFrom(csv)), Severity::Note); };
        QCOMPARE(codes("f,app,factory,,1M\nzb_fct,data,fat,,1K"), "");
        QCOMPARE(codes("f,app,factory,,1M\nfiles,data,fat,,1024"), "partial-sector");
        QCOMPARE(codes("a,app,ota_0,,1M\nspiffs,data,littlefs,,1M"), "");
        QCOMPARE(codes("mfg_nvs,data,nvs,,64K"), "no-app");
    }

    void joiningFlagsKeepsBoth()
    {
        const Design design = designFrom("a,data,fat,,4K,encrypted,readonly,# why");
        QCOMPARE(withSeventhColumnFlags(design, 1).text.plain(), "a,data,fat,,4K,encrypted:readonly, # why");
    }

    void everyFixRemovesItsDiagnosticAndAddsNoError()
    {
        QRandomGenerator random(8);
        const QList<std::pair<Field, QString>> slips{{Field::Name, "nvs"},  {Field::Subtype, "0"},
                                                     {Field::Size, "5000"}, {Field::Offset, "0x11000"},
                                                     {Field::Size, "3M"},   {Field::Size, "0"}};
        int offered = 0;
        for (int round = 0; round < 100; ++round) {
            Design design = randomDesign(random);
            const auto [field, value] = oneOf(random, slips);
            design = withTypedCell(design, oneOf(random, checkDesign(design).rows).partition.id, field, value);
            const Table table = checkDesign(design);
            for (const Diagnostic &diagnostic : table.diagnostics) {
                const std::optional<Fix> fix = fixFor(design, table, diagnostic);
                if (!fix)
                    continue;
                const Table after = checkDesign(fix->result);
                QVERIFY(!hasDiagnostic(after, diagnostic));
                for (const Diagnostic &left : after.diagnostics)
                    QVERIFY(left.severity() != Severity::Error || hasDiagnostic(table, left));
                ++offered;
            }
        }
        QVERIFY(offered > 200);
    }
};

ESPARTED_TEST(DiagnosticsTest)
#include "diagnostics_test.moc"
