#include "model/table/csv/csv_reader.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_lines.h"
#include "model/table/numbers.h"
#include "model/table/problems.h"

#include <QRegularExpression>

namespace esparted {
namespace {

QString keywordList(const QList<Keyword> &keywords)
{
    QStringList names;
    for (const Keyword &keyword : keywords)
        names << keyword.name;
    static const QRegularExpression middleSlots("ota_1, .*ota_14, ");
    return names.join(", ").replace(middleSlots, "..., ");
}

QString shownCell(const QString &cell)
{
    constexpr int longestShown = 40;
    return plainText(cell.left(longestShown));
}

/// "1,25M" as "1.25M". Three digits after the comma could be thousands, and stay unread.
QString withDecimalPoint(QString cell)
{
    static const QRegularExpression fraction(R"(^(\d+),(?!\d{3}\D)(\d+\s*[kKmM]))");
    return cell.replace(fraction, "\\1.\\2");
}

class RowReader {
public:
    RowReader(Table &table, Row &row)
        : m_table(table), m_settings(table.settings), m_row(row), m_partition(row.partition)
    {
    }

    /// `nextFree` is where the row before ends.
    void read(const CsvCells &cells, qint64 nextFree)
    {
        readName();
        if (cells.cells.size() == 1) {
            m_partition.offset = nextFree;
            fail(problem::badRow, Field::Name,
                 Tr::tr("This line is not a partition. Separate its fields with commas, or start it with # to make it "
                        "a comment."));
            return;
        }
        if (readType())
            readSubtype();
        readOffset(nextFree);
        readSize();
        readFlags(cells.tail.section(cells.separator, 0, 0).trimmed());
    }

private:
    void fail(const Problem &problem, Field field, const QString &message)
    {
        m_row.readable = false;
        static const QRegularExpression variable(R"(\$\{?(\w+))");
        const QRegularExpressionMatch unset = variable.match(m_row.cell(field));
        if (unset.hasMatch()) {
            m_table.report(problem::unknownVariable, m_row, field,
                           Tr::tr("The environment variable %1 is not set. Set it, or write its value here.")
                               .arg(shownCell(unset.captured(1))));
        } else {
            m_table.report(problem, m_row, field, message);
        }
    }

    void readName()
    {
        m_partition.name = m_row.cell(Field::Name);
        static const QRegularExpression leadingVariable(R"(^\$[A-Za-z_])");
        if (m_partition.name.startsWith('$') && leadingVariable.match(m_partition.name).hasMatch())
            fail(problem::unknownVariable, Field::Name, {});
        else if (m_partition.name.contains(','))
            m_table.report(problem::badName, m_row, Field::Name, whyNameIsUnwritable(m_partition.name));
    }

    bool readType()
    {
        const QString text = m_row.cell(Field::Type);
        const std::optional<quint8> type = parseType(text);
        if (type)
            m_partition.type = *type;
        else if (text.isEmpty())
            fail(problem::missingField, Field::Type, Tr::tr("The type is missing. Most partitions are app or data."));
        else
            fail(problem::unknownType, Field::Type,
                 Tr::tr("'%1' is not a type. Use %2, or a number from 0x40 to 0xfe.")
                     .arg(shownCell(text), keywordList(typeKeywords())));
        return type.has_value();
    }

    void readSubtype()
    {
        const QString text = m_row.cell(Field::Subtype);
        if (text.isEmpty() && !m_partition.isApp())
            return;
        if (const std::optional<quint8> subtype = parseSubtype(m_partition.type, text, m_settings.extraSubtypes)) {
            m_partition.subtype = *subtype;
            return;
        }
        const QString known = keywordList(subtypeKeywords(m_partition.type, m_settings.extraSubtypes));
        if (text.isEmpty())
            fail(problem::missingField, Field::Subtype, Tr::tr("An app needs a subtype: %1.").arg(known));
        else if (known.isEmpty())
            fail(problem::unknownSubtype, Field::Subtype,
                 Tr::tr("A custom type takes a number up to 0xfe as its subtype, not '%1'.").arg(shownCell(text)));
        else
            fail(problem::unknownSubtype, Field::Subtype,
                 Tr::tr("'%1' is not a subtype of %2. Use %3, or a number.")
                     .arg(shownCell(text), typeName(m_partition.type), known));
    }

    std::optional<qint64> number(Field field)
    {
        const std::optional<qint64> value = parseNumber(m_row.cell(field));
        if (!value)
            fail(problem::badNumber, field, whyNotANumber(m_row.cell(field)));
        return value;
    }

    void readOffset(qint64 nextFree)
    {
        m_partition.offset = alignUp(nextFree, m_partition.offsetAlignment());
        if (!hasImpliedOffset(m_partition)) {
            m_row.autoOffset = m_row.cell(Field::Offset).isEmpty();
            if (!m_row.autoOffset)
                m_partition.offset = number(Field::Offset).value_or(m_partition.offset);
        } else if (m_partition.type == type::partitionTable) {
            m_partition.offset = m_settings.tableOffset;
        } else if (m_partition.isPrimary()) {
            m_partition.offset = m_settings.bootloaderOffset().value_or(0);
        } else if (m_settings.recoveryBootloaderOffset) {
            m_partition.offset = *m_settings.recoveryBootloaderOffset;
        } else {
            fail(problem::bootloaderOffsetUnknown, Field::Offset,
                 Tr::tr("The recovery bootloader's offset is not known. Give it in the settings, or with "
                        "--recovery-bootloader-offset."));
        }
    }

    void readSize()
    {
        if (m_partition.type == type::partitionTable) {
            m_partition.size = sectorSize;
        } else if (m_partition.type == type::bootloader) {
            if (const std::optional<qint64> start = m_settings.bootloaderOffset())
                m_partition.size = m_settings.tableOffset - *start;
            else
                fail(problem::bootloaderOffsetUnknown, Field::Size,
                     Tr::tr("The bootloader's offset is not known. Choose the chip, or give "
                            "--primary-bootloader-offset."));
        } else if (m_row.cell(Field::Size).isEmpty()) {
            fail(problem::missingField, Field::Size, Tr::tr("The size is missing. Write it like 64K or 0x10000."));
        } else {
            const qint64 size = number(Field::Size).value_or(0);
            // A negative size is the address at which the partition ends.
            m_partition.size = size < 0 ? -size - m_partition.offset : size;
        }
    }

    void readFlags(const QString &seventh)
    {
        const QString text = m_row.cell(Field::Flags);
        const std::optional<quint32> flags = parseFlags(text);
        m_partition.flags = flags.value_or(0);
        if (!flags) {
            m_table.report(problem::unknownFlag, m_row, Field::Flags,
                           Tr::tr("'%1' is not a flag. Use encrypted, readonly, or both with a colon between.")
                               .arg(shownCell(text)));
        } else if (parseFlags(seventh).value_or(0) != 0) {
            m_table.report(problem::ignoredFlag, m_row, Field::Flags,
                           Tr::tr("ESP-IDF ignores '%1' in the seventh column. Join flags with a colon, in the sixth.")
                               .arg(shownCell(seventh)));
        }
        static const QRegularExpression remark("^# unknown flag bits 0x([0-9a-f]{1,8})$");
        if (!seventh.isEmpty())
            m_partition.flags |= remark.match(seventh).captured(1).toUInt(nullptr, 16) & ~knownFlags;
    }

    Table &m_table;
    const TableSettings &m_settings;
    Row &m_row;
    Partition &m_partition;
};

} // namespace

Table readTable(const Design &design)
{
    Table table{.settings = design.settings};
    const QList<ClassifiedLine> lines = classifyLines(design.text);
    qint64 nextFree = design.settings.firstFreeOffset();
    for (int index = 0; index < lines.size(); ++index) {
        if (lines[index].kind == LineKind::ShuffledHeader) {
            table.report(problem::badRow,
                         Tr::tr("The columns must be in the order Name, Type, SubType, Offset, Size, Flags."),
                         index + 1);
        }
        if (lines[index].kind != LineKind::Row)
            continue;
        Row row{.partition = {.id = design.text.lines[index].id}, .line = index + 1};
        for (const CsvCell &cell : lines[index].cells.cells)
            row.cells << cell.value;
        if (constexpr int size = static_cast<int>(Field::Size);
            lines[index].cells.separator != u',' && row.cells.size() > size) {
            row.cells[size - 1] = withDecimalPoint(row.cells[size - 1]);
            row.cells[size] = withDecimalPoint(row.cells[size]);
        }
        RowReader(table, row).read(lines[index].cells, nextFree);
        if (!row.partition.isPrimary())
            nextFree = row.partition.end();
        table.rows.append(row);
    }
    return table;
}

std::optional<quint32> parseFlags(const QString &text)
{
    if (text.isEmpty())
        return 0;
    static const QRegularExpression between(R"([:|\s]+)");
    quint32 flags = 0;
    for (const QString &name : text.toLower().split(between, Qt::SkipEmptyParts)) {
        if (name != "encrypted" && name != "readonly")
            return std::nullopt;
        flags |= name == "encrypted" ? encryptedFlag : readOnlyFlag;
    }
    return flags;
}

QString flagBitsRemark(quint32 flags)
{
    return (flags & ~knownFlags) == 0 ? QString() : "# unknown flag bits " + hexText(flags & ~knownFlags);
}

bool hasImpliedOffset(const Partition &partition)
{
    return partition.isPrimary() || (partition.type == type::bootloader && partition.subtype == subtype::recovery);
}

bool hasImpliedSize(const Partition &partition)
{
    return partition.type == type::bootloader || partition.type == type::partitionTable;
}

} // namespace esparted
