#include "model/table/csv/csv_writer.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/csv/csv_reader.h"

#include <array>

namespace esparted {
namespace {

QString keywordOrDecimal(const QString &name, quint8 value)
{
    return name.startsWith("0x") ? QString::number(value) : name;
}

QString linedUp(const QStringList &cells)
{
    constexpr std::array widths{12, 6, 10, 10, 7};
    QString line;
    for (size_t column = 0; column < widths.size(); ++column)
        line += (cells[static_cast<int>(column)] + ", ").leftJustified(widths[column]);
    line += cells.last();
    while (line.endsWith(' '))
        line.chop(1);
    return line;
}

/// A quote or a byte-order mark at the start is a slip that ESP-IDF stores, and reads back as it was.
bool staysOneField(QString name)
{
    if (name.startsWith('"') || name.startsWith(QChar::ByteOrderMark))
        name[0] = u'_';
    return writableName(name) == name;
}

/// Rows for the bootloader and the table take their addresses from the settings.
void adoptImpliedOffsets(const Partitions &partitions, TableSettings &settings)
{
    for (const Partition &partition : partitions) {
        if (partition.type == type::partitionTable && partition.isPrimary())
            settings.tableOffset = partition.offset;
    }
    for (const Partition &partition : partitions) {
        if (partition.type != type::bootloader)
            continue;
        if (partition.isPrimary())
            settings.tableOffset = partition.end();
        if (settings.bootloaderOffset() != settings.tableOffset - partition.size)
            settings.primaryBootloaderOffset = settings.tableOffset - partition.size;
        if (partition.subtype == subtype::recovery)
            settings.recoveryBootloaderOffset = partition.offset;
    }
}

} // namespace

QByteArray idfCsv(const Partitions &partitions, const ExtraSubtypes &extras)
{
    QString text = "# ESP-IDF Partition Table\n# Name, Type, SubType, Offset, Size, Flags\n";
    for (const Partition &partition : partitions) {
        if (!staysOneField(partition.name)) {
            throw Failure(Failure::Invalid, whyNameIsUnwritable(partition.name),
                          Tr::tr("Open the table in the editor, which offers another name."));
        }
        const QStringList cells{
            partition.name,
            keywordOrDecimal(typeName(partition.type), partition.type),
            keywordOrDecimal(subtypeName(partition.type, partition.subtype, extras), partition.subtype),
            hexText(partition.offset),
            sizeForCsv(partition.size),
            flagNames(partition.flags)};
        text += cells.join(',') + '\n';
    }
    return text.toUtf8();
}

QString csvRow(const Partition &partition, const ExtraSubtypes &extras, bool blankOffset)
{
    const QString remark = flagBitsRemark(partition.flags);
    return linedUp({writableName(partition.name), typeName(partition.type),
                    subtypeName(partition.type, partition.subtype, extras),
                    blankOffset ? QString() : hexText(partition.offset), sizeForCsv(partition.size),
                    flagNames(partition.flags) + (remark.isEmpty() ? QString() : ", " + remark)});
}

Design designOf(const Partitions &partitions, TableSettings settings, const QString &title)
{
    adoptImpliedOffsets(partitions, settings);
    Design design{.settings = settings};
    CsvText &text = design.text;
    for (const Partition &partition : partitions)
        text.lastId = qMax(text.lastId, partition.id);

    text.insertLine(0, "# ESP-IDF Partition Table" + (title.isEmpty() ? QString() : " (" + title + ')'));
    text.insertLine(1, linedUp({"# Name", "Type", "SubType", "Offset", "Size", "Flags"}));
    for (const Partition &partition : partitions) {
        text.insertLine(text.lines.size(), csvRow(partition, settings.extraSubtypes));
        if (partition.id != 0)
            text.lines.last().id = partition.id;
    }
    return design;
}

} // namespace esparted
