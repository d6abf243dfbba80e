#include "model/table/rules/near_misses.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace esparted {
namespace {

QString lettersAndDigits(const QString &text)
{
    return text.toLower().removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

/// Mostly the names that partitions of that kind usually have.
QString keywordKnownAs(const QString &word)
{
    static const QHash<QString, QString> keywords{
        {"application", "app"}, {"table", "partition_table"},
        {"otadata", "ota"},     {"phyinit", "phy"},
        {"app0", "ota_0"},      {"app1", "ota_1"},
        {"fatfs", "fat"},       {"lfs", "littlefs"},
        {"ro", "readonly"},     {"encryption", "encrypted"},
    };
    return keywords.value(word);
}

} // namespace

QString keywordMeant(const QString &text, const QList<Keyword> &keywords)
{
    constexpr int shortestAbbreviation = 3;
    const QString word = lettersAndDigits(text);
    const QString slipped = keywordNear(text, keywords);
    const QList<std::function<bool(const QString &)>> likenesses{
        [&](const QString &name) { return lettersAndDigits(name) == word; },
        [&](const QString &name) { return name == keywordKnownAs(word); },
        [&](const QString &name) { return name == slipped; },
        [&](const QString &name) {
            return word.size() >= shortestAbbreviation && lettersAndDigits(name).startsWith(word);
        },
    };
    for (const auto &isLike : likenesses) {
        if (std::ranges::count_if(keywords, isLike, &Keyword::name) == 1)
            return std::ranges::find_if(keywords, isLike, &Keyword::name)->name;
    }
    return {};
}

QString flagsMeant(const QString &text)
{
    const QList<Keyword> keywords{{flagNames(encryptedFlag), encryptedFlag}, {flagNames(readOnlyFlag), readOnlyFlag}};
    static const QRegularExpression between(R"([:;|+&/]|\s(?!only))", QRegularExpression::CaseInsensitiveOption);
    quint32 flags = 0;
    for (const QString &word : text.split(between, Qt::SkipEmptyParts)) {
        const auto meant = std::ranges::find(keywords, keywordMeant(word, keywords), &Keyword::name);
        if (meant == keywords.end())
            return {};
        flags |= meant->value;
    }
    return flagNames(flags);
}

} // namespace esparted
