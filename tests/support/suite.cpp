#include "tests/support/suite.h"

#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>

#include <map>

namespace esparted::test {
namespace {

constexpr int skippedStatus = 77;
bool suiteSkipped = false;

auto &suites()
{
    static std::map<QString, std::unique_ptr<QObject> (*)()> all;
    return all;
}

void isolateUserFolders(const QTemporaryDir &home)
{
    qputenv("ESPARTED_DATA_DIR", home.filePath("data/esparted").toLocal8Bit());
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.filePath("config"));
    qunsetenv("ESPPORT");
    qunsetenv("ESPBAUD");
}

} // namespace

bool registerSuite(const char *file, std::unique_ptr<QObject> (*create)())
{
    return suites().emplace(QFileInfo(file).baseName(), create).second;
}

void markSuiteSkipped()
{
    suiteSkipped = true;
}

int runSuites(QStringList arguments)
{
    const QTemporaryDir home;
    isolateUserFolders(home);
    // On Windows, Qt Test would report to the debugger when its output is a pipe.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");

    const QString wanted = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite named %s.", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto &[name, create] : suites()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(create().get(), arguments);
    }
    if (failures > 0)
        return 1;
    return suiteSkipped && !wanted.isEmpty() ? skippedStatus : 0;
}

std::optional<Failure> failureOf(const std::function<void()> &action)
{
    try {
        action();
    } catch (const Failure &failure) {
        return failure;
    }
    return std::nullopt;
}

} // namespace esparted::test
