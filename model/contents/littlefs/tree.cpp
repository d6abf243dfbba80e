#include "model/contents/littlefs/tree.h"

#include "model/contents/unix_time.h"

#include <QtEndian>

#include <algorithm>

namespace esparted::littlefs {
namespace {

constexpr quint8 espSecondsAttribute = 't';
constexpr quint8 microPythonNanosecondsAttribute = 1;
constexpr quint64 nanosecondsPerSecond = 1'000'000'000;

bool hasMicroPythonTime(const Node &node)
{
    return node.attributes.value(microPythonNanosecondsAttribute).size() == sizeof(quint64);
}

QDateTime modifiedOf(const Node &node)
{
    if (hasMicroPythonTime(node) && !node.attributes.contains(espSecondsAttribute)) {
        const QByteArray nanoseconds = node.attributes.value(microPythonNanosecondsAttribute);
        return timeFromSeconds(qFromLittleEndian<quint64>(nanoseconds.constData()) / nanosecondsPerSecond);
    }
    return timeFromBytes(node.attributes.value(espSecondsAttribute));
}

void listFolder(const Node &folder, const QString &prefix, QList<StoredFile> &files)
{
    for (const Node &child : folder.children) {
        const QString path = prefix + QString::fromUtf8(child.name);
        files.append({path, child.isFolder, child.data, modifiedOf(child)});
        if (child.isFolder)
            listFolder(child, path + '/', files);
    }
}

bool anyNode(const Node &node, bool (*test)(const Node &))
{
    return test(node) || std::ranges::any_of(node.children, [test](const Node &child) { return anyNode(child, test); });
}

class TreeEditor {
public:
    TreeEditor(const Volume &volume, const QSet<QString> &removed, const QList<StoredFile> &added)
        : m_removed(removed),
          m_isMicroPythons(anyNode(volume.root, hasMicroPythonTime) && !anyNode(volume.root, [](const Node &node) {
                               return node.attributes.contains(espSecondsAttribute);
                           }))
    {
        // As ESP-IDF's default cache has it. Firmware with a smaller one still reads and changes such files.
        constexpr qint64 usualInlineLimit = 512;
        constexpr qint64 inlineShareOfBlock = 8;
        const Superblock &superblock = volume.superblock;
        m_inlineLimit = qMin(usualInlineLimit, superblock.blockSize / inlineShareOfBlock);
        if (superblock.attributeMax != 0)
            m_inlineLimit = qMin<qint64>(m_inlineLimit, superblock.attributeMax);
        for (const StoredFile &file : added)
            m_addedByFolder[file.path.left(file.path.lastIndexOf('/') + 1)].insert(file.path, &file);
    }

    void change(Node &folder, const QString &prefix)
    {
        const auto pathOf = [&](const Node &node) { return prefix + QString::fromUtf8(node.name); };
        std::erase_if(folder.children, [&](const Node &child) { return m_removed.contains(pathOf(child)); });

        QHash<QString, const StoredFile *> added = m_addedByFolder.take(prefix);
        for (Node &child : folder.children) {
            if (const StoredFile *file = added.take(pathOf(child)))
                fill(child, *file);
        }
        for (const StoredFile *file : std::as_const(added)) {
            folder.children.push_back({.name = file->path.mid(prefix.size()).toUtf8(), .isFolder = file->isFolder});
            fill(folder.children.back(), *file);
        }
        std::sort(folder.children.begin(), folder.children.end(), namePrecedes);
        for (Node &child : folder.children) {
            if (child.isFolder)
                change(child, pathOf(child) + '/');
        }
    }

private:
    void fill(Node &node, const StoredFile &file) const
    {
        if (!node.isFolder && (node.data != file.data || file.data.isEmpty())) {
            node.data = file.data;
            node.isInline = file.data.size() <= m_inlineLimit;
            node.blocks.clear();
        }
        const qsizetype oldLength = node.attributes.take(espSecondsAttribute).size();
        if (m_isMicroPythons && hasMicroPythonTime(node))
            node.attributes.remove(microPythonNanosecondsAttribute);
        QByteArray time = bytesFromTime(file.modified, sizeof(quint64));
        if (!timeFromBytes(time).isValid())
            return;
        if (m_isMicroPythons) {
            qToLittleEndian(qFromLittleEndian<quint64>(time.constData()) * nanosecondsPerSecond, time.data());
            node.attributes.insert(microPythonNanosecondsAttribute, time);
        } else {
            node.attributes.insert(espSecondsAttribute,
                                   oldLength == sizeof(quint32) ? bytesFromTime(file.modified, oldLength) : time);
        }
    }

    const QSet<QString> &m_removed;
    bool m_isMicroPythons;
    qint64 m_inlineLimit = 0;
    QHash<QString, QHash<QString, const StoredFile *>> m_addedByFolder;
};

} // namespace

QList<StoredFile> listTree(const Node &root)
{
    QList<StoredFile> files;
    listFolder(root, {}, files);
    return files;
}

void changeTree(Volume &volume, const QSet<QString> &removed, const QList<StoredFile> &added)
{
    TreeEditor(volume, removed, added).change(volume.root, {});
}

qint64 longestName(const Superblock &superblock)
{
    // A zero leaves the limit to the firmware. Either way, an entry must fit half a block.
    constexpr qint64 firmwareDefault = 255;
    return qMin<qint64>(superblock.nameMax == 0 ? firmwareDefault : qMin(superblock.nameMax, Tag::maxLength),
                        superblock.blockSize / 2);
}

bool hasAttributesBesidesTimes(const Node &node)
{
    return anyNode(node, [](const Node &each) {
        return each.attributes.size() >
               (hasMicroPythonTime(each) ? 1 : 0) + (each.attributes.contains(espSecondsAttribute) ? 1 : 0);
    });
}

} // namespace esparted::littlefs
