#include "model/project/formats/yaml_tree.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHash>
#include <QScopeGuard>

#define YAML_DECLARE_STATIC
#include <yaml.h>

namespace esparted::project {
namespace {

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
    YamlNode read()
    {
        next();
        return next().type == YAML_DOCUMENT_START_EVENT ? node(next(), 0).node : YamlNode();
    }

private:
    struct Event {
        yaml_event_type_t type = YAML_NO_EVENT;
        YamlNode node;
        QString anchor;
    };

    /// An alias shares its anchor's nodes, so it costs no memory, but it does add to the nesting.
    struct Subtree {
        YamlNode node;
        int height = 0;
    };

    static QString textOf(const yaml_char_t *text) { return QString::fromUtf8(reinterpret_cast<const char *>(text)); }

    QString originAt(const yaml_mark_t &mark) const { return m_file + ':' + QString::number(mark.line + 1); }

    Event next()
    {
        yaml_event_t raw{};
        if (yaml_parser_parse(&m_parser, &raw) == 0)
            throw Failure(Failure::Invalid, plainText(originAt(m_parser.problem_mark) + ": " + m_parser.problem));
        const auto release = qScopeGuard([&] { yaml_event_delete(&raw); });
        Event event{raw.type, {.origin = originAt(raw.start_mark)}};
        YamlNode &node = event.node;
        if (raw.type == YAML_SCALAR_EVENT) {
            node.tag = textOf(raw.data.scalar.tag);
            node.text = textOf(raw.data.scalar.value);
            const bool isNull =
                raw.data.scalar.plain_implicit != 0 && (node.text.isEmpty() || node.text == "~" || node.text == "null");
            node.kind = isNull ? YamlNode::Null : YamlNode::Scalar;
            event.anchor = textOf(raw.data.scalar.anchor);
        } else if (raw.type == YAML_MAPPING_START_EVENT) {
            node.kind = YamlNode::Map;
            node.tag = textOf(raw.data.mapping_start.tag);
            event.anchor = textOf(raw.data.mapping_start.anchor);
        } else if (raw.type == YAML_SEQUENCE_START_EVENT) {
            node.kind = YamlNode::List;
            node.tag = textOf(raw.data.sequence_start.tag);
            event.anchor = textOf(raw.data.sequence_start.anchor);
        } else if (raw.type == YAML_ALIAS_EVENT) {
            event.anchor = textOf(raw.data.alias.anchor);
        }
        return event;
    }

    Subtree node(const Event &start, int depth)
    {
        const bool isAlias = start.type == YAML_ALIAS_EVENT;
        Subtree tree = isAlias ? m_anchors.value(start.anchor) : Subtree{start.node};
        if (depth + tree.height > deepestYaml)
            throw nestedTooDeeply(start.node.origin);
        if (isAlias)
            return tree;
        const auto adopt = [&](Subtree child, const QString &key) {
            child.node.key = key;
            tree.node.children << child.node;
            tree.height = qMax(tree.height, child.height + 1);
        };
        if (start.type == YAML_SEQUENCE_START_EVENT) {
            for (Event entry = next(); entry.type != YAML_SEQUENCE_END_EVENT; entry = next())
                adopt(node(entry, depth + 1), {});
        } else if (start.type == YAML_MAPPING_START_EVENT) {
            for (Event key = next(); key.type != YAML_MAPPING_END_EVENT; key = next()) {
                const QString name = node(key, depth + 1).node.text;
                adopt(node(next(), depth + 1), name);
            }
        }
        if (!start.anchor.isEmpty())
            m_anchors.insert(start.anchor, tree);
        return tree;
    }

    yaml_parser_t m_parser{};
    QString m_file;
    QHash<QString, Subtree> m_anchors;
};

} // namespace

Failure nestedTooDeeply(const QString &origin)
{
    return {Failure::Invalid, plainText(origin) + ": " + Tr::tr("This is nested more than %1 deep.").arg(deepestYaml)};
}

YamlNode parseYaml(const QByteArray &text, const QString &file)
{
    return YamlReader(text, file).read();
}

} // namespace esparted::project
