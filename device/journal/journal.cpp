#include "device/journal/journal.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace esparted {
namespace {

const QStringList &journalStateIds()
{
    static const QStringList ids{"applying", "applied", "rolling-back", "rolled-back", "abandoned"};
    return ids;
}

const QStringList &changeKindIds()
{
    static const QStringList ids{"overwrite", "edit", "layout"};
    return ids;
}

const QStringList &untouchedKindIds()
{
    static const QStringList ids{"boot", "app", "data", "resized"};
    return ids;
}

void requireSound(bool holds)
{
    if (!holds)
        throw Failure(Failure::Invalid, Tr::tr("The journal is damaged."));
}

QString digestText(const QByteArray &digest)
{
    return QString::fromLatin1(digest.toHex());
}

QByteArray digestFrom(const QJsonValue &value)
{
    constexpr qsizetype md5Bytes = 16;
    const QByteArray digest = QByteArray::fromHex(value.toString().toLatin1());
    requireSound(digest.size() == md5Bytes);
    return digest;
}

qint64 numberFrom(const QJsonValue &value, qint64 most)
{
    const qint64 number = value.toInteger(-1);
    requireSound(number >= 0 && number <= most);
    return number;
}

int indexFrom(const QJsonValue &value, const QStringList &ids)
{
    const qsizetype index = ids.indexOf(value.toString());
    requireSound(index >= 0);
    return static_cast<int>(index);
}

/// A wrong digit in an address would send a sector to the wrong place.
QString addressChecksum(const Journal &journal)
{
    QByteArray bytes = packU32({static_cast<quint32>(journal.table.offset)});
    for (const SectorChange &sector : journal.sectors)
        bytes += packU32({static_cast<quint32>(sector.offset)}) + sector.before + sector.after;
    return digestText(sha256Of(bytes));
}

void parseRanges(const QJsonObject &json, Journal &journal)
{
    for (const auto &row : json["sectors"].toArray()) {
        const QJsonArray cells = row.toArray();
        const qint64 offset = numberFrom(cells.at(0), journal.flashSize - sectorSize);
        requireSound(offset % sectorSize == 0 && (journal.sectors.isEmpty() || offset > journal.sectors.last().offset));
        journal.sectors.append({offset, digestFrom(cells.at(1)), digestFrom(cells.at(2))});
    }
    for (const auto &row : json["untouched"].toArray()) {
        const QJsonArray cells = row.toArray();
        const qint64 offset = numberFrom(cells.at(1), journal.flashSize);
        journal.untouched.append({static_cast<UntouchedRange::Kind>(indexFrom(cells.at(0), untouchedKindIds())),
                                  {offset, numberFrom(cells.at(2), journal.flashSize - offset)},
                                  digestFrom(cells.at(3))});
    }
}

/// Version 1 knew only changes of layout, whose first sector is the table's.
void parseVersion1(Journal &journal)
{
    requireSound(journal.sectors.first().offset == journal.table.offset);
    journal.table = journal.sectors.first();
}

void parseVersion2(const QJsonObject &json, Journal &journal)
{
    const QJsonArray table = json["table"].toArray();
    journal.table.before = digestFrom(table.at(0));
    journal.table.after = digestFrom(table.at(1));
    journal.kind = static_cast<ChangeKind>(indexFrom(json["kind"], changeKindIds()));
    journal.guardsTable = json["guards_table"].toBool();
    journal.isUndo = json["is_undo"].toBool();
    for (const auto &row : json["rows"].toArray()) {
        const QJsonArray cells = row.toArray();
        journal.rows.append({numberFrom(cells.at(0), journal.flashSize), numberFrom(cells.at(1), journal.flashSize)});
    }
    if (json.contains("former_table_offset")) {
        journal.formerTableOffset = numberFrom(json["former_table_offset"], journal.flashSize);
        requireSound(journal.formerTable().offset == journal.formerTableOffset);
    }
    requireSound(json["guards_table"].isBool() && journal.table.offset % sectorSize == 0 &&
                 journal.table.offset < journal.flashSize &&
                 (journal.guardsTable ? journal.sectors.contains(journal.table) : !journal.table.differs()));
}

} // namespace

SectorChange Journal::formerTable() const
{
    const auto found = std::ranges::find(sectors, formerTableOffset.value_or(-1), &SectorChange::offset);
    return found == sectors.end() ? table : *found;
}

QString Journal::stateId() const
{
    return journalStateIds().at(state);
}

bool isJournalId(const QString &text)
{
    static const QRegularExpression pattern(QRegularExpression::anchoredPattern("[0-9a-f][0-9a-f-]{0,63}"));
    return pattern.match(text).hasMatch();
}

QByteArray encodeJournal(const Journal &journal)
{
    QJsonArray sectors;
    for (const SectorChange &sector : journal.sectors)
        sectors.append(QJsonArray{sector.offset, digestText(sector.before), digestText(sector.after)});
    QJsonArray untouched;
    for (const UntouchedRange &each : journal.untouched) {
        untouched.append(
            QJsonArray{untouchedKindIds().at(each.kind), each.range.offset, each.range.size, digestText(each.digest)});
    }
    QJsonArray rows;
    for (const Range &row : journal.rows)
        rows.append(QJsonArray{row.offset, row.size});
    QJsonObject json{{"version", journalVersion},
                     {"kind", changeKindIds().at(static_cast<int>(journal.kind))},
                     {"state", journal.stateId()},
                     {"created", journal.created.toUTC().toString(Qt::ISODateWithMs)},
                     {"description", journal.description},
                     {"board", journal.board},
                     {"flash_size", journal.flashSize},
                     {"table_offset", journal.table.offset},
                     {"table", QJsonArray{digestText(journal.table.before), digestText(journal.table.after)}},
                     {"guards_table", journal.guardsTable},
                     {"rows", rows},
                     {"undoes", journal.undoes},
                     {"is_undo", journal.isUndo},
                     {"sectors", sectors},
                     {"untouched", untouched},
                     {"checksum", addressChecksum(journal)}};
    if (journal.formerTableOffset)
        json["former_table_offset"] = *journal.formerTableOffset;
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

Journal parseJournal(const QByteArray &bytes)
{
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    requireSound(json["version"].isDouble());
    const int version = json["version"].toInt();
    if (version < 1 || version > journalVersion) {
        throw Failure(Failure::Invalid, Tr::tr("The journal was written by another version of ESParted."),
                      Tr::tr("Use that version to finish or undo the change."));
    }
    Journal journal{.state = static_cast<Journal::State>(indexFrom(json["state"], journalStateIds())),
                    .created = QDateTime::fromString(json["created"].toString(), Qt::ISODateWithMs),
                    .description = json["description"].toString(),
                    .board = json["board"].toString(),
                    .flashSize = numberFrom(json["flash_size"], maxFlashImageBytes),
                    .table = {numberFrom(json["table_offset"], maxFlashImageBytes)},
                    .undoes = json["undoes"].toString()};
    parseRanges(json, journal);
    requireSound(journal.created.isValid() && !journal.sectors.isEmpty() &&
                 (journal.undoes.isEmpty() || isJournalId(journal.undoes)) &&
                 json["checksum"].toString() == addressChecksum(journal));
    if (version == 1)
        parseVersion1(journal);
    else
        parseVersion2(json, journal);
    return journal;
}

} // namespace esparted
