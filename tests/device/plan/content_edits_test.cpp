#include "model/contents/editing.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ContentEditsTest : public QObject {
    Q_OBJECT

    static QByteArray flashWithStorage(const QByteArray &bytes, const QString &row = "spiffs,,256K")
    {
        return flashWith(rowsOf("nvs,data,nvs,,24K;storage,data," + row), {{"storage", bytes}});
    }

    static QByteArray littleFsWith(const QList<StoredFile> &files)
    {
        const auto contents = contentFormatWithId("littlefs").create({}, 256 * KB);
        applyEdit(*contents, {.files = files});
        return contents->save();
    }

    static QStringList pathsIn(BenchBoard &sim)
    {
        QStringList paths;
        for (const StoredFile &file : sim.board().contents(sim.row("storage"))->files())
            paths << file.path;
        return paths;
    }

private slots:
    void init() { forgetBackups(); }

    void anEditWritesLittleAndIsUndone()
    {
        BenchBoard sim(usualFlash());
        changeBoard(sim.board(), {EditWish{sim.row("storage"), {.files = {{"config.json", false, "{}"}}}},
                                  EditWish{sim.row("nvs"), {.typedKeys = {{"app/boots", "7"}}}}});
        QVERIFY(totalSize(sim.writes) > 0 && totalSize(sim.writes) <= 44 * KB);
        QVERIFY(sim.board().contents(sim.row("nvs"))->keys().contains(StoredKey{"app", "boots", "i32", "7"}));
        undo(sim.board());
        QVERIFY(sim.flash() == usualFlash());
    }

    void anEditSeesTheWishesBeforeIt()
    {
        BenchBoard sim(flashWithStorage({}));
        const EditWish put{sim.row("storage"), {.files = {{"a", false, "x"}}}};
        VERIFY_FAILS(Invalid, "'format'", planChange(sim.board(), {put}));
        changeBoard(sim.board(), {FormatWish{sim.row("storage"), "spiffs"}, put,
                                  EditWish{sim.row("nvs"), {.typedKeys = {{"a/b", "1", "u8"}}}}});
        QCOMPARE(pathsIn(sim), QStringList{"a"});
        QCOMPARE(sim.board().contents(sim.row("nvs"))->keys().size(), 1);
    }

    void formattingNamesWhatIsLost()
    {
        const QString tooLong(40, 'n');
        BenchBoard sim(flashWithStorage(littleFsWith({{"a", false, "1"}, {tooLong, false, "2"}})));
        const FormatWish convert{sim.row("storage"), "spiffs", {}, true};
        QCOMPARE(planChange(sim.board(), {FormatWish{sim.row("storage"), "spiffs"}}).losses(), QStringList{"storage"});
        QCOMPARE(planChange(sim.board(), {convert}).losses(), QStringList{"storage/" + tooLong});
        VERIFY_FAILS(Refused, "at most 30 bytes", changeBoard(sim.board(), {convert}, {.losses = {"storage/n"}}));
        QVERIFY(sim.writes.isEmpty());
        changeBoard(sim.board(), {convert}, {.losses = {"storage/" + tooLong}});
        QCOMPARE(pathsIn(sim), QStringList{"a"});

        BenchBoard empty(flashWithStorage(littleFsWith({})));
        QVERIFY(planChange(empty.board(), {FormatWish{empty.row("storage"), "fat"}}).losses().isEmpty());
        BenchBoard unknown(flashWithStorage("something"));
        QCOMPARE(planChange(unknown.board(), {FormatWish{unknown.row("storage"), "fat"}}).losses(),
                 QStringList{"storage"});
        BenchBoard followed(flashWithStorage(littleFsWith({}) + "more", "spiffs,,512K"));
        QCOMPARE(planChange(followed.board(), {FormatWish{followed.row("storage"), "fat", {}, true}}).losses(),
                 QStringList{"storage"});
    }

    void formattingSpeaksOfFirmwareAndSubtype()
    {
        BenchBoard sim(flashWithStorage(littleFsWith({})));
        const auto warningsFor = [&](const QString &format) {
            return planChange(sim.board(), {FormatWish{sim.row("storage"), format, {}, true}}).warnings.join('\n');
        };
        for (const char *words :
             {"must mount FAT", "from 'spiffs' to 'fat'", "fewer than 128 sectors", "--no-wear-levelling"})
            QVERIFY2(warningsFor("fat").contains(words), words);
        QCOMPARE(warningsFor("littlefs"), "The subtype 'spiffs' can stay.");
    }

    void aTornFileIsALossOfItsOwn()
    {
        const QByteArray flash = flashWithStorage(fixture("awkward/spiffs_torn.bin.gz"));
        const Partition storage = BenchBoard(flash).row("storage");
        for (const Wish &wish :
             Wishes{EditWish{storage, {.files = {{"log.csv", false, "x"}}}}, FormatWish{storage, "littlefs", {}, true},
                    LayoutWish{rowsOf("nvs,data,nvs,,24K;storage,data,spiffs,,512K")}}) {
            for (const char *allowed : {"storage/cfg4.json", "storage"}) {
                BenchBoard sim(flash);
                QCOMPARE(planChange(sim.board(), {wish}).losses(), QStringList{"storage/cfg4.json"});
                VERIFY_FAILS(Refused, "--allow-loss storage/cfg4.json", changeBoard(sim.board(), {wish}));
                changeBoard(sim.board(), {wish}, {.losses = {allowed}});
                QCOMPARE(pathsIn(sim).size(), 8);
            }
        }
    }

    void guardsHold()
    {
        BenchBoard sim(usualFlash());
        const ContentEdit key{.typedKeys = {{"a/b", "1", "u8"}}};
        VERIFY_FAILS(Invalid, "not a partition for", planChange(sim.board(), {FormatWish{sim.row("app0"), "fat"}}));
        VERIFY_FAILS(Refused, "not a partition for", planChange(sim.board(), {FormatWish{sim.row("otadata"), "nvs"}}));
        putBytes(sim.flash(), sim.row("nvs").offset, erased(24 * KB));
        changeBoard(sim.board(), {EditWish{sim.row("nvs"), key}});
        putBytes(sim.flash(), sim.row("nvs").offset + 64, seededBytes(64, 1));
        VERIFY_FAILS(Invalid, "encrypted", planChange(sim.board(), {EditWish{sim.row("nvs"), key}}));

        BenchBoard readOnly(flashWithStorage(littleFsWith({}), "spiffs,,256K,readonly"));
        const EditWish put{readOnly.row("storage"), {.files = {{"a"}}}};
        VERIFY_FAILS(Refused, "read-only", planChange(readOnly.board(), {put}));
        QVERIFY(changeBoard(readOnly.board(), {put}, {.ignoreReadOnly = true}).wasWritten);

        BenchBoard remains(flashWithStorage(littleFsWith({}).replace(0, sectorSize, seededBytes(sectorSize, 2))));
        VERIFY_FAILS(Refused, "written over",
                     planChange(remains.board(), {EditWish{remains.row("storage"), put.edit}}));
    }
};

ESPARTED_TEST(ContentEditsTest)
#include "content_edits_test.moc"
