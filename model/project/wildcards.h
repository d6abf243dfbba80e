#pragma once

#include <QStringList>

namespace esparted::project {

/// Expands patterns as Python's glob does, with `**` for any depth and without hidden files.
class Wildcards {
public:
    explicit Wildcards(QString folder) : m_folder(std::move(folder)) {}

    /// Absolute paths, sorted within each folder. Throws Failure::Invalid once all patterns together have searched
    /// too many folders.
    QStringList filesMatching(const QString &pattern);

private:
    QStringList step(const QStringList &folders, const QString &part, bool isLast);
    void countFolder();

    QString m_folder;
    int m_searched = 0;
};

} // namespace esparted::project
