#pragma once

#include "model/table/partition.h"

#include <optional>

namespace esparted {

struct Keyword {
    QString name;
    quint8 value = 0;
};

/// A subtype that a project registers with ESP-IDF's build.
struct ExtraSubtype {
    quint8 type = 0;
    QString name;
    quint8 value = 0;

    bool operator==(const ExtraSubtype &) const = default;
};
using ExtraSubtypes = QList<ExtraSubtype>;

const QList<Keyword> &typeKeywords();
QList<Keyword> subtypeKeywords(quint8 type, const ExtraSubtypes &extras = {});

/// The keyword, or the number in hex.
QString typeName(quint8 type);
QString subtypeName(quint8 type, quint8 subtype, const ExtraSubtypes &extras = {});

/// Take a keyword in any letter case, or a number up to 255.
std::optional<quint8> parseType(const QString &text);
std::optional<quint8> parseSubtype(quint8 type, const QString &text, const ExtraSubtypes &extras = {});

/// The keyword that is one slip of the keyboard away from the text, if there is just one.
QString keywordNear(const QString &text, const QList<Keyword> &keywords);

/// "encrypted:readonly"; unknown bits are left out.
QString flagNames(quint32 flags);

/// Reads entries such as "app,my_app,0x40". Throws Failure::Invalid.
ExtraSubtypes parseExtraSubtypes(const QStringList &entries);
QStringList extraSubtypeEntries(const ExtraSubtypes &extras);

} // namespace esparted
