#pragma once

#include <QJsonObject>
#include <QMap>
#include <QStringList>
#include <QTemporaryDir>

namespace esparted::test {

struct CliResult {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonObject json() const;
};

/// Runs the real esparted-cli in a scratch folder that is also its data folder.
class CliRunner {
public:
    CliResult run(const QStringList &arguments, const QByteArray &input = {}) const;

    /// Writes a file, with its folders, and returns its name.
    QString put(const QString &name, const QByteArray &bytes) const;
    QByteArray get(const QString &name) const;
    bool has(const QString &name) const;
    QString path(const QString &name) const { return m_folder.filePath(name); }

    QString program = ESPARTED_CLI;
    QMap<QString, QString> environment;

private:
    QTemporaryDir m_folder;
};

} // namespace esparted::test
