#include "model/project/esphome_config.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace esparted::project {
namespace {

constexpr int mostIncludedFiles = 500;
constexpr qsizetype mostExpansion = 16 * MB;
/// What a visit to a node counts as, in characters.
constexpr qsizetype costOfNode = 16;

} // namespace

EsphomeConfig::EsphomeConfig(const QString &file, Loader loader) : m_loader(std::move(loader))
{
    const YamlNode top = m_loader(file).value_or(YamlNode());
    addLayer({top, std::make_shared<Inclusion>(Inclusion{.file = file})});
}

QString EsphomeConfig::originOf(const QString &path)
{
    return find(path.split('/')).value_or(Value()).node.origin;
}

Setting EsphomeConfig::value(const QString &path)
{
    const std::optional<Value> found = find(path.split('/'));
    if (!found)
        return {};
    const std::optional<QString> text = withSubstitutions(*found);
    if (text && !text->contains('$') && !text->contains("<%"))
        return {*text, found->node.origin};
    giveUpOn(found->node);
    return {};
}

/// What an `!include` stands for. Null if that cannot be told.
EsphomeConfig::Value EsphomeConfig::opened(Value value)
{
    while (value.node.tag == "!include") {
        const QScopedValueRollback level = descend(value.node.origin);
        Value reference = value;
        reference.node.tag.clear();
        const std::optional<Value> file = reference.node.kind == YamlNode::Map ? child(reference, "file") : reference;
        const std::optional<QString> name = file ? withSubstitutions(*file) : std::nullopt;
        value = included(reference, name.value_or(QString()), child(reference, "vars").value_or(Value()).node);
    }
    return value;
}

EsphomeConfig::Value EsphomeConfig::included(const Value &reference, const QString &name, const YamlNode &vars)
{
    const int depth = reference.inclusion->depth + 1;
    if (depth > deepestYaml)
        throw nestedTooDeeply(reference.node.origin);
    const QString file = QDir::cleanPath(QFileInfo(reference.inclusion->file).dir().filePath(name));
    spend(file.size());
    if (!m_files.contains(file)) {
        if (m_files.size() == mostIncludedFiles) {
            throw Failure(Failure::Invalid, plainText(reference.node.origin) + ": " +
                                                Tr::tr("More than %1 files are included.").arg(mostIncludedFiles));
        }
        m_files.insert(file, name.isEmpty() ? std::nullopt : m_loader(file));
    }
    const std::optional<YamlNode> top = m_files.value(file);
    if (!top) {
        giveUpOn(reference.node);
        return {{}, reference.inclusion};
    }
    return {*top, std::make_shared<Inclusion>(Inclusion{file, reference.inclusion, vars, *top, depth})};
}

/// "<<" brings in whole keys that the mapping lacks. It does not merge what they hold, as a package does.
std::optional<EsphomeConfig::Value> EsphomeConfig::child(const Value &map, const QString &key)
{
    if (map.node.kind != YamlNode::Map)
        return std::nullopt;
    const QScopedValueRollback level = descend(map.node.origin);
    spend(costOfNode * (1 + map.node.children.size()));
    if (const auto own = std::ranges::find(map.node.children, key, &YamlNode::key); own != map.node.children.end())
        return opened({*own, map.inclusion});
    for (const YamlNode &node : map.node.children) {
        if (node.key != "<<")
            continue;
        const Value merged = opened({node, map.inclusion});
        for (const Value &source : merged.node.kind == YamlNode::List ? entries(merged) : QList{merged}) {
            if (source.node.kind == YamlNode::Scalar)
                giveUpOn(source.node);
            if (std::optional<Value> found = child(source, key))
                return found;
        }
    }
    return std::nullopt;
}

QList<EsphomeConfig::Value> EsphomeConfig::entries(const Value &container)
{
    const QScopedValueRollback level = descend(container.node.origin);
    spend(costOfNode * (1 + container.node.children.size()));
    QList<Value> own;
    QList<Value> merged;
    QSet<QString> keys;
    for (const YamlNode &node : container.node.children) {
        Value entry = opened({node, container.inclusion});
        entry.node.key = node.key;
        if (node.key != "<<") {
            own << entry;
            keys << node.key;
            continue;
        }
        for (const Value &source : entry.node.kind == YamlNode::List ? entries(entry) : QList{entry}) {
            if (source.node.kind == YamlNode::Scalar)
                giveUpOn(source.node);
            merged += entries(source);
        }
    }
    for (const Value &entry : std::as_const(merged)) {
        if (!keys.contains(entry.node.key))
            own << entry;
        keys << entry.node.key;
    }
    return own;
}

/// A later package wins over an earlier one, and a file over the packages that it names.
void EsphomeConfig::addLayer(const Value &package)
{
    const QScopedValueRollback level = descend(package.node.origin);
    if (package.node.kind == YamlNode::Null)
        return;
    if (package.node.kind != YamlNode::Map || !package.node.tag.isEmpty() || child(package, "url")) {
        giveUpOn(package.node);
        return;
    }
    m_layers << package;
    const Value packages = child(package, "packages").value_or(Value());
    if (packages.node.kind == YamlNode::Scalar || child(packages, "url")) {
        giveUpOn(packages.node);
        return;
    }
    for (QList<Value> rest = entries(packages); !rest.isEmpty();)
        addLayer(rest.takeLast());
}

std::optional<EsphomeConfig::Value> EsphomeConfig::find(const QStringList &path)
{
    for (const Value &layer : QList(m_layers)) {
        std::optional<Value> value = layer;
        for (qsizetype step = 0; value && step < path.size(); ++step) {
            if (value->node.kind == YamlNode::Scalar)
                giveUpOn(value->node);
            value = child(*value, path[step]);
            if (value && value->node.tag == "!remove")
                return std::nullopt;
        }
        if (value && value->node.kind != YamlNode::Null)
            return value;
    }
    return std::nullopt;
}

std::optional<QString> EsphomeConfig::variable(const std::shared_ptr<const Inclusion> &inclusion, const QString &name)
{
    std::optional<Value> found = child({inclusion->vars, inclusion->outer}, name);
    if (!found) {
        // What "defaults" holds cannot depend on the variables that it gives.
        const auto bare =
            std::make_shared<Inclusion>(Inclusion{inclusion->file, inclusion->outer, {}, {}, inclusion->depth});
        found = child(child({inclusion->top, bare}, "defaults").value_or(Value()), name);
    }
    if (!found)
        return std::nullopt;
    // The name is taken, so no substitution may stand in for it.
    const bool isText = found->node.kind == YamlNode::Scalar && found->node.tag.isEmpty();
    return isText ? found->node.text : "${?}";
}

/// With the variables of each `!include` on the way to it, the innermost first. Nothing unless it is plain text.
std::optional<QString> EsphomeConfig::withVariables(const Value &value)
{
    if (value.node.kind != YamlNode::Scalar || value.node.tag.startsWith('!'))
        return std::nullopt;
    QString text = value.node.text;
    for (std::shared_ptr<const Inclusion> inclusion = value.inclusion; inclusion; inclusion = inclusion->outer)
        text = expanded(text, [&](const QString &name) { return variable(inclusion, name); });
    return text;
}

std::optional<QString> EsphomeConfig::withSubstitutions(const Value &value)
{
    const std::optional<QString> text = withVariables(value);
    const auto substitution = [this](const QString &name) {
        const std::optional<Value> found = find({"substitutions", name});
        return found ? withVariables(*found) : std::nullopt;
    };
    return text ? std::optional(expanded(*text, substitution)) : std::nullopt;
}

/// A name that is unknown, or `busy` being expanded, stays as it is.
QString EsphomeConfig::expanded(const QString &text, const Lookup &lookup, const QStringList &busy)
{
    static const QRegularExpression reference(R"(\$(?|\{ *(\w+) *\}|(\w+)))");
    const QScopedValueRollback level = descend(m_layers.value(0).node.origin);
    spend(costOfNode + text.size());
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : reference.globalMatch(text)) {
        const QString name = match.captured(1);
        const std::optional<QString> found = busy.contains(name) ? std::nullopt : lookup(name);
        if (!found)
            continue;
        result += text.mid(done, match.capturedStart() - done) + expanded(*found, lookup, busy + QStringList{name});
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

void EsphomeConfig::giveUpOn(const YamlNode &node)
{
    // More would tell nobody anything, and each is a diagnostic.
    constexpr int mostNamed = 20;
    if (m_unknowns.size() < mostNamed && !m_unknowns.contains(node.origin))
        m_unknowns << node.origin;
}

void EsphomeConfig::spend(qsizetype cost)
{
    m_spent += cost;
    if (m_spent > mostExpansion) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The configuration expands to more than %1.").arg(sizeForPeople(mostExpansion)));
    }
}

QScopedValueRollback<int> EsphomeConfig::descend(const QString &origin)
{
    if (m_depth >= deepestYaml)
        throw nestedTooDeeply(origin);
    return QScopedValueRollback(m_depth, m_depth + 1);
}

} // namespace esparted::project
