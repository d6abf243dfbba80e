#pragma once

#include "model/project/platformio_config.h"

#include <QJsonObject>

namespace esparted::project {

/// One [env:NAME] with its board's definition, which together say what PlatformIO builds.
class PlatformioEnvironment {
public:
    PlatformioEnvironment(Project &project, const PlatformioConfig &config, const QString &name);

    /// Gives the project this environment's settings and table.
    void take();

private:
    Setting option(const QString &key) const;
    /// An entry of the board's definition, such as "upload.flash_size", or the option that overrides it.
    Setting boardValue(const QString &key) const;
    QString folder(const QString &key) const;
    /// With the build's variables expanded.
    QString substituted(QString text) const;
    QStringList installed(const QString &kind, const QString &name) const;

    void findBoard();
    void readBoard(const QString &path);
    void noteOpenBoard();
    void noteScripts();
    void takeArduinoTable();
    void takeIdfTable();
    bool takeInstalledTable(const QString &path, const QString &origin);

    enum class BoardSource { File, Stock, Unknown };

    Project &m_project;
    const PlatformioConfig &m_config;
    QString m_name;
    bool m_isArduino;
    QJsonObject m_board;
    QString m_boardOrigin;
    QStringList m_boardLines;
    BoardSource m_boardSource = BoardSource::Unknown;
};

} // namespace esparted::project
