#include "tests/fuzz/targets.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace esparted;
using namespace esparted::test;

/// Runs the seeds, and the inputs with which a fuzzer found a fault.
class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void keptInputsHoldTheirProperties()
    {
        const QMap<QString, void (*)(const QByteArray &)> targets{
            {"csv", fuzz::csv},           {"table", fuzz::table},     {"image", fuzz::image},
            {"contents", fuzz::contents}, {"replies", fuzz::replies}, {"journal", fuzz::journal},
            {"keys", fuzz::keys},         {"project", fuzz::project},
        };
        for (const auto &[name, target] : targets.asKeyValueRange()) {
            const QString folder = "fuzz/" + name + '/';
            const QStringList files = QDir(fixturePath(folder)).entryList(QDir::Files);
            QVERIFY2(!files.isEmpty(), qPrintable(folder));
            for (const QString &file : files) {
                try {
                    target(fixture(folder + file));
                } catch (const std::exception &finding) {
                    QFAIL(qPrintable(folder + file + ": " + finding.what()));
                }
            }
        }
    }
};

ESPARTED_TEST(ReplayTest)
#include "replay_test.moc"
