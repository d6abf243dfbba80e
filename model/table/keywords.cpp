#include "model/table/keywords.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QStringList>

#include <array>

namespace esparted {
namespace {

QList<Keyword> appKeywords()
{
    QList<Keyword> keywords{{"factory", subtype::factory}};
    for (int slot = 0; slot < maxOtaSlots; ++slot)
        keywords.append({QString("ota_%1").arg(slot), static_cast<quint8>(subtype::ota0 + slot)});
    keywords.append({{"test", subtype::test}, {"tee_0", subtype::tee0}, {"tee_1", subtype::tee0 + 1}});
    return keywords;
}

QString keywordOrHex(const QList<Keyword> &keywords, quint8 value)
{
    for (const Keyword &keyword : keywords) {
        if (keyword.value == value)
            return keyword.name;
    }
    return QString::asprintf("0x%02x", value);
}

std::optional<quint8> keywordOrNumber(const QList<Keyword> &keywords, const QString &text)
{
    for (const Keyword &keyword : keywords) {
        if (keyword.name.compare(text, Qt::CaseInsensitive) == 0)
            return keyword.value;
    }
    const std::optional<qint64> number = parseIdfNumber(text);
    if (number && *number >= 0 && *number <= 0xff)
        return static_cast<quint8>(*number);
    return std::nullopt;
}

/// One letter added, dropped or changed, or two swapped.
bool isOneSlipApart(QStringView first, QStringView second)
{
    while (!first.isEmpty() && !second.isEmpty() && first.front() == second.front()) {
        first = first.sliced(1);
        second = second.sliced(1);
    }
    while (!first.isEmpty() && !second.isEmpty() && first.back() == second.back()) {
        first.chop(1);
        second.chop(1);
    }
    const bool isSwap = first.size() == 2 && second.size() == 2 && first[0] == second[1] && first[1] == second[0];
    return isSwap || (first.size() <= 1 && second.size() <= 1);
}

} // namespace

const QList<Keyword> &typeKeywords()
{
    static const QList<Keyword> keywords{{"app", type::app},
                                         {"data", type::data},
                                         {"bootloader", type::bootloader},
                                         {"partition_table", type::partitionTable}};
    return keywords;
}

QList<Keyword> subtypeKeywords(quint8 type, const ExtraSubtypes &extras)
{
    static const std::array<QList<Keyword>, 4> byType{
        appKeywords(),
        QList<Keyword>{{"nvs", subtype::nvs},
                       {"ota", subtype::otadata},
                       {"phy", subtype::phy},
                       {"littlefs", subtype::littlefs},
                       {"spiffs", subtype::spiffs},
                       {"fat", subtype::fat},
                       {"coredump", subtype::coredump},
                       {"nvs_keys", subtype::nvsKeys},
                       {"efuse", subtype::efuse},
                       {"undefined", subtype::undefined},
                       {"esphttpd", subtype::esphttpd},
                       {"tee_ota", subtype::teeOtadata}},
        QList<Keyword>{{"primary", subtype::primary}, {"ota", subtype::otaCopy}, {"recovery", subtype::recovery}},
        QList<Keyword>{{"primary", subtype::primary}, {"ota", subtype::otaCopy}},
    };
    QList<Keyword> keywords = type < byType.size() ? byType[type] : QList<Keyword>();
    for (const ExtraSubtype &extra : extras) {
        if (extra.type == type) {
            keywords.removeIf([&](const Keyword &keyword) { return keyword.name == extra.name; });
            keywords.append({extra.name, extra.value});
        }
    }
    return keywords;
}

QString typeName(quint8 type)
{
    return keywordOrHex(typeKeywords(), type);
}

QString subtypeName(quint8 type, quint8 subtype, const ExtraSubtypes &extras)
{
    return keywordOrHex(subtypeKeywords(type, extras), subtype);
}

std::optional<quint8> parseType(const QString &text)
{
    return keywordOrNumber(typeKeywords(), text);
}

std::optional<quint8> parseSubtype(quint8 type, const QString &text, const ExtraSubtypes &extras)
{
    return keywordOrNumber(subtypeKeywords(type, extras), text);
}

QString keywordNear(const QString &text, const QList<Keyword> &keywords)
{
    QStringList near;
    for (const Keyword &keyword : keywords) {
        if (isOneSlipApart(text.toLower(), keyword.name))
            near << keyword.name;
    }
    return near.size() == 1 ? near.first() : QString();
}

QString flagNames(quint32 flags)
{
    QStringList names;
    if ((flags & encryptedFlag) != 0)
        names << "encrypted";
    if ((flags & readOnlyFlag) != 0)
        names << "readonly";
    return names.join(':');
}

QStringList extraSubtypeEntries(const ExtraSubtypes &extras)
{
    QStringList entries;
    for (const ExtraSubtype &extra : extras)
        entries << QStringList{typeName(extra.type), extra.name, hexText(extra.value)}.join(',');
    return entries;
}

ExtraSubtypes parseExtraSubtypes(const QStringList &entries)
{
    ExtraSubtypes extras;
    for (const QString &entry : entries) {
        const QStringList fields = entry.split(',');
        const std::optional<quint8> owner = parseType(fields[0].trimmed());
        const QString name = fields.value(1).trimmed();
        bool isHex = false;
        const uint value = fields.value(2).trimmed().toUInt(&isHex, 16);
        if (!owner || *owner > type::partitionTable || name.isEmpty() || !isHex || value > 0xff) {
            throw Failure(Failure::Invalid, Tr::tr("Cannot read the extra subtype '%1'.").arg(plainText(entry)),
                          Tr::tr("Write the type, a name and a hex value, such as data,my_data,0x40."));
        }
        for (const Keyword &known : subtypeKeywords(*owner, extras)) {
            if (known.value == value) {
                throw Failure(Failure::Invalid,
                              Tr::tr("The extra subtype '%1' has the same value as '%2'.")
                                  .arg(plainText(name), plainText(known.name)),
                              Tr::tr("Give it a value that is not in use."));
            }
        }
        extras.append({*owner, name, static_cast<quint8>(value)});
    }
    return extras;
}

} // namespace esparted
