#include "model/table/layout/app_room.h"
#include "model/table/layout/resizing.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ProposalsTest : public QObject {
    Q_OBJECT

    enum RowOfFullTable { Nvs = 2, Otadata, App0, App1, Spiffs };

    /// From the first app on.
    static QString shape(const Proposal &proposal) { return outline(proposal.layout.partitions.mid(2)); }

    static Layout linked(const QHash<int, qint64> &leastSizes = {})
    {
        Layout layout = withLeastSizes(layoutFrom(fullTable), leastSizes);
        layout.linkedSlots = true;
        return layout;
    }

    static void verifySound(const Design &design, const Layout &before, const Proposal &proposal)
    {
        const Table table = checkDesign(withPartitions(design, proposal.layout.partitions));
        const QString shapes = outline(before.partitions) + '\n' + outline(proposal.layout.partitions);
        QVERIFY2(!table.hasErrors() || !proposal.warning.isEmpty(), qPrintable(codesOf(table) + '\n' + shapes));
        QCOMPARE(table.partitions(), proposal.layout.partitions);
        for (const Partition &now : proposal.layout.partitions) {
            const Partition was = named(before.partitions, now.name);
            QVERIFY2(now.size >= before.floorOf(was).size || proposal.warning.contains(now.name), qPrintable(shapes));
            QVERIFY2(!before.isAnchored(was) || now.offset == was.offset, qPrintable(shapes));
        }
    }

private slots:
    void theFileSystemGivesWayFirst()
    {
        const Proposal proposal = proposeSize(linked(), App0, 1536 * KB);
        QCOMPARE(shape(proposal), "app0@64+1536 app1@1600+1536 spiffs@3136+896 coredump@4032+64");
        QCOMPARE(proposal.effects, "'spiffs' gives way by 512 KB, and keeps 896 KB. It moves 'app1', 'spiffs'. "
                                   "Whether the contents of 'spiffs' still fit was not checked.");
        QCOMPARE(proposal.warning, "");
    }

    void theAppsGiveWayEquallyToAFileSystem()
    {
        QCOMPARE(shape(proposeSize(layoutFrom(fullTable), Spiffs, 2 * MB)),
                 "app0@64+960 app1@1024+960 spiffs@1984+2048 coredump@4032+64");
    }

    void freeSpaceComesFirstAndLittleMoves()
    {
        const Layout smaller = proposeSize(linked(), App1, MB).layout;
        const Proposal proposal = proposeSize(smaller, Spiffs, 1536 * KB);
        QCOMPARE(shape(proposal), "app0@64+1024 app1@1088+1024 spiffs@2496+1536 coredump@4032+64");
        QVERIFY(proposal.effects.contains("enough free space"));
    }

    void theLimitsRespectWhatTheBoardHolds()
    {
        const Layout layout = linked({{Spiffs, MB}, {App1, 700 * KB + 1}});
        QCOMPARE(sizeLimits(layout, App0).least, 704 * KB);
        QCOMPARE(sizeLimits(layout, App0).most, 1472 * KB);
        QCOMPARE(proposeSize(layout, App0, 1472 * KB).warning, "");
        QCOMPARE(proposeSize(layout, App0, 1536 * KB).warning,
                 "What 'spiffs' holds on the board needs 1024 KB, and would be lost.");
        QVERIFY(proposeSize(layout, App0, 512 * KB).warning.contains("'app1'"));
    }

    void impossibleSizesAreRefusedWithTheLimit()
    {
        VERIFY_FAILS(Invalid, "at most 1920 KB", proposeSize(linked(), App0, 3 * MB));
        VERIFY_FAILS(Invalid, "smallest size is 12 KB", proposeSize(linked(), Nvs, 8 * KB));
        VERIFY_FAILS(Invalid, "smallest size is 4 KB", proposeSize(linked(), Spiffs, -MB));
        VERIFY_FAILS(Invalid, "fixed size", sizeLimits(linked(), Otadata));
        VERIFY_FAILS(Invalid, "Select", sizeLimits(linked(), 99));
        const Layout arduino = layoutFrom(fullTable, {.flashSize = 4 * MB, .profile = Profile::Arduino});
        VERIFY_FAILS(Invalid, "at most 20 KB. 'otadata' has to stay", proposeSize(arduino, Nvs, 64 * KB));
    }

    void appsStayWhereCodeCanRun()
    {
        QCOMPARE(sizeLimits(layoutFrom("a,app,factory,,1M", {.flashSize = 32 * MB}), 1).most, 16 * MB - 64 * KB);
    }

    void roomForAnAppHasHeadroomUnlessDeclined()
    {
        QCOMPARE(shape(proposeRoom(linked(), {1534210})),
                 "app0@64+1600 app1@1664+1600 spiffs@3264+768 coredump@4032+64");
        QVERIFY(shape(proposeRoom(linked(), {1100 * KB})).contains("app1@1408+1344 spiffs@2752+1280"));
        const Proposal tight = proposeRoom(linked(), {1534210, false});
        QCOMPARE(shape(tight), "app0@64+1536 app1@1600+1536 spiffs@3136+896 coredump@4032+64");
        QVERIFY(tight.effects.startsWith("Each app slot gets 1536 KB, with 37 KB to spare. 'spiffs' gives way"));
        QCOMPARE(proposeRoom(linked(), {500 * KB}).effects, "The app fits already, in 1280 KB with 780 KB to spare.");
    }

    void headroomGoesBeforeTheFilesDo()
    {
        QVERIFY(shape(proposeRoom(linked({{Spiffs, 640 * KB}}), {1534210})).contains("app1@1600+1536 spiffs@3136+896"));
        const Proposal full = proposeRoom(linked({{Spiffs, 896 * KB}}), {1534210});
        QVERIFY(shape(full).contains("spiffs@3136+896"));
        QCOMPARE(full.warning, "");
        const Proposal lossy = proposeRoom(linked({{Spiffs, MB}}), {1534210});
        QVERIFY(lossy.warning.contains("would be lost. It would fit in one slot"));
    }

    void oneSlotIsTheAlternative()
    {
        VERIFY_FAILS(Invalid, "at most 1920 KB. It would fit in one slot", proposeRoom(linked(), {2 * MB}));
        const Proposal single = proposeRoom(linked(), {2 * MB, true, true});
        QCOMPARE(shape(single), "app0@64+2560 spiffs@2624+1408 coredump@4032+64");
        QVERIFY(single.warning.startsWith("This removes 'app1'"));
        QVERIFY(!single.effects.contains("free space"));
        VERIFY_FAILS(Invalid, "larger flash", proposeRoom(linked(), {4 * MB, true, true}));
        VERIFY_FAILS(Invalid, "no app partition", proposeRoom(layoutFrom("nvs,data,nvs,,24K"), {MB}));
    }

    void aFactoryAppGrowsTooUnlessItIsForRecovery()
    {
        const QByteArray start = "nvs,data,nvs,,16K\no,data,ota,,8K\n";
        const Layout three = layoutFrom(start + "f,app,factory,,1M\na,app,ota_0,,1M\nb,app,ota_1,,1M\n");
        QCOMPARE(shape(proposeRoom(three, {1100 * KB})), "f@64+1344 a@1408+1344 b@2752+1344");
        QCOMPARE(outline(proposeRoom(three, {2 * MB, true, true}).layout.partitions), "nvs@36+16 f@64+3072");
        const Layout recovery = layoutFrom(start + "a,app,ota_0,,1M\nuf2,app,factory,,256K\n");
        QCOMPARE(shape(proposeRoom(recovery, {2 * MB, false})), "a@64+2048 uf2@2112+256");
    }

    void aTableTooSmallForItsBuiltAppIsMended()
    {
        const Design design = designFrom(fullTable, {.flashSize = 4 * MB, .app = BuiltBinary{"a", 1534210}});
        QCOMPARE(codesOf(checkDesign(design)), "app-too-large");
        const Proposal proposal = proposeRoom(layoutOf(checkDesign(design)), {1534210});
        QCOMPARE(codesOf(checkDesign(withPartitions(design, proposal.layout.partitions)), Severity::Note), "");
    }

    void anyProposalIsValidOrWarns()
    {
        QRandomGenerator random(9);
        int roomMade = 0;
        for (int round = 0; round < 150; ++round) {
            const Design design = randomDesign(random);
            Layout layout = layoutOf(checkDesign(design));
            layout.linkedSlots = round % 2 == 0;
            const Partition held = oneOf(random, layout.partitions);
            layout.floors.insert(held.id, {random.bounded(held.size), {}});

            if (const Partition row = oneOf(random, layout.partitions); !Layout::hasFixedSize(row)) {
                const SizeLimits limits = sizeLimits(layout, row.id);
                for (const qint64 size : {limits.least, limits.most}) {
                    const Proposal proposal = proposeSize(layout, row.id, size);
                    QCOMPARE(named(proposal.layout.partitions, row.name).size, size);
                    QVERIFY(proposal.warning.isEmpty() || limits.least == limits.most);
                    verifySound(design, layout, proposal);
                }
            }
            const AppRoomRequest request{random.bounded(256 * KB, MB), round % 3 != 0, round % 5 == 0};
            Proposal room;
            if (failureOf([&] { room = proposeRoom(layout, request); }))
                continue;
            verifySound(design, layout, room);
            for (const Partition &slot : slotsForApp(room.layout))
                QVERIFY(slot.size >= request.appSize);
            ++roomMade;
        }
        QVERIFY(roomMade > 50);
    }
};

ESPARTED_TEST(ProposalsTest)
#include "proposals_test.moc"
