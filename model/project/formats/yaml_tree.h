#pragma once

#include "model/support/failure.h"

#include <QList>

namespace esparted::project {

constexpr int deepestYaml = 64;

/// Aliases are resolved, and share their nodes: a small file can stand for a huge tree, so limit any walk of it.
struct YamlNode {
    enum Kind { Null, Scalar, List, Map };

    Kind kind = Null;
    QString key; ///< In the mapping that holds it.
    QString tag; ///< Such as "!include".
    QString text;
    QString origin; ///< The file and line.
    QList<YamlNode> children;
};

Failure nestedTooDeeply(const QString &origin);

/// The first document. Throws Failure::Invalid, with the file and line, for bad syntax and too deep a nesting.
YamlNode parseYaml(const QByteArray &text, const QString &file);

} // namespace esparted::project
