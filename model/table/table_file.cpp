#include "model/table/table_file.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/rules/check.h"

namespace esparted {

Table TableFile::checked() const
{
    return binary ? checkPartitions(*binary, design.settings) : checkDesign(design);
}

TableFile decodeTableFile(QByteArrayView bytes, const TableSettings &settings)
{
    if (!startsLikeBinaryTable(bytes)) {
        const CsvText text = decodeCsv(bytes);
        if (text.lines.size() > maxTableLines) {
            throw Failure(Failure::Invalid, Tr::tr("The text is longer than the limit of %1 lines.").arg(maxTableLines),
                          Tr::tr("Check that it is the right file."));
        }
        return {.design = {text, settings}};
    }
    const BinaryTable table = decodeTable(bytes);
    TableFile file{designOf(table.partitions, settings), table.partitions};
    file.design.settings.md5 = table.hasMd5;
    return file;
}

TableFile readTableFile(const QString &path, const TableSettings &settings)
{
    const QByteArray bytes = readFile(path, maxTextBytes);
    try {
        return decodeTableFile(bytes, settings);
    } catch (const Failure &failure) {
        throw Failure(failure.kind(), plainText(path) + ": " + failure.cause(), failure.remedy());
    }
}

void requireNoErrors(const Table &table, const QString &file)
{
    QStringList errors;
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (diagnostic.severity() == Severity::Error)
            errors << diagnosticLine(plainText(file), diagnostic);
    }
    if (!errors.isEmpty())
        throw Failure(Failure::Invalid, errors.join('\n'));
}

} // namespace esparted
