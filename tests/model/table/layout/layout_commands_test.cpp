#include "model/table/layout/layout_commands.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class LayoutCommandsTest : public QObject {
    Q_OBJECT

    static QString shape(const Layout &layout) { return outline(layout.partitions); }

    const QByteArray m_gapped = "nvs,data,nvs,0x9000,24K\nf,app,factory,0x20000,1M\nfs,data,fat,2M,512K\n";

private slots:
    void fills()
    {
        const Layout layout = layoutFrom(m_gapped);
        QCOMPARE(shape(filled(layout)), "nvs@36+24 f@64+1024 fs@1088+3008");
        QCOMPARE(shape(filled(layout, 2)), "nvs@36+24 f@64+3520 fs@3584+512");
        VERIFY_FAILS(Invalid, "not known", filled(layoutFrom(m_gapped, {})));
        VERIFY_FAILS(Invalid, "no app or file system", filled(layoutFrom("nvs,data,nvs,,24K")));
    }

    void closesGaps() { QCOMPARE(shape(withoutGaps(layoutFrom(m_gapped))), "nvs@36+24 f@64+1024 fs@1088+512"); }

    void makesSlotsEqual()
    {
        QCOMPARE(shape(withEqualSlots(layoutFrom("a,app,ota_0,64K,1536K\nb,app,ota_1,1600K,1M\n"))),
                 "a@64+1536 b@1600+1536");
        QCOMPARE(shape(withEqualSlots(layoutFrom("a,app,ota_0,64K,2M\nb,app,ota_1,2112K,1M\n"))),
                 "a@64+1984 b@2048+1984");
        VERIFY_FAILS(Invalid, "fewer than two", withEqualSlots(layoutFrom(m_gapped)));
    }

    void makingSlotsEqualKeepsTheGrowth()
    {
        const Layout full = layoutFrom(fullTable);
        Layout grown = resized(full, named(full.partitions, "app0").id, 1536 * KB);
        QCOMPARE(shape(withEqualSlots(grown)),
                 "nvs@36+20 otadata@56+8 app0@64+1536 app1@1600+1536 spiffs@3136+896 coredump@4032+64");
        grown.floors.insert(named(full.partitions, "spiffs").id, {MB, {}});
        QVERIFY(shape(withEqualSlots(grown)).contains("app0@64+1472 app1@1536+1472 spiffs@3008+1024"));
    }

    void fitsEveryFlashSize()
    {
        for (qint64 size = MB; size <= 128 * MB; size *= 2) {
            const Layout layout = fitted(layoutFrom(fullTable), size);
            const bool isTooLarge = std::ranges::any_of(layout.partitions, [](const Partition &files) {
                return files.isData(subtype::spiffs) && files.size >= 16 * MB;
            });
            QCOMPARE(codesOf(checkPartitions(layout.partitions, layout.settings), Severity::Note),
                     isTooLarge ? "spiffs-too-large" : "");
            QCOMPARE(layout.end(), size);
        }
        QCOMPARE(shape(fitted(layoutFrom("nvs,data,nvs,,24K"), 2 * MB)), "nvs@36+24");
        VERIFY_FAILS(Invalid, "does not fit", fitted(layoutFrom(fullTable, {.app = BuiltBinary{"a", MB}}), 2 * MB));
    }

    void reflowsAfterTheTableMoves()
    {
        QCOMPARE(shape(reflowed(layoutFrom(m_gapped, {.tableOffset = 0x1c000}))), "nvs@116+24 f@192+1024 fs@2048+512");
    }

    void takesRoomFromTheFileSystemFirst()
    {
        const Layout layout = layoutFrom(fullTable);
        const int id = named(layout.partitions, "app0").id;
        QVERIFY(shape(resized(layout, id, 2 * MB)).contains("app0@64+2048 app1@2112+1280 spiffs@3392+640"));
        // A file system of a few sectors holds nothing, so then the other app gives way too.
        QVERIFY(named(resized(layout, id, 2680 * KB).partitions, "spiffs").size >= 64 * KB);
        VERIFY_FAILS(Invalid, "does not fit in 4 MB", resized(layout, id, 4 * MB));
    }

    void namesWhatIsInTheWay()
    {
        const Layout layout = layoutFrom(fullTable, {.flashSize = 4 * MB, .profile = Profile::Arduino});
        const int id = named(layout.partitions, "nvs").id;
        VERIFY_FAILS(Invalid, "'otadata' has to stay", resized(layout, id, 32 * KB));
        VERIFY_FAILS(Invalid, "'otadata' has to stay", reordered(layout, id, 1));
    }

    void inserts()
    {
        const Layout layout = layoutFrom(m_gapped);
        const Layout copied = withInserted(layout, layout.partitions[1], 1);
        QCOMPARE(shape(copied), "nvs@36+24 f@128+1024 f2@1152+1024 fs@2176+512");
        QCOMPARE(copied.partitions[2].subtype, subtype::ota0);
        QVERIFY(shape(withInserted(layout, layout.partitions[0], 99)).endsWith("nvs2@2560+24"));
        QVERIFY(shape(withPartitionInGap(layout, 1500 * KB)).contains("storage@1152+896 fs@"));
        QCOMPARE(shape(withPartitionInGap(layoutFrom("e,data,fat,,0"), MB)), "e@36+0 storage@36+4060");
        VERIFY_FAILS(Invalid, "no free sector", withPartitionInGap(layout, MB));
        VERIFY_FAILS(Invalid, "full", withInserted(layoutFrom(QByteArray("a,data,fat,,4K\n").repeated(94)), {}, 0));
    }

    void reorders()
    {
        const Layout layout = layoutFrom(m_gapped);
        QCOMPARE(shape(reordered(layout, 3, -1)), "nvs@36+24 fs@60+512 f@576+1024");
        QCOMPARE(reordered(layout, 3, 1).partitions, layout.partitions);
    }

    void arrangesForArduino()
    {
        const Layout layout = layoutFrom("nvs,data,nvs,,64K\notadata,data,ota,,8K\na,app,ota_0,,1M\n",
                                         {.flashSize = 4 * MB, .profile = Profile::Arduino});
        QCOMPARE(shape(arrangedForArduino(layout)), "otadata@56+8 a@64+1024 nvs@1088+64");
    }

    void needsReadableRows() { VERIFY_FAILS(Invalid, "cannot be read", layoutFrom("a,data,fat,,much")); }

    void everyCommandKeepsAValidTableValid()
    {
        QRandomGenerator random(7);
        int done = 0;
        for (int round = 0; round < 100; ++round) {
            const Design design = randomDesign(random);
            Layout layout = layoutOf(checkDesign(design));
            layout.linkedSlots = round % 2 == 0;
            const int index = static_cast<int>(random.bounded(layout.partitions.size()));
            const int id = layout.partitions[index].id;
            layout.floors.insert(id, {layout.partitions[index].size / 2, {}});
            const QList<std::function<Layout()>> commands{
                [&] { return filled(layout); },
                [&] { return filled(layout, id); },
                [&] { return withEqualSlots(layout); },
                [&] { return withoutGaps(layout); },
                [&] { return fitted(layout, MB << random.bounded(8)); },
                [&] { return reflowed(layout); },
                [&] { return resized(layout, named(layout.partitions, "factory").id, MB); },
                [&] {
                    return withInserted(layout, {"new", type::app, subtype::factory, 0, 256 * KB}, index);
                },
                [&] { return withPartitionInGap(layout, random.bounded(layout.settings.flashEnd())); },
                [&] { return reordered(layout, id, random.bounded(-2, 3)); },
                [&] { return arrangedForArduino(layout); },
            };
            for (const auto &command : commands) {
                Layout after;
                if (failureOf([&] { after = command(); }))
                    continue;
                const Table table = checkDesign(withPartitions({design.text, after.settings}, after.partitions));
                QVERIFY2(!table.hasErrors(), qPrintable(codesOf(table) + '\n' + shape(layout) + '\n' + shape(after)));
                QCOMPARE(withoutIds(table.partitions()), withoutIds(after.partitions));
                for (const Partition &old : layout.partitions) {
                    const qint64 size = named(after.partitions, old.name).size;
                    QVERIFY(Layout::hasFixedSize(old) ? size == old.size : size >= layout.floorOf(old).size);
                }
                ++done;
            }
        }
        QVERIFY(done > 700);
    }
};

ESPARTED_TEST(LayoutCommandsTest)
#include "layout_commands_test.moc"
