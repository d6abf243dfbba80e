#include "model/project/wildcards.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace esparted::project {

QStringList Wildcards::filesMatching(const QString &pattern)
{
    QString path = QDir::fromNativeSeparators(pattern);
    if (path.startsWith("~/"))
        path.replace(0, 1, QDir::homePath());
    // The project's own path may hold brackets, which are no wildcards.
    if (path.startsWith(m_folder + '/'))
        path.remove(0, m_folder.size() + 1);
    QStringList parts = path.split('/');
    QStringList found{QDir::isAbsolutePath(path) ? parts.takeFirst() + '/' : m_folder};
    if (parts.endsWith("**"))
        parts << "*";
    for (qsizetype index = 0; index < parts.size() && !found.isEmpty(); ++index)
        found = step(found, parts[index], index == parts.size() - 1);
    found.removeIf([](const QString &file) { return !QFileInfo(file).isFile(); });
    return found;
}

QStringList Wildcards::step(const QStringList &folders, const QString &part, bool isLast)
{
    static const QRegularExpression wildcard(R"([*?\[])");
#ifdef Q_OS_WIN
    constexpr Qt::CaseSensitivity letterCase = Qt::CaseInsensitive;
#else
    constexpr Qt::CaseSensitivity letterCase = Qt::CaseSensitive;
#endif
    const bool isLiteral = !part.contains(wildcard);
    const bool isRecursive = part == "**";
    const QRegularExpression wanted = QRegularExpression::fromWildcard(part, letterCase);
    const QDir::Filters kinds = (isLast ? QDir::Files : QDir::Dirs) | QDir::NoDotAndDotDot | QDir::Hidden;
    QStringList found;
    QStringList pending = folders;
    while (!pending.isEmpty() && wanted.isValid()) {
        const QDir folder(pending.takeFirst());
        countFolder();
        if (isLiteral) {
            found << QDir::cleanPath(folder.filePath(part));
            continue;
        }
        QStringList matches;
        for (const QString &name : folder.entryList(isRecursive ? kinds | QDir::NoSymLinks : kinds, QDir::Name)) {
            if (name.contains(wanted) && (part.startsWith('.') || !name.startsWith('.')))
                matches << folder.filePath(name);
        }
        found += isRecursive ? QStringList{folder.path()} : matches;
        if (isRecursive)
            pending = matches + pending;
    }
    return found;
}

void Wildcards::countFolder()
{
    constexpr int mostFolders = 20000;
    if (++m_searched > mostFolders) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The wildcards of extra_configs search more than %1 folders.").arg(mostFolders));
    }
}

} // namespace esparted::project
