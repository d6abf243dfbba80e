#include "model/contents/file_tree.h"

#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

FileTree::FileTree(const Contents &contents) : m_contents(contents)
{
    for (const QString &path : contents.damaged())
        m_items.insert(keyOf(path), {path});
    for (const StoredFile &file : contents.files())
        m_items.insert(keyOf(file.path), {file.path, file.isFolder});
    // Where folders are only parts of names.
    for (const Item &item : m_items.values()) {
        for (qsizetype slash = item.path.indexOf('/'); slash >= 0; slash = item.path.indexOf('/', slash + 1)) {
            if (const QString folder = item.path.first(slash); !m_items.contains(keyOf(folder)))
                m_items.insert(keyOf(folder), {folder, true});
        }
    }
}

QString FileTree::keyOf(const QString &path) const
{
    QString key = path;
    // Letter by letter, as FatFs does: "ß" is not "SS".
    for (qsizetype at = 0; m_contents.format().ignoresCase() && at < key.size(); ++at)
        key[at] = key.at(at).toUpper();
    return key;
}

std::optional<QString> FileTree::find(const QString &path) const
{
    for (const QString &spelling : {path, path.split('/', Qt::SkipEmptyParts).join('/')}) {
        if (const auto item = m_items.find(keyOf(spelling)); item != m_items.end())
            return item->path;
    }
    return std::nullopt;
}

bool FileTree::isFolder(const QString &path) const
{
    return m_items.value(keyOf(path)).isFolder;
}

QStringList FileTree::within(const QString &folder) const
{
    const QString prefix = keyOf(folder) + '/';
    QStringList paths;
    for (auto item = m_items.lowerBound(prefix);
         isFolder(folder) && item != m_items.end() && item.key().startsWith(prefix); ++item)
        paths << item->path;
    return paths;
}

void FileTree::remove(const QString &path)
{
    m_items.remove(keyOf(path));
}

QString FileTree::whyNotNew(const QString &path, bool isFolder) const
{
    const QString name = path.section('/', -1);
    if (name.isEmpty() || name == "." || name == ".." || name.contains(QChar::Null))
        return Tr::tr("No part of a path may be empty, \".\" or \"..\".");
    if (name.contains(QChar::ReplacementCharacter) || !name.isValidUtf16())
        return Tr::tr("Its name is not valid UTF-8.");
    if (path.count('/') >= maxFolderDepth || m_items.size() >= maxStoredItems)
        return Tr::tr("The file system holds too many files or nests them too deeply.");
    return isFolder && !m_contents.format().hasFolders() ? QString() : m_contents.whyNotStorable(path);
}

QString FileTree::whyNotReused(const Item &item, const QString &path, bool isFolder) const
{
    if (!item.addedAs.isEmpty() && item.addedAs != path) {
        return Tr::tr("%1 does not tell \"%2\" from \"%3\".")
            .arg(m_contents.format().name(), plainText(path), plainText(item.addedAs));
    }
    if (item.isFolder != isFolder) {
        return (item.isFolder ? Tr::tr("\"%1\" is a folder.") : Tr::tr("\"%1\" is a file.")).arg(plainText(item.path));
    }
    if (!isFolder && !item.addedAs.isEmpty())
        return Tr::tr("Another file has the same path.");
    return {};
}

QString FileTree::add(const StoredFile &file)
{
    // From the top folder down to the file itself. What is there already keeps its spelling.
    QList<Item> steps;
    const QStringList parts = file.path.split('/');
    for (qsizetype depth = 0; depth < parts.size(); ++depth) {
        const QString asGiven = parts.first(depth + 1).join('/');
        const bool isFolder = file.isFolder || depth + 1 < parts.size();
        Item item = m_items.value(keyOf(asGiven));
        const bool isNew = item.path.isEmpty();
        if (isNew)
            item = {steps.isEmpty() ? parts[depth] : steps.last().path + '/' + parts[depth], isFolder};
        if (const QString reason = isNew ? whyNotNew(item.path, isFolder) : whyNotReused(item, asGiven, isFolder);
            !reason.isEmpty())
            return reason;
        item.addedAs = asGiven;
        steps << item;
    }

    for (const Item &item : std::as_const(steps)) {
        const bool isNewFolder = item.isFolder && !m_items.contains(keyOf(item.path));
        if (isNewFolder)
            m_addedFolders << item.path;
        if (!item.isFolder || (isNewFolder && m_contents.format().hasFolders()))
            m_added.append({item.path, item.isFolder, item.isFolder ? QByteArray() : file.data, file.modified});
        m_items.insert(keyOf(item.path), item);
    }
    return {};
}

QStringList FileTree::droppedFolders() const
{
    QStringList folders = m_contents.format().hasFolders() ? QStringList() : m_addedFolders;
    folders.removeIf([&](const QString &folder) { return !within(folder).isEmpty(); });
    return folders;
}

} // namespace esparted
