#include "model/project/formats/settings_tree.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QScopeGuard>

#define YAML_DECLARE_STATIC
#include <yaml.h>

namespace esparted::project {
namespace {

constexpr int deepestYaml = 64;

/// Reads libyaml's events, so that the nesting is limited before anything is built.
class YamlReader {
public:
    YamlReader(const QByteArray &text, QString file) : m_file(std::move(file))
    {
        if (yaml_parser_initialize(&m_parser) == 0)
            throw std::bad_alloc();
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const unsigned char *>(text.constData()),
                                     static_cast<size_t>(text.size()));
    }
    ~YamlReader() { yaml_parser_delete(&m_parser); }
    Q_DISABLE_COPY_MOVE(YamlReader)

    /// The first document.
    SettingsTree read()
    {
        next();
        return next().type == YAML_DOCUMENT_START_EVENT ? node(next(), 0) : SettingsTree();
    }

private:
    struct Event {
        yaml_event_type_t type = YAML_NO_EVENT;
        Setting value;
        QString anchor;
    };

    static QString textOf(const yaml_char_t *text) { return QString::fromUtf8(reinterpret_cast<const char *>(text)); }

    QString originAt(const yaml_mark_t &mark) const { return m_file + ':' + QString::number(mark.line + 1); }

    Event next()
    {
        yaml_event_t raw{};
        if (yaml_parser_parse(&m_parser, &raw) == 0)
            throw Failure(Failure::Invalid, plainText(originAt(m_parser.problem_mark) + ": " + m_parser.problem));
        const auto release = qScopeGuard([&] { yaml_event_delete(&raw); });
        Event event{raw.type, {{}, originAt(raw.start_mark)}};
        if (raw.type == YAML_SCALAR_EVENT) {
            const QString tag = textOf(raw.data.scalar.tag);
            event.value.text = tag.startsWith('!') ? tag : textOf(raw.data.scalar.value);
            event.anchor = textOf(raw.data.scalar.anchor);
        } else if (raw.type == YAML_MAPPING_START_EVENT) {
            event.value.text = textOf(raw.data.mapping_start.tag);
            event.anchor = textOf(raw.data.mapping_start.anchor);
        } else if (raw.type == YAML_SEQUENCE_START_EVENT) {
            event.anchor = textOf(raw.data.sequence_start.anchor);
        } else if (raw.type == YAML_ALIAS_EVENT) {
            event.anchor = textOf(raw.data.alias.anchor);
        }
        return event;
    }

    /// The node itself is at the empty path, and what it holds at "/key".
    SettingsTree node(const Event &start, int depth)
    {
        if (depth > deepestYaml) {
            throw Failure(Failure::Invalid, plainText(start.value.origin) + ": " +
                                                Tr::tr("This is nested more than %1 deep.").arg(deepestYaml));
        }
        if (start.type == YAML_ALIAS_EVENT)
            return m_anchors.value(start.anchor);
        SettingsTree tree{{QString(), start.value}};
        if (start.type == YAML_SEQUENCE_START_EVENT) {
            for (Event entry = next(); entry.type != YAML_SEQUENCE_END_EVENT; entry = next()) {
                const QString text = node(entry, depth + 1).value({}).text;
                spend(text.size());
                tree[{}].text += text + '\n';
            }
        } else if (start.type == YAML_MAPPING_START_EVENT) {
            for (Event key = next(); key.type != YAML_MAPPING_END_EVENT; key = next()) {
                const QString name = node(key, depth + 1).value({}).text;
                adopt(tree, name, node(next(), depth + 1));
            }
        }
        if (!start.anchor.isEmpty())
            m_anchors.insert(start.anchor, tree);
        return tree;
    }

    void adopt(SettingsTree &tree, const QString &name, const SettingsTree &child)
    {
        // "<<" merges a mapping in. What cannot be merged, such as an included file, stays under that name.
        const bool isMerged = name == "<<" && child.value({}).text.isEmpty();
        for (const auto &[path, value] : child.asKeyValueRange()) {
            constexpr int entryCost = 32;
            spend(entryCost + name.size() + path.size());
            if (!isMerged)
                tree.insert('/' + name + path, value);
            else if (!tree.contains(path))
                tree.insert(path, value);
        }
    }

    void spend(qsizetype characters)
    {
        constexpr qsizetype most = 16 * MB;
        m_spent += characters;
        if (m_spent > most)
            throw Failure(Failure::Invalid,
                          Tr::tr("The configuration expands to more than %1.").arg(sizeForPeople(most)));
    }

    yaml_parser_t m_parser{};
    QString m_file;
    QMap<QString, SettingsTree> m_anchors;
    qsizetype m_spent = 0;
};

} // namespace

SettingsTree parseYaml(const QByteArray &text, const QString &file)
{
    const SettingsTree root = YamlReader(text, file).read();
    SettingsTree tree;
    for (const auto &[path, value] : root.asKeyValueRange())
        tree.insert(path.mid(1), value);
    return tree;
}

} // namespace esparted::project
