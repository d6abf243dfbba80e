#pragma once

#include "model/project/readers.h"

#include <QHash>

namespace esparted::project {

/// platformio.ini and the files that it names, in the dialect of Python's configparser, which QSettings misreads.
/// Every function throws Failure::Invalid, with the file and line, for what PlatformIO refuses and beyond the limits.
class PlatformioConfig {
public:
    explicit PlatformioConfig(QString folder) : m_folder(std::move(folder)) {}

    /// Reads platformio.ini and its extra_configs.
    void read(Project &project);
    /// Adds one file, whose options replace earlier ones.
    void add(const QString &file, const QStringList &lines);

    QStringList environments() const { return m_environments; }
    /// Inherited, and with its references expanded. Without an origin if it is not set.
    Setting value(const QString &section, const QString &key) const;
    /// Where the section first starts.
    QString originOf(const QString &section) const { return m_sections.value(section).origin; }
    /// The sections that this one extends and no file has. PlatformIO passes them by.
    QList<Setting> missingBases(const QString &section) const { return lineageOf(section).missing; }

    /// The entries of a list, which has one on each line, or ", " between them.
    static QStringList items(const QString &text);

private:
    struct Section {
        QString origin;
        QHash<QString, Setting> options;
    };
    struct Lineage {
        QStringList sections; ///< In the order in which they are asked.
        QList<Setting> missing;
    };

    Lineage lineageOf(const QString &section) const;
    void inherit(const Setting &section, const QStringList &heirs, Lineage &lineage) const;
    Setting written(const QString &section, const QString &key) const;
    Setting expanded(const QString &section, const QString &key, QStringList referrers) const;
    QString referred(const QString &section, const Setting &reference, const QStringList &referrers) const;
    void spend(qsizetype work) const;

    QString m_folder;
    QHash<QString, Section> m_sections;
    QStringList m_environments;
    mutable QHash<QString, Lineage> m_lineages;
    mutable qsizetype m_work = 0;
};

/// The absolute path of a folder of [platformio], such as "build_dir".
QString platformioFolder(const Project &project, const PlatformioConfig &config, const QString &key);

} // namespace esparted::project
