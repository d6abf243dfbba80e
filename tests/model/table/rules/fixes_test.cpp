#include "model/table/rules/fixes.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

#include <algorithm>

using namespace esparted;
using namespace esparted::test;

class FixesTest : public QObject {
    Q_OBJECT

    static Fix fixOf(const QByteArray &csv, const QString &code)
    {
        const Design design = designFrom(csv, {.flashSize = 4 * MB});
        const Table table = checkDesign(design);
        const auto found = std::ranges::find(table.diagnostics, code, &Diagnostic::code);
        return found == table.diagnostics.end() ? Fix{"no such diagnostic"}
                                                : fixFor(design, table, *found).value_or(Fix());
    }

private slots:
    void nearMisses_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("mended");
        const auto add = [](const char *row, const char *code, const char *mended) {
            QTest::newRow(row) << QString("unknown-") + code << mended;
        };
        add("a,app,ota0,,1M", "subtype", "a,app,ota_0,,1M");
        add("a,app,OTA-1,,1M", "subtype", "a,app,ota_1,,1M");
        add("a,app,app1,,1M", "subtype", "a,app,ota_1,,1M");
        add("a,data,spifs,,1M", "subtype", "a,data,spiffs,,1M");
        add("a,data,little,,1M", "subtype", "a,data,littlefs,,1M");
        add("a,data,otadata,,8K", "subtype", "a,data,ota,,8K");
        add("a,data,phy_init,,4K", "subtype", "a,data,phy,,4K");
        add("a,data,ota_0,,1M", "subtype", "a,app,ota_0,,1M");
        add("a,app,spiffs,,1M", "subtype", "a,data,spiffs,,1M");
        add("a,application,factory,,1M", "type", "a,app,factory,,1M");
        add("a,data,fat,,1M,encrypt", "flag", "a,data,fat,,1M,encrypted");
        add("a,data,fat,,1M,read only", "flag", "a,data,fat,,1M,readonly");
        add("a,data,fat,,1M,ro + encrypted", "flag", "a,data,fat,,1M,encrypted:readonly");
        // Another mistake in the row neither blocks the fix nor is overwritten by it.
        add("a,dta,spifs,,1M", "type", "a,data,spifs,,1M");
        add("a,app,ota0,0x12000,1M", "subtype", "a,app,ota_0,0x12000,1M");
        // These could mean several things, or the opposite.
        add("a,app,ota,,1M", "subtype", "");
        add("a,app,ota_16,,1M", "subtype", "");
        add("a,data,fat,,1M,unencrypted", "flag", "");
        add("a,data,fat,,1M,not encrypted", "flag", "");
        add("a,data,fat,,1M,readwrite", "flag", "");
    }

    void nearMisses()
    {
        QFETCH(const QString, code);
        QFETCH(const QString, mended);
        QCOMPARE(fixOf(QTest::currentDataTag(), code).result.text.plain(), mended);
    }

    void aFixSaysWhoShrinks()
    {
        const QByteArray grown = QByteArray(fullTable).replace("0x10000,  0x140000", "0x10000,  0x180000");
        QCOMPARE(fixOf(grown, "overlap").label, "Reflow (spiffs: 1408 KB → 1152 KB)");
        QCOMPARE(fixOf(grown, "ota-slots-unequal").label, "Make equal (spiffs: 1408 KB → 896 KB)");
        QCOMPARE(fixOf("a,app,factory,64K,1M\nb,data,fat,1M,1M", "overlap").label, "Reflow");
    }

    void aBareSizeInTheFileKeepsItsMeaningUntilItIsFixed()
    {
        QCOMPARE(checkDesign(designFrom("a,data,fat,,64")).rows[0].partition.size, 64);
        QCOMPARE(fixOf("a,data,fat,,64", "partial-sector").result.text.plain(), "a,data,fat,,64K");
    }
};

ESPARTED_TEST(FixesTest)
#include "fixes_test.moc"
