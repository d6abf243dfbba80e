#include "tests/model/table/samples.h"

#include "model/support/format.h"

namespace esparted::test {
namespace {

Partition randomPartition(QRandomGenerator &random, const TableSettings &settings, int &nextSlot)
{
    if (random.bounded(3) == 0) {
        const qint64 tail = random.bounded(3) * settings.appSizeAlignment();
        return {{},
                type::app,
                static_cast<quint8>(subtype::ota0 + nextSlot++),
                0,
                random.bounded(3, 9) * appAlignment + tail};
    }
    const auto kind = oneOf<quint8>(random, {subtype::nvs, subtype::phy, subtype::spiffs, subtype::fat, 0x99});
    const qint64 size = kind == subtype::phy ? sectorSize : random.bounded(3, 80) * sectorSize;
    const qint64 partialSector = random.bounded(10) == 0 ? 100 : 0;
    return {{}, type::data, kind, 0, size + partialSector, oneOf<quint32>(random, {0, 0, 1, 2, 3})};
}

QString randomSpelling(QRandomGenerator &random, const Partition &partition, bool blankOffset)
{
    const QStringList cells{
        partition.name,
        typeName(partition.type),
        subtypeName(partition.type, partition.subtype),
        blankOffset ? QString() : hexText(partition.offset),
        oneOf<QString>(random, {hexText(partition.size), sizeForCsv(partition.size), hexText(-partition.end())}),
        flagNames(partition.flags)};
    return cells.join(oneOf<QString>(random, {",", ", ", ",   ", " ,\t", ";", "\t"})) +
           oneOf<QString>(random, {"", "", " # why"});
}

} // namespace

Design randomDesign(QRandomGenerator &random)
{
    TableSettings settings{.chip = chipNamed("esp32"),
                           .secureBoot = oneOf<SecureBoot>(random, {SecureBoot::Off, SecureBoot::V1, SecureBoot::V2}),
                           .profile = oneOf<Profile>(random, {Profile::Idf, Profile::Arduino})};
    QStringList lines{"# A table"};
    if (random.bounded(5) == 0)
        lines << "boot,bootloader,primary,N/A,N/A"
              << "table,partition_table,primary,N/A,N/A";
    lines << "nvs,data,nvs,,16K"
          << "otadata,data,ota,0xe000,8K"
          << "factory,app,factory,,256K";
    qint64 next = 5 * appAlignment;
    int nextSlot = 0;
    for (int count = random.bounded(7); count > 0; --count) {
        Partition partition = randomPartition(random, settings, nextSlot);
        const qint64 gap = oneOf<qint64>(random, {0, 0, 0, 1, 3}) * partition.offsetAlignment();
        partition.name = QString("p%1").arg(count);
        partition.offset = alignUp(next, partition.offsetAlignment()) + gap;
        next = partition.end();
        lines << randomSpelling(random, partition, gap == 0 && random.bounded(2) == 0);
        if (random.bounded(5) == 0)
            lines << oneOf<QString>(random, {"", "# Größe, in K"});
    }
    settings.flashSize = MB;
    while (*settings.flashSize < next)
        *settings.flashSize *= 2;
    if (random.bounded(3) == 0)
        settings.app = BuiltBinary{"app.bin", 200 * KB + 16};
    const auto ending = oneOf<QString>(random, {"\n", "\r\n", "\r"});
    return designFrom((lines.join(ending) + oneOf<QString>(random, {"", ending})).toUtf8(), settings);
}

} // namespace esparted::test
