#include "model/table/generate/generator_json.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/generate/recipe.h"
#include "model/table/numbers.h"
#include "model/table/partition_json.h"
#include "model/table/rules/check.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <functional>

namespace esparted {
namespace {

QString requiredText(const QJsonObject &entry, const QString &key)
{
    const QJsonValue value = entry[key];
    const QString text = value.isDouble() ? value.toVariant().toString() : value.toString().trimmed();
    if (value.isBool() || value.isArray() || value.isObject())
        throw Failure(Failure::Invalid, Tr::tr("'%1' must be a string or a number.").arg(key));
    if (text.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("'%1' is missing.").arg(key));
    return text;
}

/// "Offset" or "Encrypted" must not be passed over as unknown keys.
QJsonObject withPlainKeys(const QJsonObject &entry)
{
    QVariantMap plain;
    for (auto member = entry.begin(); member != entry.end(); ++member)
        plain.insert(member.key().trimmed().toLower(), member.value().toVariant());
    return QJsonObject::fromVariantMap(plain);
}

quint32 flagsOf(const QJsonObject &entry)
{
    const std::optional<quint32> named = parseFlags(entry["flags"].toString());
    const auto isAbsentOr = [&](const QString &key, QJsonValue::Type type) {
        return entry[key].isUndefined() || entry[key].isNull() || entry[key].type() == type;
    };
    if (!named || !isAbsentOr("flags", QJsonValue::String) || !isAbsentOr("encrypted", QJsonValue::Bool) ||
        !isAbsentOr("readonly", QJsonValue::Bool))
        throw Failure(Failure::Invalid, Tr::tr("Give flags as \"encrypted\": true or \"readonly\": true."));
    return *named | (entry["encrypted"].toBool() ? encryptedFlag : 0) | (entry["readonly"].toBool() ? readOnlyFlag : 0);
}

Partition partitionFrom(const QJsonObject &entry, const ExtraSubtypes &extras)
{
    Partition partition{.name = requiredText(entry, "name"), .flags = flagsOf(entry)};
    if (const QString reason = whyNameIsUnwritable(partition.name); !reason.isEmpty())
        throw Failure(Failure::Invalid, reason);
    if (plainText(partition.name) != partition.name)
        throw Failure(Failure::Invalid, Tr::tr("The name holds an invisible character."));
    if (partition.name.toUtf8().size() >= nameFieldBytes)
        throw Failure(Failure::Invalid, Tr::tr("The name has more than 15 bytes."));

    const QString typeText = requiredText(entry, "type");
    const std::optional<quint8> type = parseType(typeText);
    if (!type || *type == type::bootloader || *type == type::partitionTable)
        throw Failure(Failure::Invalid, Tr::tr("invalid type '%1' (use: %2)").arg(plainText(typeText), "app, data"));
    partition.type = *type;

    const QString subtypeText = requiredText(entry, "subtype");
    const std::optional<quint8> subtype = parseSubtype(*type, subtypeText, extras);
    if (!subtype) {
        QStringList known;
        for (const Keyword &keyword : subtypeKeywords(*type, extras))
            known << keyword.name;
        known << "0x00..0xfe";
        throw Failure(Failure::Invalid,
                      Tr::tr("invalid subtype '%1' (use: %2)").arg(plainText(subtypeText), known.join(", ")));
    }
    partition.subtype = *subtype;

    partition.size = requireNumber(requiredText(entry, "size"), "size");
    if (partition.size == 0)
        throw Failure(Failure::Invalid, Tr::tr("The size is zero."));
    const QJsonValue offset = entry["offset"];
    if (!offset.isUndefined() && !offset.isNull() && !offset.toString("0").trimmed().isEmpty()) {
        partition.offset = requireNumber(requiredText(entry, "offset"), "offset");
        if (partition.offset == 0)
            throw Failure(Failure::Invalid, Tr::tr("Offset 0 belongs to the bootloader."));
    }
    return partition;
}

} // namespace

Design customDesign(const QJsonObject &config, const TableSettings &settings)
{
    const QJsonArray entries = config["partitions"].toArray();
    if (entries.isEmpty()) {
        throw Failure(Failure::Invalid, Tr::tr("The configuration has no partitions."),
                      Tr::tr("Give \"partitions\": a list of objects with name, type, subtype and size."));
    }
    if (const int most = maxTableEntries(settings.md5); entries.size() > most)
        throw Failure(Failure::Invalid,
                      Tr::tr("The table has %1 entries, but only %2 fit.").arg(entries.size()).arg(most));
    Partitions partitions;
    QStringList errors;
    for (qsizetype index = 0; index < entries.size(); ++index) {
        const QJsonObject entry = withPlainKeys(entries[index].toObject());
        try {
            partitions.append(partitionFrom(entry, settings.extraSubtypes));
        } catch (const Failure &failure) {
            const QString name = entry["name"].toString(QString("#%1").arg(index + 1));
            errors << Tr::tr("Partition '%1': %2").arg(plainText(name), failure.message());
        }
    }
    if (!errors.isEmpty())
        throw Failure(Failure::Invalid, errors.join('\n'));
    return placedDesign(partitions, settings, "custom layout");
}

QJsonObject parseJsonObject(const QByteArray &bytes)
{
    const CsvText text = decodeCsv(bytes);
    if (const auto legacy = std::ranges::find_if(text.lines, &CsvLine::legacy); legacy != text.lines.end()) {
        throw Failure(Failure::Invalid, Tr::tr("Line %1 is not UTF-8.").arg(legacy - text.lines.begin() + 1),
                      Tr::tr("Save the file as UTF-8."));
    }
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text.plain().toUtf8(), &error);
    if (error.error != QJsonParseError::NoError) {
        throw Failure(Failure::Invalid,
                      Tr::tr("This is not valid JSON: %1, near byte %2.").arg(error.errorString()).arg(error.offset));
    }
    if (!document.isObject())
        throw Failure(Failure::Invalid, Tr::tr("The JSON must be an object, in braces."));
    return document.object();
}

QJsonObject generatedJson(const Design &design)
{
    const Table table = checkDesign(design);
    qint64 total = 0;
    for (const Row &row : table.rows)
        total += row.partition.size;
    QJsonArray diagnostics;
    for (const Diagnostic &diagnostic : table.diagnostics)
        diagnostics.append(diagnosticJson(diagnostic));
    QJsonObject result{
        {"partition_csv", design.text.plain()},
        {"partitions", partitionsJson(table.partitions(), design.settings.extraSubtypes)},
        {"total_size", sizeForJson(total)},
        {"diagnostics", diagnostics},
        {"note",
         "Flash this CSV with gen_esp32part.py to binary, then write to " + hexText(design.settings.tableOffset)},
    };
    if (design.settings.flashSize)
        result["flash_size"] = sizeForJson(*design.settings.flashSize);
    return result;
}

QJsonObject otaJson(const Design &design)
{
    const Partitions partitions = readTable(design).partitions();
    const auto lastSlot = std::find_if(partitions.rbegin(), partitions.rend(), std::mem_fn(&Partition::isOtaSlot));
    QJsonObject result = generatedJson(design);
    result["app_size"] = sizeForJson(lastSlot->size);
    result["space_remaining"] = sizeForJson(design.settings.flashEnd() - lastSlot->end());
    return result;
}

} // namespace esparted
