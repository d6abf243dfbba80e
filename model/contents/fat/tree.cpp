#include "model/contents/fat/tree.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QHash>

#include <algorithm>

namespace esparted::fat {
namespace {

/// Upper case, without dots and spaces. No code page is assumed, so all beyond ASCII becomes '_'.
QByteArray shortSpelling(const QString &text)
{
    QByteArray bytes;
    for (const QChar letter : text) {
        if (letter != '.' && letter != ' ')
            bytes += letter > u'~' || QStringView(u"+,;=[]").contains(letter) ? '_' : letter.toUpper().toLatin1();
    }
    return bytes;
}

/// The two parts of a name as a short name has them, before they are cut.
struct ShortParts {
    QByteArray base;
    QByteArray extension;
    bool isExact = false; ///< They spell the name, apart from case.

    explicit ShortParts(const QString &name)
    {
        const qsizetype dot = name.lastIndexOf('.');
        base = shortSpelling(dot > 0 ? name.first(dot) : name);
        extension = dot > 0 ? shortSpelling(name.sliced(dot + 1)) : QByteArray();
        const QByteArray spelled = extension.isEmpty() ? base : base + '.' + extension;
        isExact = spelled == name.toUtf8().toUpper() && base.size() <= baseLength &&
                  extension.size() <= shortNameLength - baseLength;
    }

    QByteArray withTail(const QByteArray &tail) const
    {
        return ((base.left(baseLength - tail.size()) + tail).leftJustified(baseLength, ' ') + extension)
            .leftJustified(shortNameLength, ' ', true);
    }
};

class NodeEditor {
public:
    NodeEditor(QList<Node> nodes, const QSet<QString> &removed) : m_nodes(std::move(nodes))
    {
        for (qsizetype index = 0; index < m_nodes.size(); ++index) {
            if (m_nodes[index].entry.isLabel() || !removed.contains(m_nodes[index].path))
                enter(index);
        }
    }

    QList<Node> add(const QList<StoredFile> &files)
    {
        // A numbered short name must not take one that is spelled out later.
        for (const StoredFile &file : files) {
            if (const ShortParts parts(file.path.section('/', -1)); parts.isExact)
                m_spelledOut.insert({file.path.section('/', 0, -2), parts.withTail({})});
        }
        for (const StoredFile &file : files) {
            if (!m_indexes.contains(file.path))
                create(file);
            Node &node = m_nodes[m_indexes.value(file.path)];
            node.data = file.data;
            node.entry = node.entry.written(file.data.size(), file.modified);
        }
        QList<Node> ordered;
        collect(inRoot, inRoot, ordered);
        return ordered;
    }

private:
    using NameInFolder = std::pair<QString, QByteArray>;

    void enter(qsizetype index)
    {
        const Node &node = m_nodes[index];
        m_children[node.parent] << index;
        if (node.entry.isLabel())
            return;
        m_shortNames.insert({node.parent == inRoot ? QString() : m_nodes[node.parent].path, node.entry.shortName()});
        if (!m_indexes.contains(node.path))
            m_indexes.insert(node.path, index);
    }

    void create(const StoredFile &file)
    {
        const QString folder = file.path.section('/', 0, -2);
        const QString name = file.path.section('/', -1);
        const ShortParts parts(name);
        NameInFolder shortName{folder, parts.withTail({})};
        if (parts.isExact && m_shortNames.contains(shortName)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("In this FAT, \"%1\" is the short name of another file.").arg(plainText(file.path)),
                          Tr::tr("Choose another name."));
        }
        if (!parts.isExact) {
            int &number = m_lastNumbers[shortName];
            do {
                shortName.second = parts.withTail('~' + QByteArray::number(++number));
            } while (m_shortNames.contains(shortName) || m_spelledOut.contains(shortName));
        }
        m_nodes.append({folder.isEmpty() ? inRoot : m_indexes.value(folder),
                        Entry::named(name, shortName.second, file.isFolder, file.modified), file.path});
        enter(m_nodes.size() - 1);
    }

    /// In the order in which they are read.
    void collect(qsizetype folder, qsizetype newIndex, QList<Node> &ordered) const
    {
        for (const qsizetype child : m_children.value(folder)) {
            ordered << m_nodes[child];
            ordered.last().parent = newIndex;
            collect(child, ordered.size() - 1, ordered);
        }
    }

    QList<Node> m_nodes;
    QHash<QString, qsizetype> m_indexes;
    QHash<qsizetype, QList<qsizetype>> m_children;
    QSet<NameInFolder> m_shortNames;
    QSet<NameInFolder> m_spelledOut;
    QHash<NameInFolder, int> m_lastNumbers;
};

} // namespace

QList<Node> changedNodes(const QList<Node> &nodes, const QSet<QString> &removed, const QList<StoredFile> &added)
{
    return NodeEditor(nodes, removed).add(added);
}

QString whyNotAName(const QString &name)
{
    constexpr qsizetype maxLength = 255;
    const auto isForbidden = [](QChar letter) {
        return letter < u' ' || QStringView(u"\"*:<>?\\|\x7f\uffff").contains(letter);
    };
    if (std::ranges::any_of(name, isForbidden))
        return Tr::tr("A name in FAT has no control characters and none of these: %1").arg("\" * : < > ? \\ |");
    if (name.endsWith('.') || name.endsWith(' '))
        return Tr::tr("A name in FAT does not end in a dot or a space.");
    if (name.size() > maxLength)
        return Tr::tr("A name in FAT has at most 255 characters.");
    return {};
}

} // namespace esparted::fat
