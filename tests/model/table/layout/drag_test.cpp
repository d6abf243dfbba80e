#include "model/table/layout/drag.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class DragTest : public QObject {
    Q_OBJECT

    static Dragged dragged(const Layout &layout, const QString &name, Grip::Kind kind, qint64 kilobytes)
    {
        return drag(layout, {kind, named(layout.partitions, name).id}, kilobytes * KB);
    }

    static void verifyLimitsHeld(const Layout &before, const Layout &after)
    {
        QCOMPARE(after.partitions.size(), before.partitions.size());
        for (const Partition &old : before.partitions) {
            const Partition now = named(after.partitions, old.name);
            QVERIFY(now.size >= before.floorOf(old).size);
            QVERIFY(!Layout::hasFixedSize(old) || now.size == old.size);
            QVERIFY(!before.isAnchored(old) || now.offset == old.offset);
        }
    }

    const QByteArray m_roomy = "nvs,data,nvs,0x9000,24K\nf,app,factory,0x10000,1M\nfs,data,fat,0x110000,1M\n";

private slots:
    void growingPushesUntilTheFlashEnds()
    {
        const Layout layout = layoutFrom(m_roomy);
        QCOMPARE(outline(dragged(layout, "f", Grip::End, 1345).layout.partitions), "nvs@36+24 f@64+1280 fs@1344+1024");
        const Dragged far = dragged(layout, "f", Grip::End, 9000);
        QCOMPARE(outline(far.layout.partitions), "nvs@36+24 f@64+3008 fs@3072+1024");
        QVERIFY(far.limit.contains("no more room"));
    }

    void aBorderTradesSpace()
    {
        const Layout layout = layoutFrom(m_roomy);
        QCOMPARE(outline(dragged(layout, "f", Grip::Border, 1600).layout.partitions),
                 "nvs@36+24 f@64+1536 fs@1600+512");
        QVERIFY(!canDrag(layout, {Grip::Border, named(layout.partitions, "nvs").id}));
    }

    void aStartKeepsTheEnd()
    {
        QCOMPARE(outline(dragged(layoutFrom(m_roomy), "f", Grip::Start, 140).layout.partitions),
                 "nvs@36+24 f@128+960 fs@1088+1024");
    }

    void aBodyMovesAndReorders()
    {
        const Layout layout = layoutFrom(m_roomy);
        QCOMPARE(outline(dragged(layout, "fs", Grip::Body, 2000).layout.partitions),
                 "nvs@36+24 f@64+1024 fs@2000+1024");
        QCOMPARE(outline(dragged(layout, "fs", Grip::Body, 100).layout.partitions), "nvs@36+24 fs@60+1024 f@1088+1024");
    }

    void shrinkingStopsAtAFloor()
    {
        const Layout layout = layoutFrom(m_roomy, {.flashSize = 4 * MB, .app = BuiltBinary{"a", 500 * KB + 1}});
        const Dragged app = dragged(layout, "f", Grip::End, 0);
        QCOMPARE(named(app.layout.partitions, "f").size, 504 * KB);
        QVERIFY(app.limit.contains("The app needs"));
        QCOMPARE(named(dragged(layout, "nvs", Grip::End, 0).layout.partitions, "nvs").size, 12 * KB);
    }

    void linkedSlotsResizeTogether()
    {
        Layout layout = layoutFrom(fullTable);
        layout.linkedSlots = true;
        QVERIFY(outline(dragged(layout, "app0", Grip::End, 1088).layout.partitions)
                    .contains("app0@64+1024 app1@1088+1024"));
    }

    void theFileSystemGivesWayToLinkedSlots()
    {
        Layout layout = layoutFrom(fullTable);
        layout.linkedSlots = true;
        const Dragged grown = dragged(layout, "app0", Grip::End, 1600);
        QVERIFY(
            outline(grown.layout.partitions).endsWith("app0@64+1536 app1@1600+1536 spiffs@3136+896 coredump@4032+64"));
        QCOMPARE(grown.limit, "'spiffs' gives way by 512 KB, and keeps 896 KB.");

        layout.floors.insert(named(layout.partitions, "spiffs").id, {MB, {}});
        const Dragged stopped = dragged(layout, "app0", Grip::End, 4000);
        QVERIFY(outline(stopped.layout.partitions).contains("app0@64+1472 app1@1536+1472 spiffs@3008+1024"));
        QVERIFY(stopped.limit.endsWith("no more room."));
    }

    void anyDragKeepsAValidTableValid()
    {
        QRandomGenerator random(6);
        int changed = 0;
        for (int round = 0; round < 150; ++round) {
            Design design = randomDesign(random);
            Table table = checkDesign(design);
            QCOMPARE(codesOf(table), "");
            for (int step = 0; step < 12; ++step) {
                Layout layout = layoutOf(table);
                layout.linkedSlots = round % 2 == 0;
                const Partition taken = oneOf(random, layout.partitions);
                if (random.bounded(3) == 0)
                    layout.floors.insert(taken.id, {random.bounded(taken.size), "Its files need that."});
                const Grip grip{static_cast<Grip::Kind>(random.bounded(4)), taken.id, random.bounded(taken.size),
                                oneOf<qint64>(random, {sectorSize, appAlignment})};
                const qint64 origin = grip.kind == Grip::Start  ? taken.offset
                                      : grip.kind == Grip::Body ? taken.offset + grip.grabbedAt
                                                                : taken.end();
                QCOMPARE(drag(layout, grip, origin).layout.partitions, layout.partitions);

                const auto reach = oneOf<qint64>(random, {16 * KB, 256 * KB, 4 * MB});
                const Layout after = drag(layout, grip, origin + random.bounded(-reach, reach)).layout;
                verifyLimitsHeld(layout, after);
                design = withPartitions(design, after.partitions);
                table = checkDesign(design);
                QVERIFY2(!table.hasErrors(), qPrintable(outline(layout.partitions) + '\n' + outline(after.partitions)));
                QCOMPARE(table.partitions(), after.partitions);
                changed += after.partitions != layout.partitions ? 1 : 0;
            }
        }
        QVERIFY(changed > 400);
    }
};

ESPARTED_TEST(DragTest)
#include "drag_test.moc"
