#pragma once

#include "model/project/advice.h"
#include "model/support/files.h"
#include "tests/model/table/samples.h"

#include <QDir>
#include <QTemporaryDir>

namespace esparted::test {

/// A project in a temporary folder, with an installation of PlatformIO of its own in "core".
class ProjectFolder {
public:
    ProjectFolder() { qputenv("PLATFORMIO_CORE_DIR", path("core").toLocal8Bit()); }

    QString path(const QString &name = {}) const { return m_folder.filePath(name); }

    void put(const QString &name, const QByteArray &bytes) const
    {
        QDir().mkpath(QFileInfo(path(name)).path());
        writeFile(path(name), bytes);
    }

    Project opened(const QString &environment = {}, const char *chip = "") const
    {
        return findProject(path(), environment, chipNamed(chip)).value_or(Project());
    }

    /// With the project's advice: the table in use, or else that file.
    Table checked(const QString &file = {}) const
    {
        const Project project = findProject(path(file)).value_or(Project());
        const QString table = file.isEmpty() ? project.tablePath : path(file);
        Table result =
            (file.isEmpty() ? readProjectTable(project, project.settings) : readTableFile(table, project.settings))
                .checked();
        adviseOnProject(result, project, table);
        return result;
    }

    QString warnings(const QString &file = {}) const { return codesOf(checked(file), Severity::Warning); }

private:
    QTemporaryDir m_folder;
};

inline QString originOf(const Project &project, const QString &setting)
{
    for (const SettingOrigin &origin : project.origins) {
        if (origin.setting == setting)
            return origin.origin;
    }
    return {};
}

} // namespace esparted::test
