#include "device/flash/ranges.h"
#include "model/contents/littlefs/format.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

/// Boards as people have them.
class CarryTest : public QObject {
    Q_OBJECT

    const Chip &m_chip = *chipNamed("esp32c3");
    const QByteArray m_old = madeUpImage(m_chip, 10 * KB, 1);
    const QByteArray m_new = madeUpImage(m_chip, 20 * KB, 2);
    const QByteArray m_files = fixture("contents/littlefs_worn.bin.gz");
    const QByteArray m_nvs = fixture("contents/nvs_worn.bin.gz");
    const QString m_twoSlots = "o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,64K";

    static Plan planOf(BenchBoard &sim, const QString &csv, const QStringList &losses = {},
                       const QList<Move> &moves = {})
    {
        return planLayout(sim.board(), {.wanted = rowsOf(csv), .moves = moves}, {.losses = losses});
    }

    static Plan change(BenchBoard &sim, const QString &csv, const QStringList &losses = {},
                       const QList<Move> &moves = {})
    {
        const Plan plan = planOf(sim, csv, losses, moves);
        applyPlan(sim.board(), plan, losses);
        return plan;
    }

    static bool holds(BenchBoard &sim, const QString &name, const QByteArray &bytes)
    {
        return sim.row(name).size > 0 && sim.flash().mid(sim.row(name).offset, sim.row(name).size) ==
                                             bytes.leftJustified(sim.row(name).size, '\xff');
    }

    static bool warns(const Plan &plan, const QString &words) { return plan.warnings.join(' ').contains(words); }

    bool hasFilesAt(BenchBoard &sim, Range range) const
    {
        MemorySource source(sim.flash().mid(range.offset, range.size));
        return littlefs::format().recognise(source) == range.size &&
               sim.board().contents({.offset = range.offset, .size = range.size})->files() ==
                   littlefs::format().open(m_files)->files();
    }

    QByteArray microPython() const
    {
        return flashWith(rowsOf("app,app,factory,,576K"), {{"app", m_old}}).replace(0xa0000, m_files.size(), m_files);
    }

private slots:
    void init() { forgetBackups(); }

    void theAppThatBootsWinsASlot()
    {
        const QByteArray flash = flashWith(rowsOf(m_twoSlots), {{"o", otadataWith(1, 2)}, {"a", m_old}, {"b", m_new}});
        for (const QString csv : {"o,data,ota,,8K;a,app,ota_0,,128K", "a,app,factory,,128K", "x,app,factory,,128K"}) {
            BenchBoard sim(flash);
            QCOMPARE(planOf(sim, csv).losses(), QStringList{"a"});
            change(sim, csv, {"all"});
            QVERIFY(holds(sim, sim.bootName(), m_new));
            BenchBoard named(flash);
            change(named, csv, {"b"});
            QVERIFY(holds(named, named.bootName(), m_old));
        }
        BenchBoard sim(flash);
        QCOMPARE(planOf(sim, "o,data,ota,,8K;a,app,ota_0,,16K").losses(), QStringList{"b"});
        QCOMPARE(planOf(sim, "o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,16K").losses(), QStringList{"b"});
    }

    void theFactoryAppIsTheLastToGiveWay()
    {
        BenchBoard sim(flashWith(rowsOf(m_twoSlots + ";f,app,factory,,64K"),
                                 {{"o", otadataWith(1, 2)}, {"a", m_old}, {"b", m_new}, {"f", m_old}}));
        change(sim, "o,data,ota,,8K;f,app,factory,,64K;a,app,ota_0,,64K", {"a"});
        QCOMPARE(sim.bootName(), "a");
        QVERIFY(holds(sim, "a", m_new) && holds(sim, "f", m_old));
    }

    void anOnlyAppTakesAnEmptySlotThatItFits()
    {
        BenchBoard sim(flashWith(rowsOf(m_twoSlots), {{"a", m_new}}));
        change(sim, "o,data,ota,,8K;a,app,ota_0,,16K;b,app,ota_1,,64K");
        QCOMPARE(sim.bootName(), "b");
        QVERIFY(holds(sim, "b", m_new) && holds(sim, "a", {}));
    }

    void filesFollowARenamedAndRetypedRow()
    {
        for (const QString row :
             {"q,data,littlefs,0x10000,384K", "q,data,0x41,0x10000,384K", "q,data,littlefs,0x20000,512K"}) {
            BenchBoard sim(flashWith(rowsOf("p,data,spiffs,0x10000,384K"), {{"p", m_files}}));
            QCOMPARE(planOf(sim, row, {"p"}).losses(), QStringList{"p"});
            QCOMPARE(change(sim, row).warnings, QStringList());
            QVERIFY(hasFilesAt(sim, sim.row("q").range()));
        }
        BenchBoard sim(flashWith(rowsOf("p,data,littlefs,0x10000,384K"), {{"p", m_files}}));
        QCOMPARE(planOf(sim, "q,data,coredump,0x10000,384K").losses(), QStringList{"p"});
        for (const QString subtype : {"fat", "spiffs", "nvs", "coredump"})
            QVERIFY(warns(planOf(sim, "p,data," + subtype + ",0x10000,384K"), "holds LittleFS"));
        QCOMPARE(planOf(sim, "vfs,data,fat,0x10000,384K").warnings, QStringList());
    }

    void movesSettleWhatMatchingCannot()
    {
        const QString csv = "p,data,0x40,,8K;q,data,0x40,,8K;app,app,factory,,64K";
        const QByteArray original = flashWith(rowsOf(csv), {{"p", "P"}, {"q", "Q"}});
        BenchBoard sim(original);
        QCOMPARE(planOf(sim, csv, {}, {{"p", "q"}}).losses(), QStringList{"q"});
        VERIFY_FAILS(Invalid, "no partition 'x'", planOf(sim, csv, {}, {{"x", "q"}}));
        VERIFY_FAILS(Invalid, "no partition 'x'", planOf(sim, csv, {}, {{"p", "x"}}));
        VERIFY_FAILS(Invalid, "different kinds", planOf(sim, csv, {}, {{"p", "app"}}));
        VERIFY_FAILS(Invalid, "another move", planOf(sim, csv, {}, {{"p", "q"}, {"q", "q"}}));
        VERIFY_FAILS(Invalid, "cannot be made", planOf(sim, csv, {}, {{"app", "unallocated"}}));
        change(sim, csv, {}, {{"p", "q"}, {"q", "p"}});
        QVERIFY(holds(sim, "p", "Q") && holds(sim, "q", "P"));
        QCOMPARE(sim.writes.first(), sectorAt(0x8000));
        rollback(sim.board());
        QVERIFY(sim.flash() == original);
    }

    void dataBehindAnAppIsKeptAsFarAsItFits()
    {
        const QByteArray near = m_old.leftJustified(32 * KB, '\xff') + "assets";
        BenchBoard sim(
            flashWith(rowsOf("app,app,factory,,128K"), {{"app", near.leftJustified(100 * KB, '\xff') + "far"}}));
        QVERIFY(warns(change(sim, "app,app,factory,0x30000,64K"), "4 KB of data behind the app"));
        QVERIFY(holds(sim, "app", near));
    }

    void anAppThatOverrunsItsSlotIsOneApp()
    {
        const QByteArray app = madeUpImage(m_chip, 100 * KB, 3);
        const QString rows = "app,app,factory,%1,%2;d,data,0x40,,128K";
        const QByteArray flash = flashWith(rowsOf(rows.arg("", "64K")), {{"app", app}});
        for (const QString offset : {"0x10000", "0x40000"}) {
            BenchBoard sim(flash);
            change(sim, rows.arg(offset, "128K"));
            QVERIFY(sim.flash() == flashWith(rowsOf(rows.arg(offset, "128K")), {{"app", app}}));
            rollback(sim.board());
            QVERIFY(sim.flash() == flash);
        }
        BenchBoard sim(QByteArray(flash).replace(0x3f000, 4, "mine"));
        QCOMPARE(planOf(sim, rows.arg("0x40000", "64K")).losses(), QStringList{"app"});
        QCOMPARE(planOf(sim, "app,app,factory,,64K;d,data,0x40,0x80000,128K").losses(), QStringList{"app"});
        QVERIFY(warns(change(sim, rows.arg("", "128K")), "had overwritten"));
        QVERIFY(holds(sim, "app", app) && holds(sim, "d", erased(0x1f000) + "mine"));

        BenchBoard intoGap(flashWith(rowsOf("app,app,factory,,64K"), {{"app", app}}));
        change(intoGap, "app,app,factory,,128K");
        QCOMPARE(intoGap.bootName(), "app");

        // Its end has been written over, so what is there is the neighbour's.
        BenchBoard dead(QByteArray(flash).replace(0x20000, 4, "mine"));
        change(dead, rows.arg("", "128K"));
        QVERIFY(dead.flash().mid(0x30000).startsWith("mine"));
    }

    void aFileSystemKeepsASizeOfItsOwn()
    {
        for (const QString name : {"littlefs_worn", "spiffs_worn", "fat_plain", "fat_wl_fresh"}) {
            const QByteArray files = fixture("contents/" + name + ".bin.gz");
            for (const qint64 spare : {4 * KB, 128 * KB}) {
                const QString row = "p,data,spiffs,0x10000,%1";
                BenchBoard sim(flashWith(rowsOf(row.arg(files.size() + spare)), {{"p", files}}));
                change(sim, row.arg(files.size() + 256 * KB));
                QVERIFY2(holds(sim, "p", files), qPrintable(name));
            }
        }
        BenchBoard sim(flashWith(rowsOf("p,data,spiffs,,512K"), {{"p", m_files}}));
        QVERIFY(warns(change(sim, "p,data,spiffs,,320K"), "a size of its own"));
        QVERIFY(hasFilesAt(sim, sim.row("p").range()));
    }

    void remainsAreNotRebuiltOverLiveData()
    {
        for (const QString name : {"littlefs_fresh", "spiffs_fresh", "fat_wl_fresh", "spiffs_worn", "fat_wl_worn"}) {
            const QByteArray bytes =
                fixture("contents/" + name + ".bin.gz").replace(0, 4 * KB, seededBytes(200, 1) + erased(4 * KB - 200));
            BenchBoard custom(flashWith(rowsOf("p,data,0x40,,384K"), {{"p", bytes}}));
            change(custom, "p,data,0x40,,512K");
            QVERIFY2(holds(custom, "p", bytes), qPrintable(name));
            if (name == "fat_wl_worn")
                continue;
            BenchBoard named(flashWith(rowsOf("p,data,spiffs,,384K"), {{"p", bytes}}));
            QCOMPARE(change(named, "p,data,spiffs,,512K", {"p"}).losses(), QStringList{"p"});
            QVERIFY2(holds(named, "p", bytes), qPrintable(name));
        }
    }

    void liveNvsWinsOverRemains()
    {
        for (const QString name : {"littlefs_fresh", "spiffs_fresh", "fat_wl_worn"}) {
            for (const qint64 start : {0 * KB, 16 * KB}) {
                const QByteArray bytes = fixture("contents/" + name + ".bin.gz").replace(start, m_nvs.size(), m_nvs);
                BenchBoard clean(flashWith(rowsOf("n,data,nvs,,24K"), {{"n", m_nvs}}));
                BenchBoard sim(flashWith(rowsOf("n,data,nvs,,384K"), {{"n", bytes}}));
                change(sim, "n,data,nvs,,512K");
                QVERIFY(holds(sim, "n", bytes));
                QVERIFY(warns(change(sim, "n,data,nvs,,32K"), "other bytes than NVS"));
                QCOMPARE(sim.board().contents(sim.row("n"))->keys(), clean.board().contents(clean.row("n"))->keys());
            }
        }
    }

    void filesAfterTheTableFollowItsEnd()
    {
        for (const auto &[csv, start] : {std::pair("app,app,factory,,512K", 0x90000),
                                         {"app,app,factory,,640K", 0xb0000},
                                         {"app,app,factory,,576K;c,data,coredump,,16K", 0xa4000}}) {
            BenchBoard sim(microPython());
            QCOMPARE(change(sim, csv).warnings, QStringList());
            QVERIFY(hasFilesAt(sim, {start, MB - start}));
            rollback(sim.board());
            QVERIFY(sim.flash() == microPython());
        }
        BenchBoard sim(microPython());
        QCOMPARE(planOf(sim, "app,app,factory,,896K").losses(), QStringList{"unallocated"});
        QCOMPARE(planOf(sim, "app,app,factory,,960K").losses(), QStringList{"unallocated"});
    }

    void aRowTakesOverTheFilesAfterTheTable()
    {
        BenchBoard sim(microPython());
        QVERIFY(warns(planOf(sim, "app,app,factory,,576K;files,data,littlefs,,384K"), "'vfs'"));
        QVERIFY(warns(planOf(sim, "app,app,factory,,64K;x,data,0x40,,512K", {}, {{"0xa0000", "x"}}), "'vfs'"));
        QCOMPARE(change(sim, "app,app,factory,,64K;vfs,data,fat,,512K").warnings, QStringList());
        QVERIFY(hasFilesAt(sim, sim.row("vfs").range()) && isErased(sim.flash().mid(0xa0000)));
        change(sim, "app,app,factory,,128K", {}, {{"vfs", "unallocated"}});
        QVERIFY(hasFilesAt(sim, {0x30000, MB - 0x30000}));
    }

    void rollbackCarriesFilesThatAppearedAfterTheTable()
    {
        for (const auto &[size, start] : {std::pair("256K", 0x50000), {"640K", 0xb0000}, {"896K", 0}}) {
            forgetBackups();
            BenchBoard sim(flashWith(rowsOf(QString("app,app,factory,,") + size), {{"app", m_old}}));
            change(sim, "app,app,factory,,576K");
            sim.flash() = microPython();
            if (start == 0) {
                VERIFY_FAILS(Refused, "has no room", rollback(sim.board()));
            } else {
                QVERIFY(replay(sim.board(), Replay::Rollback).replacesNewerData);
                QVERIFY(hasFilesAt(sim, {start, MB - start}));
                rollback(sim.board());
            }
            QVERIFY(sim.flash() == microPython());
        }
    }

    void setsTheFlashSizeInTheBootloader()
    {
        const QByteArray original = flashWith(rowsOf("p,data,0x40,,8K"), {}) + erased(MB);
        const LayoutWish larger{rowsOf("p,data,0x40,,1536K")};
        BenchBoard sim(original);
        VERIFY_FAILS(Refused, "--set-flash-size 2MB", changeBoard(sim.board(), {larger}));
        VERIFY_FAILS(Refused, "only 2 MB", changeBoard(sim.board(), {FlashSizeWish{4 * MB}, larger}));
        VERIFY_FAILS(Invalid, "cannot be set", changeBoard(sim.board(), {FlashSizeWish{1536 * KB}}));
        changeBoard(sim.board(), {FlashSizeWish{2 * MB}, larger});
        QVERIFY(sim.flash() == flashWith(larger.wanted, {}, 2 * MB));
        VERIFY_FAILS(Refused, "built for 1 MB", changeBoard(sim.board(), {FlashSizeWish{MB}}));
        rollback(sim.board());
        QVERIFY(sim.flash() == original);

        sim.flash()[100] = static_cast<char>(~sim.flash()[100]);
        VERIFY_FAILS(Refused, "checksum", changeBoard(sim.board(), {FlashSizeWish{2 * MB}}));
        const QByteArray signatureBlock = QByteArray("\xe7\x02").leftJustified(sectorSize, '\0');
        const QByteArray signedImage = flashWith({}, {}).first(2 * sectorSize) + signatureBlock;
        BenchBoard secured(signedImage.leftJustified(8 * MB, '\xff'));
        VERIFY_FAILS(Refused, "signed", changeBoard(secured.board(), {FlashSizeWish{8 * MB}}, {.force = true}));
    }

    void dropsTheMd5RecordOnlyWhenAsked()
    {
        const Partitions rows = rowsOf("p,data,0x40,,8K");
        BenchBoard sim(flashWith(rows, {}));
        QVERIFY(warns(planLayout(sim.board(), {.wanted = rows, .md5 = false}), "MD5"));
        changeBoard(sim.board(), {LayoutWish{.wanted = rows, .md5 = false}});
        QCOMPARE(sim.flash().mid(0x8000, tableBytes), encodeTable(rows, false));
        QVERIFY(planLayout(sim.board(), {rows}).changesNothing());
    }

    void aMergedImageIsNoApp()
    {
        BenchBoard sim(flashWith(rowsOf("app,app,factory,,256K"), {}));
        for (const char *chip : {"esp32c3", "esp32"}) {
            const QByteArray merged =
                flashWith(rowsOf("app,app,factory,,64K"), {{"app", m_old}}, MB, chip).first(96 * KB);
            VERIFY_FAILS(Refused, "merged image", writePartition(sim.board(), sim.row("app"), merged));
            writePartition(sim.board(), sim.row("app"), merged, {.force = true});
        }
        const QByteArray carriesATable =
            madeUpImage(m_chip, 64 * KB, 4).replace(0x8000, tableBytes, encodeTable(usualRows(), true));
        writePartition(sim.board(), sim.row("app"), carriesATable);
        QVERIFY(holds(sim, "app", carriesATable));
    }
};

ESPARTED_TEST(CarryTest)
#include "carry_test.moc"
