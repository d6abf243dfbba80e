#include "model/contents/fat/records.h"

#include <QTimeZone>

#include <array>
#include <bit>

namespace esparted::fat {
namespace {

constexpr qint64 attributesOffset = 11;
constexpr qint64 caseOffset = 12;
constexpr qint64 checksumOffset = 13;
constexpr qint64 creationTimeOffset = 14;
constexpr qint64 timeOffset = 22;
constexpr qint64 dateOffset = 24;
constexpr qint64 clusterFieldOffset = 26;
constexpr qint64 fileSizeOffset = 28;
constexpr std::array longNameOffsets{1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
constexpr int maxLongNameRecords = 20;
constexpr quint16 longNamePadding = 0xffff;
constexpr int firstYear = 1980;

constexpr quint8 endMark = 0;
constexpr quint8 deletedMark = 0xe5;
constexpr quint8 escapedDeletedMark = 0x05;
constexpr quint8 lastPartFlag = 0x40;
constexpr quint8 lowerCaseBase = 0x08;
constexpr quint8 lowerCaseExtension = 0x10;

constexpr quint8 attributeBits = 0x3f;
constexpr quint8 readOnlyHiddenAndSystem = 0x07;
constexpr quint8 labelAttribute = 0x08;
constexpr quint8 longNameAttributes = 0x0f;
constexpr quint8 folderAttribute = 0x10;
constexpr quint8 archiveAttribute = 0x20;

int attributesOf(QByteArrayView record)
{
    return readU8(record, attributesOffset) & attributeBits;
}

/// A volume does not record its code page. 437 is the default of ESP-IDF and of MicroPython.
QString fromCodePage437(QByteArrayView bytes, bool lowerCase)
{
    constexpr quint8 firstNonAscii = 0x80;
    constexpr QStringView upperHalf = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"
                                      u"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                      u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
    static_assert(upperHalf.size() == firstNonAscii);
    QString text;
    for (const char character : bytes) {
        const auto code = static_cast<quint8>(character);
        text += code < firstNonAscii ? QChar(code) : upperHalf[code - firstNonAscii];
    }
    while (text.endsWith(' '))
        text.chop(1);
    return lowerCase ? text.toLower() : text;
}

QString shortNameOf(QByteArray record)
{
    if (readU8(record, 0) == escapedDeletedMark)
        putU8(record, 0, deletedMark);
    const quint8 flags = readU8(record, caseOffset);
    const QString base = fromCodePage437(slice(record, 0, baseLength), (flags & lowerCaseBase) != 0);
    const QString extension =
        fromCodePage437(slice(record, baseLength, shortNameLength - baseLength), (flags & lowerCaseExtension) != 0);
    return extension.isEmpty() ? base : base + '.' + extension;
}

QString longNameOf(QByteArrayView records)
{
    QString name;
    for (qint64 start = records.size() - recordSize; start >= 0; start -= recordSize) {
        for (const int offset : longNameOffsets) {
            const quint16 unit = readU16(records, start + offset);
            if (unit == 0 || unit == longNamePadding)
                return name;
            name += QChar(unit);
        }
    }
    return name;
}

quint8 shortNameChecksum(QByteArrayView record)
{
    quint8 checksum = 0;
    for (qint64 index = 0; index < shortNameLength; ++index)
        checksum = static_cast<quint8>(std::rotr(checksum, 1) + readU8(record, index));
    return checksum;
}

QByteArray longNameRecords(const QString &name, quint8 checksum)
{
    const qint64 perRecord = std::ssize(longNameOffsets);
    const qint64 count = alignUp(name.size(), perRecord) / perRecord;
    const QString units = (name + QChar(0)).leftJustified(count * perRecord, QChar(longNamePadding), true);
    QByteArray records;
    for (qint64 number = count; number > 0; --number) {
        QByteArray part(recordSize, '\0');
        putU8(part, 0, static_cast<quint8>(number | (number == count ? lastPartFlag : 0)));
        putU8(part, attributesOffset, longNameAttributes);
        putU8(part, checksumOffset, checksum);
        for (qint64 index = 0; index < perRecord; ++index)
            putU16(part, longNameOffsets.at(index), units[(number - 1) * perRecord + index].unicode());
        records += part;
    }
    return records;
}

/// The time and then the date.
QByteArray packTime(const QDateTime &moment)
{
    constexpr int lastYear = firstYear + 127;
    QDate day = moment.toUTC().date();
    QTime clock = moment.toUTC().time();
    if (!moment.isValid() || day.year() < firstYear || day.year() > lastYear) {
        day = QDate(firstYear, 1, 1);
        clock = QTime(0, 0);
    }
    const quint32 date = (day.year() - firstYear) << 9 | day.month() << 5 | day.day();
    return packU32({date << 16 | clock.hour() << 11 | clock.minute() << 5 | clock.second() / 2});
}

/// The parts count down to 1, and each has the checksum of the short name.
bool belongsTo(QByteArrayView longName, QByteArrayView record)
{
    const quint8 checksum = shortNameChecksum(record);
    const qint64 count = longName.size() / recordSize;
    for (qint64 index = 0; index < count; ++index) {
        const QByteArrayView part = slice(longName, index * recordSize, recordSize);
        if (readU8(part, 0) != ((count - index) | (index == 0 ? lastPartFlag : 0)) ||
            readU8(part, checksumOffset) != checksum || readU16(part, clusterFieldOffset) != 0)
            return false;
    }
    return count <= maxLongNameRecords;
}

int bitField(int word, int lowestBit, int width)
{
    return word >> lowestBit & ((1 << width) - 1);
}

} // namespace

Entry Entry::named(const QString &name, const QByteArray &shortName, bool isFolder, const QDateTime &created)
{
    QByteArray record = shortName.leftJustified(recordSize, '\0');
    putU8(record, attributesOffset, isFolder ? folderAttribute : archiveAttribute);
    putBytes(record, creationTimeOffset, packTime(created));
    for (const int flags : {0, +lowerCaseBase, +lowerCaseExtension, lowerCaseBase | lowerCaseExtension}) {
        putU8(record, caseOffset, static_cast<quint8>(flags));
        if (shortNameOf(record) == name)
            return {{}, record};
    }
    putU8(record, caseOffset, 0);
    return {longNameRecords(name, shortNameChecksum(record)), record};
}

bool Entry::isLabel() const
{
    return (attributesOf(record) & ~archiveAttribute) == labelAttribute;
}

bool Entry::isFolder() const
{
    return (attributesOf(record) & folderAttribute) != 0;
}

QString Entry::name() const
{
    const QString name = longNameOf(longName);
    return name.isEmpty() ? shortNameOf(record) : name;
}

QByteArray Entry::shortName() const
{
    return record.first(shortNameLength);
}

bool Entry::hasOwnAttributes() const
{
    return (attributesOf(record) & readOnlyHiddenAndSystem) != 0;
}

QDateTime Entry::modified() const
{
    const int date = readU16(record, dateOffset);
    const int time = readU16(record, timeOffset);
    const QDate day(firstYear + bitField(date, 9, 7), bitField(date, 5, 4), bitField(date, 0, 5));
    const QTime clock(bitField(time, 11, 5), bitField(time, 5, 6), bitField(time, 0, 5) * 2);
    return day.isValid() && clock.isValid() ? QDateTime(day, clock, QTimeZone::utc()) : QDateTime();
}

qint64 Entry::fileSize() const
{
    return isFolder() || isLabel() ? 0 : readU32(record, fileSizeOffset);
}

qint64 Entry::cluster() const
{
    return readU16(record, clusterFieldOffset);
}

Entry Entry::withCluster(qint64 cluster) const
{
    Entry moved = *this;
    putU16(moved.record, clusterFieldOffset, static_cast<quint16>(cluster));
    return moved;
}

Entry Entry::written(qint64 fileSize, const QDateTime &modified) const
{
    Entry changed = *this;
    putBytes(changed.record, timeOffset, packTime(modified));
    putU32(changed.record, fileSizeOffset, static_cast<quint32>(fileSize));
    return changed;
}

QByteArray Entry::dotRecords(qint64 parentCluster) const
{
    const auto dots = [&](const QByteArray &name, qint64 target) {
        QByteArray bytes = withCluster(target).record;
        putBytes(bytes, 0, name.leftJustified(shortNameLength, ' '));
        putU8(bytes, attributesOffset, folderAttribute);
        putU8(bytes, caseOffset, 0);
        return bytes;
    };
    return dots(".", cluster()) + dots("..", parentCluster);
}

bool endsFolder(QByteArrayView records)
{
    for (qint64 offset = 0; offset < records.size(); offset += recordSize) {
        if (readU8(records, offset) == endMark)
            return true;
    }
    return false;
}

bool hasErasedRecord(QByteArrayView records)
{
    for (qint64 offset = 0; offset < records.size() && readU8(records, offset) != endMark; offset += recordSize) {
        if (isErased(slice(records, offset, recordSize)))
            return true;
    }
    return false;
}

QList<Entry> parseFolder(QByteArrayView records)
{
    QList<Entry> entries;
    QByteArray longName;
    for (qint64 offset = 0; offset < records.size() && readU8(records, offset) != endMark; offset += recordSize) {
        const QByteArrayView record = slice(records, offset, recordSize);
        const quint8 first = readU8(record, 0);
        if (first == deletedMark || first == '.' || isErased(record)) {
            longName.clear();
        } else if (attributesOf(record) == longNameAttributes) {
            if ((first & lastPartFlag) != 0)
                longName.clear();
            longName += record;
        } else {
            entries.append({belongsTo(longName, record) ? longName : QByteArray(), record.toByteArray()});
            longName.clear();
        }
    }
    return entries;
}

} // namespace esparted::fat
