#include "model/table/binary_table.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/rules/check.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void table(const QByteArray &bytes)
{
    BinaryTable decoded;
    if (!succeeds([&] { decoded = decodeTable(bytes); }))
        return;
    const Partitions again = decodeTable(encodeTable(decoded.partitions, decoded.hasMd5)).partitions;
    const Table checked = checkPartitions(decoded.partitions, {});
    const Design design = designOf(decoded.partitions, {});
    const Table asText = checkDesign({decodeCsv(encodeCsv(design.text)), design.settings});
    expect(asText.rows.size() == again.size(), "each entry stays one row");
    for (qsizetype index = 0; index < again.size(); ++index) {
        const Partition &entry = decoded.partitions[index];
        expect(again[index] == entry || entry.name.contains(QChar::ReplacementCharacter), "entries survive encoding");
        expect(asText.rows[index].partition.flags == entry.flags, "flags survive as text");
    }

    QByteArray text;
    if (succeeds([&] { text = idfCsv(checked.partitions(), {}); })) {
        const QList<Row> rows = checkDesign({decodeCsv(text), design.settings}).rows;
        expect(rows.size() == again.size(), "each entry stays one row of ESP-IDF's CSV");
        for (qsizetype index = 0; index < rows.size(); ++index)
            expect(rows[index].partition.name == decoded.partitions[index].name, "a name stays one field");
    }
}

} // namespace esparted::fuzz
