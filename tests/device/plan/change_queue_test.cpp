#include "device/plan/change_queue.h"
#include "device/plan/contents_draft.h"
#include "device/plan/layout_fit.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_firmware.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ChangeQueueTest : public QObject {
    Q_OBJECT

    static QueuedLayout layoutOfRows(const Partitions &rows)
    {
        QueuedLayout layout{{.wanted = rows, .matchById = true}};
        for (const Partition &row : rows)
            layout.rowIds << 100 + row.id;
        return layout;
    }

    static QueuedChange edit(const ContentEdit &change) { return {EditWish{usualRows().last(), change}, "edit"}; }

    static QStringList setAside(const BoardInfo &info, const ChangeQueue &queue)
    {
        QStringList reasons;
        for (const ChangeLine &line : describeQueue(info, queue)) {
            if (!line.setAside.isEmpty())
                reasons << line.sentence + ' ' + line.setAside;
        }
        return reasons;
    }

    static QList<WayPast> waysPast(Board &board, const ChangeQueue &queue, const ReviewChoices &choices)
    {
        try {
            planChange(board, wishesOf(board.info(), queue, choices), choices.overrides);
            return {};
        } catch (const GuardRefusal &refusal) {
            return refusal.ways();
        }
    }

private slots:
    void cleanup() { forgetBackups(); }

    void aFileThatNeedsTheNewSizeComesAfterTheLayout()
    {
        BenchBoard sim(usualFlash());
        const StoredFile large{"large", false, seededBytes(400 * KB, 1)};
        const ChangeQueue queue{{edit({.files = {large}})}, layoutOfRows(usualRows(MB + 64 * KB, MB))};
        changeBoard(sim.board(), wishesOf(sim.board().info(), queue));
        const QList<StoredFile> files = sim.board().contents(sim.row("storage"))->files();
        QCOMPARE(std::ranges::count(files, large.data, &StoredFile::data), 1);
        QCOMPARE(files.size(), openPartition(fixture("contents/littlefs_worn.bin.gz"))->files().size() + 1);
    }

    void aPlanOfSeveralWishesDoesNotContradictItself()
    {
        BenchBoard sim(usualFlash());
        const QueuedChange install{InstallWish{firmwareOf(sampleApp("newer", 8 * KB))}};
        const auto sentencesOf = [&](const ChangeQueue &queue) {
            QStringList said;
            for (const PlanStep &step : planChange(sim.board(), wishesOf(sim.board().info(), queue)).steps)
                said << step.sentence;
            return said;
        };
        QCOMPARE(sentencesOf({{install}}).filter("'otadata'"), QStringList{"'otadata' is set for the new app."});
        const QStringList said = sentencesOf({{install}, layoutOfRows(usualRows(MB + 64 * KB))});
        QCOMPARE(said.filter("stays as it is"), QStringList{"'nvs' stays as it is."});
        QCOMPARE(said.filter("After that: 'app0' gets newer").size(), 1);
    }

    void aLostAppIsNamedAndBrokenJsonIsPointedOut()
    {
        BenchBoard sim(usualFlash());
        Partitions rows = usualRows();
        rows.removeIf([](const Partition &row) { return row.name == "app0"; });
        rows[2].subtype = subtype::ota0;
        const Plan removal = planChange(sim.board(), wishesOf(sim.board().info(), {{}, layoutOfRows(rows)}));
        VERIFY_FAILS(Refused, "The app in it is weather_station 1.4.2.", requireLossesAllowed(removal, {}));

        const auto warningsFor = [&](const QByteArray &text) {
            const ChangeQueue queue{{edit({.files = {{"config.json", false, text}}})}};
            return planChange(sim.board(), wishesOf(sim.board().info(), queue)).warnings;
        };
        QCOMPARE(warningsFor(R"({"a": 1})"), QStringList());
        QCOMPARE(warningsFor("{\n\"a\": 1 \"b\": 2}").filter("from line 2 on").size(), 1);
    }

    void theFlashSizeIsSetDespiteAStaleDigestButNotOverDamage()
    {
        QByteArray flash = usualFlash();
        flash[3] = static_cast<char>((flash[3] & 0x0f) | 0x10);
        BenchBoard stale(flash);
        changeBoard(stale.board(), {FlashSizeWish{4 * MB}});
        QCOMPARE(stale.board().read({0, 0x8000}), usualFlash().left(0x8000));
        BenchBoard damaged(flash.replace(0x400, 4, "flip"));
        VERIFY_FAILS(Refused, "does not match", changeBoard(damaged.board(), {FlashSizeWish{4 * MB}}));
    }

    void aDeletionThatAllowsTheNewSizeComesBeforeIt()
    {
        BenchBoard sim(usualFlash());
        QStringList top;
        for (const StoredFile &file : sim.board().contents(sim.row("storage"))->files()) {
            if (!file.path.contains('/') && file.path != "config.json")
                top << file.path;
        }
        const ChangeQueue queue{{edit({.removed = top, .recursive = true})}, layoutOfRows(usualRows(MB, 64 * KB))};
        changeBoard(sim.board(), wishesOf(sim.board().info(), queue));
        QCOMPARE(sim.row("storage").size, 64 * KB);
        QCOMPARE(sim.board().contents(sim.row("storage"))->files().size(), 1);
    }

    void onlyTheEndOfARunOfEditsHasToFit()
    {
        BenchBoard sim(usualFlash());
        const ChangeQueue queue{{edit({.files = {{"large", false, seededBytes(MB, 1)}}}),
                                 edit({.removed = {"config.json"}}), edit({.removed = {"large"}}),
                                 edit({.files = {{"config.json", false, "{}"}}})}};
        const Plan plan = planChange(sim.board(), wishesOf(sim.board().info(), queue));
        QCOMPARE(plan.steps.size(), 1);
        QCOMPARE(plan.steps.first().sentence, "Replaced in 'storage': \"config.json\".");
    }

    void anEditFollowsItsContentsWhereTheyAreMoved()
    {
        BenchBoard sim(usualFlash());
        Partitions rows = usualRows();
        rows << Partition{"other", type::data, subtype::spiffs, rows.last().end(), 512 * KB, 0, 9};
        const ChangeQueue queue{{edit({.files = {{"new", false, "1"}}})}, layoutOfRows(rows)};
        changeBoard(sim.board(), wishesOf(sim.board().info(), queue, {.moves = {{"storage", "other"}}}));
        QCOMPARE(std::ranges::count(sim.board().contents(sim.row("other"))->files(), "new", &StoredFile::path), 1);
        QVERIFY(sim.board().usage(sim.row("storage")).blank);
    }

    void aChangeForANewRowNeverLandsOnCarriedData()
    {
        BenchBoard sim(usualFlash());
        Partitions rows = usualRows();
        rows << Partition{"other", type::data, subtype::spiffs, rows.last().end(), 512 * KB, 0, 9};
        const ChangeQueue queue{{{PartitionWish{rows.last(), "bytes"}, "write", 109}}, layoutOfRows(rows)};
        QCOMPARE(wishesOf(sim.board().info(), queue).size(), 2);
        VERIFY_FAILS(Refused, "Drop that change",
                     wishesOf(sim.board().info(), queue, {.moves = {{"storage", "other"}}}));
    }

    void whatCannotBeAppliedIsSaidToBeSetAside()
    {
        BenchBoard sim(usualFlash());
        const BoardInfo &info = sim.board().info();
        ChangeQueue queue{{edit({.removed = {"config.json"}})}, layoutOfRows(usualRows().first(4))};
        QCOMPARE(setAside(info, queue), QStringList{"edit Its partition is not in the layout."});
        QCOMPARE(wishesOf(info, queue).size(), 1);

        queue.changes.append({InstallWish{firmwareOf(usualFlash().left(0x120000))}, "install"});
        QCOMPARE(setAside(info, queue), QStringList{"Remove 'storage'. The firmware brings its own table."});
        QVERIFY(std::holds_alternative<EditWish>(wishesOf(info, queue).first()));

        queue.changes.append({RestoreWish{"backup.bin"}, "restore"});
        QCOMPARE(setAside(info, queue).size(), 3);
        QVERIFY(std::holds_alternative<RestoreWish>(wishesOf(info, queue).value(0)));

        const ChangeQueue stale{{{PartitionWish{usualRows(MB, MB).last()}, "erase"}}};
        QCOMPARE(setAside(info, stale), QStringList{"erase The board no longer has that partition."});
        QVERIFY(wishesOf(info, stale).isEmpty());
    }

    void theChosenAppKeepsItsChoiceThroughARename()
    {
        BenchBoard sim(usualFlash());
        Partitions rows = usualRows();
        rows[2].name = "first";
        changeBoard(sim.board(), wishesOf(sim.board().info(), {{{BootSlotWish{"app0"}, "boot"}}, layoutOfRows(rows)}));
        QCOMPARE(sim.bootName(), "first");
    }

    void rowsThatSwapTheirContentsAreAChangeThoughTheTableIsNot()
    {
        BenchBoard sim(usualFlash());
        LayoutWish wish{.wanted = usualRows(), .matchById = true};
        QVERIFY(hasTable(sim.board().info(), wish));
        std::swap(wish.wanted[2].id, wish.wanted[3].id);
        QVERIFY(!hasTable(sim.board().info(), wish));
    }

    void eachRefusalHasItsWayPastAsAValue()
    {
        Partitions rows = usualRows();
        rows.first().flags = readOnlyFlag;
        BenchBoard sim(flashWith(rows, {{"storage", fixture("contents/littlefs_worn.bin.gz")}}, 8 * MB));
        putBytes(sim.flash(), 0, madeUpImage(*chipNamed("esp32c3"), 10 * KB, 1, 4 * MB));
        rows.last().size = 4 * MB;
        const ChangeQueue queue{{{PartitionWish{rows.first(), "x"}, "write"}}, layoutOfRows(rows)};
        ReviewChoices choices;
        QList<WayPast> ways = waysPast(sim.board(), queue, choices);
        QVERIFY(std::holds_alternative<way::IgnoreReadOnly>(ways.value(0)));
        choices.take(ways.first());
        ways = waysPast(sim.board(), queue, choices);
        QCOMPARE(std::get<way::SetFlashSize>(ways.value(0)).size, 8 * MB);
        choices.take(ways.first());
        changeBoard(sim.board(), wishesOf(sim.board().info(), queue, choices), choices.overrides);
        QCOMPARE(sim.board().info().bootloaderReach(), 8 * MB);
        QCOMPARE(sim.row("storage").size, 4 * MB);
    }

    void sharedDataOffersItsThreeChoices()
    {
        BenchBoard sim(usualFlash());
        const ChangeQueue queue{{{InstallWish{firmwareOf(usualFlash("littlefs_fresh"))}, "install"}}};
        const QList<WayPast> ways = waysPast(sim.board(), queue, {});
        QCOMPARE(ways.size(), 3);
        ReviewChoices choices;
        choices.take(ways.first());
        changeBoard(sim.board(), wishesOf(sim.board().info(), queue, choices));
        QCOMPARE(sim.board().read(sim.row("storage").range()), fixture("contents/littlefs_worn.bin.gz"));
    }

    void aDraftIsUnchangedByAnEditThatItRefuses()
    {
        const Partition row = usualRows().last();
        ContentsDraft draft(row, fixture("contents/spiffs_fresh.bin.gz"));
        const QList<StoredFile> before = draft.listing().files;
        VERIFY_FAILS(Invalid, "cannot be stored",
                     draft.apply(EditWish{row, {.removed = {"config.json"}, .files = {{QString(99, 'n')}}}}));
        QCOMPARE(draft.listing().files, before);
        draft.apply(PartitionWish{row});
        QVERIFY(draft.listing().format == nullptr);
        VERIFY_FAILS(Invalid, "holds no", draft.apply(EditWish{row, {.files = {{"a"}}}}));
    }

    void anEditAddsAboutItsOwnSizeToWhatIsUsed()
    {
        const Partition row = usualRows().last();
        ContentsDraft draft(row, fixture("contents/littlefs_fresh.bin.gz"));
        const ContentsListing present = draft.listing();
        QCOMPARE(usedAfterEdits(100 * KB, present, present), 100 * KB);
        draft.apply(EditWish{row, {.files = {{"more", false, seededBytes(40 * KB, 1)}}}});
        const qint64 added = usedAfterEdits(100 * KB, present, draft.listing()).value_or(0) - 100 * KB;
        QVERIFY2(added >= 40 * KB && added <= 56 * KB, qPrintable(QString::number(added)));
        QCOMPARE(usedAfterEdits(KB, draft.listing(), present), 0);
        draft.apply(FormatWish{.partition = row, .format = "fat"});
        QVERIFY(!usedAfterEdits(100 * KB, present, draft.listing()));
    }

    void contentsThatStayMayBeFullerThanARebuildAllows()
    {
        BenchBoard sim(usualFlash());
        const BoardInfo &info = sim.board().info();
        const auto misfits = [&](qint64 size, bool isEdited) {
            return findMisfits(info, usualRows(MB, size), info.settings(), {{5, {384 * KB, 400 * KB, isEdited}}});
        };
        QVERIFY(misfits(384 * KB, false).isEmpty());
        QCOMPARE(misfits(384 * KB, true).value(0).severity, Severity::Warning);
        QCOMPARE(misfits(380 * KB, false).value(0).rowSize, 400 * KB);
        QCOMPARE(findMisfits(info, usualRows(2 * MB), {.flashSize = 8 * MB}, {}).value(0).flashSize, 4 * MB);
        QCOMPARE(findMisfits(info, usualRows(), {.tableOffset = 0x9000}, {}).value(0).tableOffset, 0x8000);
    }
};

ESPARTED_TEST(ChangeQueueTest)
#include "change_queue_test.moc"
