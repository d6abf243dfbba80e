#include "device/flash/ranges.h"
#include "tests/support/changes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class RandomLayoutsTest : public QObject {
    Q_OBJECT

    QRandomGenerator m_random;
    std::array<int, PlanStep::Lost + 1> m_fates{};

    qint64 below(qint64 limit) { return m_random.bounded(limit); }

    /// Some of a fixed set of names, in any order, with gaps, and some sizes that are no whole sectors.
    Partitions randomLayout(const Partitions &similarTo)
    {
        QStringList names{"a0", "a1", "a2", "d0", "d1", "d2", "d3", "otadata"};
        std::shuffle(names.begin(), names.end(), m_random);
        QList<int> subtypes{subtype::ota0 + 1, subtype::factory, subtype::ota0};
        Partitions rows;
        for (const QString &name : std::as_const(names)) {
            Partition row{name, type::data, static_cast<quint8>(0x40 + name.back().digitValue()), 0,
                          (1 + below(6)) * sectorSize - (below(4) == 0 ? below(sectorSize) : 0)};
            if (name == "otadata") {
                row = {name, type::data, subtype::otadata, 0, otadataSize};
            } else if (below(6) == 0) {
                continue;
            } else if (name.startsWith('a')) {
                row = {name, type::app, static_cast<quint8>(subtypes.takeLast()), 0, (2 + below(20)) * sectorSize};
            }
            const auto old = std::ranges::find(similarTo, name, &Partition::name);
            if (old != similarTo.end() && below(2) == 0)
                row.size = old->size;
            row.offset = alignUp((rows.isEmpty() ? 0x9000 : rows.last().end()) + below(3) / 2 * sectorSize,
                                 row.offsetAlignment());
            rows << row;
        }
        return rows;
    }

    QByteArray randomContents(const Partition &row)
    {
        if (row.isData(subtype::otadata))
            return otadataWith(m_random.bounded(7), m_random.bounded(7));
        if (below(5) == 0)
            return "";
        const qint64 size = 1 + below(qMin(row.size, 24 * KB));
        return row.isApp() ? madeUpImage(*chipNamed("esp32c3"), qMax(size, KB), m_random.generate())
                           : seededBytes(size, m_random.generate());
    }

    void tryPair(quint32 seed)
    {
        m_random.seed(seed);
        forgetBackups();
        const Partitions before = randomLayout({});
        const Partitions after = randomLayout(before);
        QMap<QString, QByteArray> contents;
        for (const Partition &row : before)
            contents[row.name] = randomContents(row);
        const QByteArray original = flashWith(before, contents);
        BenchBoard sim(original);
        const QString booted = sim.bootName();
        const Plan plan = planLayout(sim.board(), {after});
        applyPlan(sim.board(), plan, plan.losses());

        QMap<QString, QByteArray> expected;
        QString boots;
        for (const PlanStep &step : plan.steps) {
            ++m_fates.at(step.fate);
            const QByteArray held = step.before ? contents[step.before->name] : QByteArray();
            const qsizetype used =
                std::find_if(held.rbegin(), held.rend(), [](char c) { return c != '\xff'; }).base() - held.begin();
            QCOMPARE(step.fate == PlanStep::Lost, used > (step.after ? step.after->size : 0));
            if (step.before && step.after && step.fate != PlanStep::Lost) {
                expected[step.after->name] = held.left(step.after->size);
                boots = step.before->name == booted ? step.after->name : boots;
            }
        }
        const Partition otadata = sim.row("otadata");
        expected["otadata"] = sim.flash().mid(otadata.offset, otadata.size);
        QVERIFY(sim.flash() == flashWith(after, expected));
        QVERIFY(boots.isEmpty() || sim.bootName() == boots);
        QCOMPARE(plan.warnings.isEmpty(), booted.isEmpty() || !boots.isEmpty());
        rollback(sim.board());
        QVERIFY(sim.flash() == original);
    }

private slots:
    void theFlashIsExactlyWhatThePlanSays()
    {
        const quint32 count = qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE") ? 1000 : 30;
        for (quint32 seed = 1; seed <= count; ++seed) {
            tryPair(seed);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1").arg(seed)));
        }
        qInfo("%u pairs: %d kept, %d moved, %d resized, %d created, %d removed, %d lost", count, m_fates[0], m_fates[1],
              m_fates[2], m_fates[3], m_fates[4], m_fates[5]);
        QVERIFY(m_fates[PlanStep::Moved] > 0 && m_fates[PlanStep::Resized] > 0 && m_fates[PlanStep::Lost] > 0);
    }
};

ESPARTED_TEST(RandomLayoutsTest)
#include "random_layouts_test.moc"
