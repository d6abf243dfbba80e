#pragma once

#include "model/project/formats/yaml_tree.h"
#include "model/project/project.h"

#include <QHash>
#include <QScopedValueRollback>

#include <functional>
#include <memory>

namespace esparted::project {

/// A device's YAML as ESPHome reads it: with `!include`, `<<`, packages and substitutions.
/// Only the files on the way to a value are read. Each call throws Failure::Invalid for bad YAML and beyond the limits.
class EsphomeConfig {
public:
    /// Gives the YAML of a file, by its path from the device's folder, or nothing if it does not exist.
    using Loader = std::function<std::optional<YamlNode>(const QString &file)>;

    EsphomeConfig(const QString &file, Loader loader);

    /// Where the value at a path such as "esp32/framework" stands. Empty if there is none.
    QString originOf(const QString &path);
    /// The text there. One that only the build can work out reads as not set, and joins unknowns().
    Setting value(const QString &path);
    /// The lines, among those met so far, that may change a value: remote packages, templates, missing files.
    const QStringList &unknowns() const { return m_unknowns; }

private:
    struct Inclusion;
    struct Value {
        YamlNode node;
        std::shared_ptr<const Inclusion> inclusion;
    };
    /// One `!include` of a file.
    struct Inclusion {
        QString file;
        std::shared_ptr<const Inclusion> outer;
        YamlNode vars;
        YamlNode top;
        int depth = 0;
    };
    using Lookup = std::function<std::optional<QString>(const QString &name)>;

    Value opened(Value value);
    Value included(const Value &reference, const QString &name, const YamlNode &vars);
    std::optional<Value> child(const Value &map, const QString &key);
    QList<Value> entries(const Value &container);
    void addLayer(const Value &package);
    std::optional<Value> find(const QStringList &path);
    std::optional<QString> variable(const std::shared_ptr<const Inclusion> &inclusion, const QString &name);
    std::optional<QString> withVariables(const Value &value);
    std::optional<QString> withSubstitutions(const Value &value);
    QString expanded(const QString &text, const Lookup &lookup, const QStringList &busy = {});
    void giveUpOn(const YamlNode &node);
    void spend(qsizetype cost);
    /// Counts a level of recursion while the result lives.
    QScopedValueRollback<int> descend(const QString &origin);

    Loader m_loader;
    QHash<QString, std::optional<YamlNode>> m_files;
    /// The device's file, then its packages. An earlier one wins.
    QList<Value> m_layers;
    QStringList m_unknowns;
    qsizetype m_spent = 0;
    int m_depth = 0;
};

} // namespace esparted::project
