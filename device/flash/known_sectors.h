#pragma once

#include <QByteArray>
#include <QHash>
#include <QStringList>

#include <optional>

namespace esparted {

/// Sectors that recent backups hold, by digest. Only the backups' paths are kept, so deleting one leaves no copy.
class KnownSectors {
public:
    /// Notes a file of whole sectors for later sessions. A failure only costs time later, and is ignored.
    static void remember(const QString &path);
    /// Those that still exist, newest first.
    static QStringList recentFiles();

    /// Also looks in this file.
    void add(const QString &path);

    bool has(const QByteArray &digest);
    /// Checked against the digest, since the file may have changed.
    std::optional<QByteArray> find(const QByteArray &digest);

private:
    struct Place {
        qsizetype file = 0;
        qint64 offset = 0;
    };

    QStringList m_files;
    QHash<QByteArray, Place> m_places;
    bool m_hasRecentFiles = false;
};

} // namespace esparted
