#include "device/journal/journal_files.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_firmware.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

/// A run is recorded once: the flash and the journal as each request to the simulated chip finds them. Every recorded
/// state is what a pulled cable or a killed process leaves, and recovery starts from each.
class FaultSweepTest : public QObject {
    Q_OBJECT

    struct Cut {
        QByteArray flash;
        QByteArray journal;
    };
    using Work = std::function<void(Board &)>;

    const Chip &m_chip = *chipNamed("esp32c3");
    const Partitions m_rows = rowsAfterNvs("12K", "a,app,ota_0,,64K;b,app,ota_1,,64K;d,data,0x40,,16K");
    QTemporaryDir m_folder;
    QString m_mac;
    bool m_movesData = true;
    Work m_goBack;
    QByteArray m_original;
    QByteArray m_target;
    int m_cuts = 0;
    int m_recoveryCuts = 0;

    /// Within one request, each sector is half erased, erased, half programmed and programmed.
    static QList<QByteArray> statesBetween(QByteArray flash, const QByteArray &next)
    {
        QList<QByteArray> states;
        for (qint64 at = 0; at < flash.size(); at += sectorSize) {
            const QByteArray goal = next.mid(at, sectorSize);
            if (slice(flash, at, sectorSize) == goal)
                continue;
            // 40 bytes tear the table within its second entry.
            for (const QByteArray &part : {erased(40), erased(sectorSize), goal.first(40), goal.first(64), goal}) {
                if (slice(flash, at, part.size()) != part)
                    states << flash.replace(at, part.size(), part);
            }
        }
        return states;
    }

    /// Returns the flash afterwards.
    QByteArray run(const Cut &start, const Work &work, QList<Cut> *cuts) const
    {
        if (!start.journal.isEmpty()) {
            QFile journal(journalPath(journalIds().first()));
            if (!journal.open(QIODevice::WriteOnly) || journal.write(start.journal) < 0)
                return {};
        }
        BenchBoard sim(start.flash, "esp32c3", m_mac);
        QByteArray seen = start.flash;
        sim.bench.tamper = [&](QByteArray &) {
            if (cuts == nullptr || sim.flash().isSharedWith(seen))
                return;
            const QByteArray journal = readFile(journalPath(journalIds().value(0)), MB);
            for (const QByteArray &state : statesBetween(std::exchange(seen, sim.flash()), sim.flash()))
                cuts->append({state, journal});
        };
        work(sim.board());
        return sim.flash();
    }

    /// A table that the bootloader accepts, even a torn one, must stand over exactly the data that it is for.
    /// Where nothing moves, the table is never touched.
    bool isSafe(const QByteArray &flash) const
    {
        if (!m_movesData)
            return flash.mid(0x8000, tableBytes) == m_original.mid(0x8000, tableBytes);
        return isSafeAt(flash, 0x8000) && isSafeAt(flash, 0xa000);
    }

    bool isSafeAt(const QByteArray &flash, qint64 offset) const
    {
        const QByteArray table = flash.mid(offset, tableBytes);
        if (!startsLikeBinaryTable(table) || failureOf([&] { decodeTable(table); }))
            return true;
        const auto isOver = [&](const QByteArray &whole) {
            return flash.first(offset) == whole.first(offset) &&
                   flash.sliced(offset + sectorSize) == whole.sliced(offset + sectorSize) &&
                   std::ranges::equal(table, whole.sliced(offset, tableBytes),
                                      [](char has, char full) { return has == full || has == '\xff'; });
        };
        return isOver(m_original) || isOver(m_target);
    }

    void recoverFrom(const Cut &cut, QList<Cut> *recoveryCuts) const
    {
        QVERIFY(isSafe(cut.flash));
        QVERIFY(run(cut, resume, recoveryCuts) == m_target);
        QVERIFY(run(cut, m_goBack, recoveryCuts) == m_original);
    }

    static Partitions rowsAfterNvs(const QString &nvsSize, const QString &rest)
    {
        return rowsOf("nvs,data,nvs,," + nvsSize + ";o,data,ota,,8K;" + rest);
    }

    QString imageOf(const QString &name, const QByteArray &flash) const
    {
        writeFile(m_folder.filePath(name), flash);
        return m_folder.filePath(name);
    }

private slots:
    void initTestCase()
    {
        m_original = flashWith(m_rows, {{"nvs", seededBytes(KB, 1)},
                                        {"o", otadataWith(3, 4)},
                                        {"a", madeUpImage(m_chip, 6 * KB, 2)},
                                        {"b", madeUpImage(m_chip, 7 * KB, 3)},
                                        {"d", seededBytes(11 * KB, 4)}});
        m_original.replace(0, 0x8000, flashWith({}, {}, 2 * MB).first(0x8000));
    }

    void everyCutRecovers_data()
    {
        QTest::addColumn<Wishes>("wishes");
        QTest::addColumn<bool>("movesData");
        QTest::addColumn<bool>("hasMac");
        const auto add = [](const char *name, const Wishes &wishes, bool movesData, bool hasMac) {
            QTest::newRow(name) << wishes << movesData << hasMac;
        };
        const Partitions grown = rowsAfterNvs("16K", "a,app,ota_0,,128K;b,app,ota_1,,64K");
        const PartitionWish newApp{m_rows[2], madeUpImage(m_chip, 9 * KB, 5)};
        add("overlapping move",
            {LayoutWish{rowsAfterNvs("12K", "a,app,ota_0,,64K;b,app,ota_1,,64K;d,data,0x40,0x31000,16K")}}, true,
            false);
        add("swap and renumber",
            {LayoutWish{rowsAfterNvs("12K", "b,app,ota_0,,64K;a,app,ota_1,,64K;d,data,0x40,,16K")}}, true, true);
        add("grow and drop", {LayoutWish{grown}}, true, false);
        add("move under the same table", {LayoutWish{.wanted = m_rows, .moves = {{"d", "nvs"}, {"nvs", "d"}}}}, true,
            true);
        add("write", {PartitionWish{m_rows[4], seededBytes(6 * KB, 6)}}, false, true);
        add("erase", {PartitionWish{m_rows[4]}}, false, false);
        add("boot slot", {BootSlotWish{"a"}}, false, true);
        add("flash size", {FlashSizeWish{MB}}, false, false);
        add("restore", {RestoreWish{imageOf("same", QByteArray(m_original).replace(0x30ffe, 4, "both"))}}, false,
            false);
        add("restore another table", {RestoreWish{imageOf("other", flashWith(grown, {{"a", newApp.bytes}}))}}, true,
            true);
        const FormatWish toSpiffs{m_rows[4], "spiffs"};
        const EditWish putFile{m_rows[4], {.files = {{"a", false, seededBytes(5 * KB, 7)}}}};
        add("format and put", {toSpiffs, putFile}, false, true);
        add("convert", {toSpiffs, putFile, FormatWish{m_rows[4], "littlefs", {}, true}}, false, false);
        add("set a key", {PartitionWish{m_rows[0]}, EditWish{m_rows[0], {.typedKeys = {{"a/b", "1", "u8"}}}}}, false,
            true);
        add("update", {newApp, BootSlotWish{"a"}}, false, false);
        add("install", {InstallWish{firmwareOf(flashWith(grown, {{"a", sampleApp("new", 9 * KB)}}))}}, true, true);
        add("install an app", {InstallWish{firmwareOf(sampleApp("new", 9 * KB))}}, false, false);
        const Partitions later = rowsOf("nvs,data,nvs,0xb000,12K;a,app,factory,,64K;d,data,0x40,,16K");
        QByteArray moved = flashWith(later, {{"a", sampleApp("new", 9 * KB)}});
        moved.replace(0x8000, tableBytes, erased(tableBytes)).replace(0xa000, tableBytes, encodeTable(later, true));
        add("install with the table elsewhere", {InstallWish{firmwareOf(moved)}}, true, true);
        add("mixed", {FlashSizeWish{MB}, newApp, LayoutWish{grown}, PartitionWish{grown[0], "keys"}, BootSlotWish{"a"}},
            true, true);
    }

    void everyCutRecovers()
    {
        QFETCH(Wishes, wishes);
        QFETCH(bool, movesData);
        QFETCH(bool, hasMac);
        forgetBackups();
        m_mac = hasMac ? "02:00:00:00:00:01" : "00:00:00:00:00:00";
        m_movesData = movesData;
        m_goBack = std::holds_alternative<LayoutWish>(wishes.first()) ? rollback : undo;
        QList<Cut> cuts;
        m_target = run(
            {m_original, {}}, [&](Board &board) { changeBoard(board, wishes, {.losses = {"d"}}); }, &cuts);
        QVERIFY(cuts.size() > (movesData ? 15 : 1) && cuts.last().flash == m_target);

        // Cuts during recovery grow with the square, so the usual run takes those of the middle cut alone.
        const bool isExhaustive = qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE");
        for (qsizetype index = 0; index < cuts.size() && !QTest::currentTestFailed(); ++index) {
            QList<Cut> again;
            recoverFrom(cuts[index], isExhaustive || index == cuts.size() / 2 ? &again : nullptr);
            for (const Cut &cut : std::as_const(again))
                recoverFrom(cut, nullptr);
            ++m_cuts;
            m_recoveryCuts += static_cast<int>(again.size());
        }
    }

    void cleanupTestCase() { qInfo("%d cuts during apply, %d during recovery", m_cuts, m_recoveryCuts); }
};

ESPARTED_TEST(FaultSweepTest)
#include "fault_sweep_test.moc"
