#include "device/journal/journal_files.h"
#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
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

    QString m_mac;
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
    bool isSafe(const QByteArray &flash) const
    {
        const QByteArray table = flash.mid(0x8000, tableBytes);
        if (!startsLikeBinaryTable(table) || failureOf([&] { decodeTable(table); }))
            return true;
        const auto isOver = [&](const QByteArray &whole) {
            return flash.sliced(0x9000) == whole.sliced(0x9000) &&
                   std::ranges::equal(table, whole.sliced(0x8000, tableBytes),
                                      [](char has, char full) { return has == full || has == '\xff'; });
        };
        return isOver(m_original) || isOver(m_target);
    }

    void recoverFrom(const Cut &cut, QList<Cut> *recoveryCuts) const
    {
        QVERIFY(isSafe(cut.flash));
        QVERIFY(run(cut, resume, recoveryCuts) == m_target);
        QVERIFY(run(cut, rollback, recoveryCuts) == m_original);
    }

private slots:
    void everyCutRecovers_data()
    {
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("mac");
        const QString start = "nvs,data,nvs,,%1;o,data,ota,,8K;";
        QTest::newRow("overlapping move")
            << start.arg("12K") + "a,app,ota_0,,64K;b,app,ota_1,,64K;d,data,0x40,0x31000,16K"
            << "00:00:00:00:00:00";
        QTest::newRow("swap and renumber") << start.arg("12K") + "b,app,ota_0,,64K;a,app,ota_1,,64K;d,data,0x40,,16K"
                                           << "02:00:00:00:00:01";
        QTest::newRow("grow and drop") << start.arg("16K") + "a,app,ota_0,,128K;b,app,ota_1,,64K"
                                       << "00:00:00:00:00:00";
    }

    void everyCutRecovers()
    {
        QFETCH(QString, after);
        QFETCH(QString, mac);
        forgetBackups();
        m_mac = mac;
        const Chip &chip = *chipNamed("esp32c3");
        m_original =
            flashWith(rowsOf("nvs,data,nvs,,12K;o,data,ota,,8K;a,app,ota_0,,64K;b,app,ota_1,,64K;d,data,0x40,,16K"),
                      {{"nvs", seededBytes(KB, 1)},
                       {"o", otadataWith(3, 4)},
                       {"a", madeUpImage(chip, 6 * KB, 2)},
                       {"b", madeUpImage(chip, 7 * KB, 3)},
                       {"d", seededBytes(11 * KB, 4)}});
        QList<Cut> cuts;
        m_target = run(
            {m_original, {}}, [&](Board &board) { applyPlan(board, planLayout(board, {rowsOf(after)}), {"d"}); },
            &cuts);
        QVERIFY(cuts.size() > 15 && cuts.last().flash == m_target);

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
