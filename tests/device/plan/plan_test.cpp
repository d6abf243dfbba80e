#include "device/flash/ranges.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class PlanTest : public QObject {
    Q_OBJECT

    const QByteArray m_app = madeUpImage(*chipNamed("esp32c3"), 10 * KB, 1);
    const QByteArray m_data = seededBytes(6 * KB, 2);

    static Plan planOf(BenchBoard &sim, const QString &csv, bool tableOnly = false)
    {
        return planLayout(sim.board(), {.wanted = rowsOf(csv), .tableOnly = tableOnly});
    }

    /// Applies it, and returns the first letter of each step's fate.
    static QString change(BenchBoard &sim, const QString &csv, const QStringList &losses = {})
    {
        const Plan plan = planOf(sim, csv);
        applyPlan(sim.board(), plan, losses);
        QString fates;
        for (const PlanStep &step : plan.steps)
            fates += "KMSCRL"[step.fate];
        return fates;
    }

private slots:
    void init() { forgetBackups(); }

    void neverReadsOrTouchesWhatStays()
    {
        BenchBoard sim(usualFlash());
        Partitions wanted = usualRows();
        wanted[4].offset += 64 * KB;
        wanted[3].size += 64 * KB;
        const Plan plan = planLayout(sim.board(), {wanted});
        sim.reads.clear();
        applyPlan(sim.board(), plan, {});
        const Ranges staying{{0, 0x8000}, {0x9000, 0x220000 - 0x9000}};
        QCOMPARE(without(sim.writes, staying), merged(sim.writes));
        sim.reads.removeIf([](const Range &read) { return read.size < sectorSize; }); // Headers, inspected afterwards.
        QCOMPARE(without(sim.reads, staying), merged(sim.reads));
        QVERIFY(totalSize(sim.reads) <= plan.bytesToRead + 16 * KB);
        QCOMPARE(sim.flash().mid(0x230000, 384 * KB), fixture("contents/littlefs_worn.bin.gz"));
        QVERIFY(isErased(sim.flash().mid(0x220000, 64 * KB)));
        QVERIFY(planLayout(sim.board(), {wanted}).changesNothing());
    }

    void matchesByIdThenNameThenKind()
    {
        const QString csv = "a,data,0x40,,8K;b,data,0x40,,8K;c,data,0x41,,8K";
        BenchBoard sim(flashWith(rowsOf(csv), {{"a", "A"}, {"b", "B"}, {"c", "C"}}));
        Partitions swapped = rowsOf("b,data,0x40,0x20000,8K;a,data,0x40,,8K;d,data,0x41,,8K");
        swapped[2].id = 9;
        const auto sources = [&](bool byId) {
            QString names;
            for (const PlanStep &step : planLayout(sim.board(), {swapped, byId}).steps)
                names += step.before->name;
            return names;
        };
        QCOMPARE(sources(true), "abc");
        QCOMPARE(sources(false), "bac");
        QCOMPARE(planOf(sim, "x,data,0x40,0x20000,8K;y,data,0x40,,8K;c,app,factory,,64K").losses(),
                 (QStringList{"a", "b", "c"}));
    }

    void carriesAnAppWithWhatFollowsItIfThatFits()
    {
        const QByteArray slot = m_app.leftJustified(100 * KB, '\xff') + "assets";
        BenchBoard sim(flashWith(rowsOf("app,app,factory,,128K"), {{"app", slot}}));
        QCOMPARE(change(sim, "app,app,factory,0x20000,104K"), "S");
        QCOMPARE(sim.flash().mid(0x20000, slot.size()), slot);
        QCOMPARE(change(sim, "app,app,factory,0x10000,12K"), "S");
        QCOMPARE(sim.flash().mid(0x10000), m_app.leftJustified(MB - 0x10000, '\xff'));
        const Plan tooSmall = planOf(sim, "app,app,factory,0x10000,8K");
        QVERIFY(tooSmall.steps[0].sentence.contains("needs 12 KB"));
        QVERIFY(tooSmall.warnings.value(0).contains("will not boot"));
    }

    void shrinksOpaqueBytesOnlyWhereErased()
    {
        for (const QString row : {"p,data,0x40,%1,%2", "p,app,factory,%1,%2"}) {
            BenchBoard sim(flashWith(rowsOf(row.arg("0x10000", "64K")), {{"p", m_data}}));
            QCOMPARE(change(sim, row.arg("0x20000", "8K")), "S");
            VERIFY_FAILS(Refused, "--allow-loss p", change(sim, row.arg("0x20000", "4K"), {"other"}));
            QCOMPARE(sim.flash().mid(0x20000, m_data.size()), m_data);
            QCOMPARE(change(sim, row.arg("0x20000", "4K"), {"p"}), "L");
            QVERIFY(isErased(sim.flash().mid(0x9000)));
        }
    }

    void keepsBytesThatShareASector()
    {
        QByteArray flash = flashWith(rowsOf("p,data,0x40,,6K"), {{"p", m_data}});
        putBytes(flash, 0xa800, "mine");
        putBytes(flash, 0x21800, "also");
        BenchBoard sim(flash);
        QCOMPARE(change(sim, "p,data,0x40,0x20000,6K"), "M");
        QCOMPARE(sim.flash().mid(0x9000, 6 * KB + 4), erased(6 * KB) + "mine");
        QCOMPARE(sim.flash().mid(0x20000, 6 * KB + 4), m_data + "also");
        QCOMPARE(planOf(sim, "p,data,0x40,0x20000,8K").losses(), QStringList{"unallocated"});
    }

    void leavesWhatPrimaryRowsDescribe()
    {
        const QByteArray original = flashWith(rowsOf("p,data,0x40,,8K"), {{"p", m_data}});
        BenchBoard sim(original);
        QCOMPARE(change(sim, "b,bootloader,primary,N/A,N/A;t,partition_table,primary,N/A,N/A;p,data,0x40,,8K"), "CCK");
        QCOMPARE(change(sim, "p,data,0x40,,8K"), "KRR");
        QVERIFY(sim.flash() == original);
    }

    void protectsAndAdoptsAFileSystemOutsideTheTable()
    {
        QByteArray flash = flashWith(rowsOf("app,app,factory,,64K"), {{"app", m_app}}, 2 * MB);
        putBytes(flash, 0x20000, fixture("contents/littlefs_worn.bin.gz"));
        BenchBoard sim(flash);
        QCOMPARE(planOf(sim, "app,app,factory,,64K;x,data,0x40,0x7f000,4K").losses(), QStringList{"unallocated"});
        QVERIFY(planOf(sim, "app,app,factory,,32K").warnings.value(0).contains("no longer find those at 0x20000"));
        QCOMPARE(change(sim, "app,app,factory,,64K;x,data,0x40,0x80000,4K"), "KCK");
        const auto files = sim.board().contents({.offset = 0x20000, .size = 384 * KB})->files();
        QCOMPARE(change(sim, "app,app,factory,,64K;vfs,data,fat,0x20000,512K"), "KSR");
        QCOMPARE(sim.board().contents(sim.row("vfs"))->files(), files);
    }

    void keepsTheTablesEndWhereMicroPythonLooksForItsFiles()
    {
        QByteArray flash = flashWith(rowsOf("app,app,factory,,576K"), {{"app", m_app}});
        putBytes(flash, 0xa0000, fixture("contents/littlefs_worn.bin.gz"));
        BenchBoard sim(flash);
        QCOMPARE(planOf(sim, "app,app,factory,,512K", true).losses(), QStringList{"unallocated"});
        QCOMPARE(planOf(sim, "app,app,factory,,512K;x,data,0x40,,64K").losses(), QStringList());
        QCOMPARE(planOf(sim, "app,app,factory,,512K;vfs,data,fat,0xa0000,384K").losses(), QStringList());
    }

    void saysWhatChangesInARowThatStays()
    {
        BenchBoard sim(flashWith(rowsOf("p,data,0x40,,8K"), {{"p", m_data}}));
        const QString sentence = planOf(sim, "q,data,0x40,,8K,readonly").steps[0].sentence;
        QVERIFY2(sentence.contains(". It is renamed from 'p'") && sentence.contains(". Its flags change"),
                 qPrintable(sentence));
    }

    void keepsASingleAppWhenOtaIsAdded()
    {
        BenchBoard sim(flashWith(rowsOf("factory,app,factory,,128K"), {{"factory", m_app}}));
        QCOMPARE(change(sim, "o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,64K"), "CSC");
        QCOMPARE(sim.bootName(), "a");
    }

    void namesAChangeOfBootAppThatNoOtadataCanPrevent()
    {
        BenchBoard sim(flashWith(rowsOf("a,app,factory,,64K;b,app,test,,64K"), {{"a", m_app}, {"b", m_app}}));
        QCOMPARE(planOf(sim, "a,app,test,,64K;b,app,factory,,64K").losses(), QStringList{"a"});
    }

    void saysWhyAFileSystemBeforeOtherBytesIsNotResized()
    {
        BenchBoard sim(
            flashWith(rowsOf("p,data,spiffs,,512K"), {{"p", fixture("contents/littlefs_worn.bin.gz") + "more"}}));
        const PlanStep step = planOf(sim, "p,data,spiffs,,384K").steps[0];
        QCOMPARE(step.fate, PlanStep::Lost);
        QVERIFY(step.sentence.contains("LittleFS is not resized"));
    }

    void takesNoZeroPaddingForASignature()
    {
        BenchBoard sim(flashWith(rowsOf("p,data,0x40,,8K"), {}).replace(0x8c00, KB, QByteArray(KB, '\0')));
        QCOMPARE(change(sim, "p,data,0x40,,12K"), "S");
    }

    void writesOnlyTheTableWhereNoneIsReadable()
    {
        for (const QByteArray &table : {erased(tableBytes), encodeTable(usualRows(), true).replace("nvs", "bad")}) {
            BenchBoard sim(usualFlash().replace(0x8000, tableBytes, table));
            QCOMPARE(planLayout(sim.board(), {usualRows(1280 * KB)}).losses(), QStringList{"unallocated"});
            Partitions cutting = usualRows();
            cutting[4].offset += 64 * KB;
            QCOMPARE(planLayout(sim.board(), {cutting}).losses(), QStringList{"unallocated"});
            applyPlan(sim.board(), planLayout(sim.board(), {usualRows()}), {});
            QVERIFY(sim.flash() == usualFlash());
        }
    }

    void writesTheTableAloneOnlyIfNothingIsStranded()
    {
        BenchBoard sim(usualFlash());
        const auto losses = [&](const Partitions &rows) {
            return planLayout(sim.board(), {.wanted = rows, .tableOnly = true}).losses();
        };
        QCOMPARE(losses(usualRows(MB, 512 * KB)), QStringList{"storage"});
        QCOMPARE(losses(usualRows(1088 * KB)), (QStringList{"app1", "storage"}));
        Partitions rows = usualRows();
        std::swap(rows[2].subtype, rows[3].subtype);
        QCOMPARE(losses(rows), QStringList{"otadata"});
        rows = usualRows();
        rows[3].size = 512 * KB;
        rows[4].name = "files";
        applyPlan(sim.board(), planLayout(sim.board(), {.wanted = rows, .tableOnly = true}), {});
        QCOMPARE(sim.writes, (Ranges{sectorAt(0x8000)}));
    }

    void keepsTheSameAppBooting_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QByteArray>("otadata");
        QTest::addColumn<QString>("after");
        QTest::addColumn<bool>("rewrites");
        const QString two = "o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,64K";
        QTest::newRow("moved") << two << otadataWith(3, 4) << "o,data,ota,0xd000,8K;b,app,ota_1,,64K;a,app,ota_0,,64K"
                               << false;
        QTest::newRow("third slot") << two << otadataWith(3, 4) << two + ";c,app,ota_2,,64K" << true;
        QTest::newRow("third slot, same choice") << two << otadataWith(1, 2) << two + ";c,app,ota_2,,64K" << false;
        QTest::newRow("third slot, by fallback") << two << otadataWith(5, 6) << two + ";c,app,ota_2,,64K" << true;
        QTest::newRow("renumbered") << two << otadataWith(3, 4) << "o,data,ota,,8K;a,app,ota_1,,64K;b,app,ota_0,,64K"
                                    << true;
        QTest::newRow("other becomes factory")
            << two << otadataWith(3, 4) << "o,data,ota,,8K;a,app,factory,,64K;b,app,ota_0,,64K" << false;
        QTest::newRow("becomes factory") << two << otadataWith(3, 4)
                                         << "o,data,ota,,8K;a,app,ota_0,,64K;b,app,factory,,64K" << true;
        QTest::newRow("factory appears") << "o,data,ota,,8K;b,app,ota_0,,64K;a,app,ota_1,,64K" << otadataWith(0)
                                         << "o,data,ota,,8K;b,app,ota_0,,64K;a,app,factory,,64K" << true;
        QTest::newRow("otadata added") << "b,app,factory,,64K;a,app,test,,64K" << otadataWith(0) << two << true;
    }

    void keepsTheSameAppBooting()
    {
        QFETCH(QString, before);
        QFETCH(QByteArray, otadata);
        QFETCH(QString, after);
        QFETCH(bool, rewrites);
        BenchBoard sim(flashWith(rowsOf(before), {{"o", otadata}, {"a", m_app}, {"b", m_app}}));
        QCOMPARE(sim.bootName(), "b");
        QCOMPARE(planOf(sim, after).warnings, QStringList());
        change(sim, after);
        QCOMPARE(sim.bootName(), "b");
        QCOMPARE(sim.flash().mid(sim.row("o").offset, otadataSize) != otadata, rewrites);
    }

    void saysWhichAppBootsInstead()
    {
        BenchBoard sim(usualFlash());
        Partitions rows = usualRows();
        rows.removeAt(3);
        QCOMPARE(planLayout(sim.board(), {rows}, {.losses = {"app1"}}).warnings,
                 QStringList{"The app in 'app1' boots now, and is lost. The app in 'app0' boots instead."});
    }

    void keepsTheTablesFormAndItsSignature()
    {
        const Partitions rows = rowsOf("p,data,0x40,,8K");
        const QByteArray signature = packU32({0}) + seededBytes(64, 1);
        BenchBoard sim(flashWith(rows, {}).replace(0x8000, tableBytes + 68, encodeTable(rows, false) + signature));
        QVERIFY(planOf(sim, "p,data,0x40,,8K").changesNothing());
        VERIFY_FAILS(Refused, "signed", planOf(sim, "p,data,0x40,,12K"));
        applyPlan(sim.board(), planLayout(sim.board(), {.wanted = rowsOf("p,data,0x40,,12K")}, {.force = true}), {});
        QCOMPARE(sim.flash().mid(0x8000, tableBytes + 68), encodeTable(rowsOf("p,data,0x40,,12K"), false) + signature);
    }

    void refusesTablesThatWouldNotBoot()
    {
        const Partitions rows = rowsOf("p,data,0x40,0x20000,8K");
        BenchBoard sim(flashWith(rows, {}) + erased(MB));
        VERIFY_FAILS(Refused, "past the end", planOf(sim, "p,data,0x40,,2M"));
        VERIFY_FAILS(Refused, "built for 1 MB", planOf(sim, "p,data,0x40,,1M"));
        VERIFY_FAILS(Refused, "reads it at 0x8000", planLayout(sim.board(), {.wanted = rows, .tableOffset = 0xf000}));
        VERIFY_FAILS(Invalid, "inside 'p'", planLayout(sim.board(), {rows + rowsOf("q,data,0x40,0x21000,8K")}));
        VERIFY_FAILS(Invalid, "no partitions", planLayout(sim.board(), {}));
        sim.disconnect();
        sim.tableOffset = 0xf000;
        VERIFY_FAILS(Refused, "reads it at 0x8000", planLayout(sim.board(), {rows}));

        BenchBoard large(madeUpImage(*chipNamed("esp32c3"), 0xb000, 1).leftJustified(MB, '\xff'));
        VERIFY_FAILS(Refused, "over the bootloader", planLayout(large.board(), {.wanted = rows}, {.force = true}));
    }

    void resizesNvsAndNamesTheSizeThatFits()
    {
        BenchBoard sim(usualFlash());
        const auto keys = sim.board().contents(sim.row("nvs"))->keys();
        for (const qint64 size : {64 * KB, 16 * KB}) {
            applyPlan(sim.board(), planLayout(sim.board(), {usualRows(MB, 384 * KB, size)}), {});
            QCOMPARE(sim.board().contents(sim.row("nvs"))->keys(), keys);
        }
        const Plan plan = planLayout(sim.board(), {usualRows(MB, 64 * KB)});
        QCOMPARE(plan.losses(), QStringList{"storage"});
        const qint64 least = sim.board().contents(sim.row("storage"))->minimumSize();
        QVERIFY2(plan.steps[4].sentence.contains(QString("%1 KB").arg(least / KB)), qPrintable(plan.steps[4].sentence));
    }
};

ESPARTED_TEST(PlanTest)
#include "plan_test.moc"
