#include "tests/support/cli_runner.h"

#include "model/support/files.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>

namespace esparted::test {

QJsonObject CliResult::json() const
{
    return QJsonDocument::fromJson(out).object();
}

CliResult CliRunner::run(const QStringList &arguments, const QByteArray &input) const
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.insert("ESPARTED_DATA_DIR", path("data/esparted"));
    variables.insert("LC_ALL", "C.UTF-8");
    variables.remove("LANGUAGE");
    for (const auto &[name, value] : environment.asKeyValueRange())
        variables.insert(name, value);

    QProcess process;
    process.setProcessEnvironment(variables);
    process.setWorkingDirectory(m_folder.path());
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    constexpr int patienceMs = 280000;
    if (!process.waitForFinished(patienceMs) || process.exitStatus() != QProcess::NormalExit)
        return {-1, process.readAllStandardOutput(), process.errorString()};
    return {process.exitCode(), process.readAllStandardOutput(), QString::fromUtf8(process.readAllStandardError())};
}

QString CliRunner::put(const QString &name, const QByteArray &bytes) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    writeFile(path(name), bytes);
    return name;
}

QByteArray CliRunner::get(const QString &name) const
{
    return readFile(path(name), maxFlashImageBytes);
}

bool CliRunner::has(const QString &name) const
{
    return QFileInfo::exists(path(name));
}

} // namespace esparted::test
