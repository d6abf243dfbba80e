#include "model/project/arduino_tables.h"

#include "model/table/generate/presets.h"

#include <QFileInfo>
#include <QMap>

#include <algorithm>

namespace esparted {
namespace {

/// Gives each partition without an offset the next free one.
Partitions packed(Partitions partitions)
{
    qint64 nextFree = defaultTableOffset + sectorSize;
    for (Partition &partition : partitions) {
        if (partition.offset == 0)
            partition.offset = alignUp(nextFree, partition.offsetAlignment());
        nextFree = partition.end();
    }
    return partitions;
}

Partition appOfKilobytes(const QString &name, int subtype, qint64 kilobytes)
{
    return {name, type::app, static_cast<quint8>(subtype), 0, kilobytes * KB};
}

Partitions dataOfKilobytes(const QString &name, quint8 subtype, qint64 kilobytes, qint64 offset = 0)
{
    return {{name, type::data, subtype, offset, kilobytes * KB}};
}

QMap<QString, Partitions> makeArduinoTables()
{
    const Partitions nvs = dataOfKilobytes("nvs", subtype::nvs, 20);
    const Partitions head = nvs + dataOfKilobytes("otadata", subtype::otadata, 8);
    const Partitions dump = dataOfKilobytes("coredump", subtype::coredump, 64);
    const auto ota = [&](int count, qint64 size, const QString &prefix = "app") {
        Partitions partitions = head;
        for (int slot = 0; slot < count; ++slot)
            partitions << appOfKilobytes(prefix + QString::number(slot), subtype::ota0 + slot, size);
        return partitions;
    };
    const auto factory = [](const QString &name, qint64 size) {
        return Partitions{appOfKilobytes(name, subtype::factory, size)};
    };
    const auto spiffs = [](qint64 size) { return dataOfKilobytes("spiffs", subtype::spiffs, size); };
    const auto fat = [](qint64 size) { return dataOfKilobytes("ffat", subtype::fat, size); };
    const auto dumpAt = [](qint64 offset) { return dataOfKilobytes("coredump", subtype::coredump, 64, offset); };
    const auto claim = [](qint64 offset) { return dataOfKilobytes("fctry", subtype::nvs, 24, offset); };
    const Partitions uf2 = factory("uf2", 256);
    const Partitions launcher = factory("firmware", 960) + spiffs(3008) + dump;
    const Partitions zigbee =
        dataOfKilobytes("zb_storage", subtype::fat, 16) + dataOfKilobytes("zb_fct", subtype::fat, 4);
    const Partitions router = zigbee + dataOfKilobytes("rcp_fw", subtype::spiffs, 4);

    QMap<QString, Partitions> tables{
        {"app3M_fat9M_fact512k_16MB", ota(2, 3072) + fat(9600) + factory("factory", 512) + dump},
        {"app3M_spiffs9M_fact512k_16MB", ota(2, 3072) + spiffs(9600) + factory("factory", 512) + dump},
        {"bare_minimum_2MB", nvs + factory("factory", 1900)},
        {"default_32MB", ota(2, 12800) + spiffs(6912) + dumpAt(0x1ff0000)},
        {"default_ffat_8MB", ota(2, 3264) + fat(1536) + dump},
        {"esp_sr_16", ota(2, 3072) + spiffs(6144) + dataOfKilobytes("model", subtype::spiffs, 3968) + dump},
        {"ffat", ota(2, 2048) + fat(12160) + dump},
        {"large_fat_32MB", ota(2, 4608) + fat(23424) + dump},
        {"large_ffat_8MB", ota(2, 1280) + fat(5504) + dump},
        {"large_littlefs_32MB", ota(2, 4608) + spiffs(23424) + dump},
        {"large_spiffs_8MB", ota(2, 1280) + spiffs(5504) + dump},
        {"m5stack_partitions_16MB_factory_4_apps", ota(4, 3072, "ota_") + launcher},
        {"m5stack_partitions_16MB_factory_6_apps", ota(6, 2048, "ota_") + launcher},
        {"max_app_4MB", head + factory("app0", 3968) + dump},
        {"max_app_8MB", head + factory("app0", 8064) + dump},
        {"max_app_32MB", head + factory("app0", 32640) + dump},
        {"no_fs", ota(2, 1984) + dump},
        {"noota_3gffat", ota(1, 1024) + fat(2944) + dump},
        {"ota_nofs_4MB", ota(2, 1984) + dump},
        {"rainmaker", ota(2, 1920, "ota_") + claim(0) + dumpAt(0x3f0000)},
        {"rainmaker_4MB_no_ota", ota(1, 3944, "ota_") + claim(0) + dump},
        {"rainmaker_8MB", ota(2, 4008, "ota_") + claim(0) + dump},
        {"storage_4MB_noota", Partitions{{"app0", type::app, subtype::factory, 0x10000, 2 * MB}} +
                                  dataOfKilobytes("nvs", subtype::nvs, 1024) + spiffs(896) + dump},
        {"tinyuf2-partitions-4MB", ota(2, 1408, "ota_") + uf2 + fat(960)},
        {"tinyuf2-partitions-4MB-noota", ota(1, 2816, "ota_") + uf2 + fat(960)},
        {"tinyuf2-partitions-8MB", ota(2, 2048, "ota_") + uf2 + fat(3776)},
        {"tinyuf2-partitions-8MB-noota", ota(1, 4096, "ota_") + uf2 + fat(3776)},
        {"tinyuf2-partitions-16MB", ota(2, 2048, "ota_") + uf2 + fat(11968)},
        {"tinyuf2-partitions-16MB-noota", ota(1, 4096, "ota_") + uf2 + fat(11968)},
        {"zigbee", ota(2, 1280) + spiffs(1388) + zigbee + dump},
        {"zigbee_2MB", nvs + factory("factory", 1280) + spiffs(620) + zigbee + dump},
        {"zigbee_8MB", ota(2, 3328) + spiffs(1388) + zigbee + dump},
        {"zigbee_zczr", ota(2, 1280) + spiffs(1384) + router + dump},
        {"zigbee_zczr_2MB", nvs + factory("factory", 1280) + spiffs(616) + router + dump},
        {"zigbee_zczr_8MB", ota(2, 3328) + spiffs(1384) + router + dump},
    };
    for (const Preset &preset : allPresets()) {
        if (preset.profile == Profile::Arduino)
            tables.insert(preset.name.section('_', 1), preset.partitions);
    }
    for (Partitions &partitions : tables)
        partitions = packed(partitions);
    return tables;
}

const QMap<QString, Partitions> &arduinoTables()
{
    static const QMap<QString, Partitions> tables = makeArduinoTables();
    return tables;
}

} // namespace

Partitions arduinoTable(const QString &name)
{
    return arduinoTables().value(name);
}

QString arduinoTableOfScheme(const QString &scheme)
{
    static const QHash<QString, QString> tables{{"app13M_data7M_32MB", "default_32MB"},
                                                {"app5M_fat24M_32MB", "large_fat_32MB"},
                                                {"app5M_little24M_32MB", "large_littlefs_32MB"},
                                                {"big_8MB", "max_app_8MB"},
                                                {"default_4MB", "default"},
                                                {"defaultffat", "default_ffat"},
                                                {"factory_4apps", "m5stack_partitions_16MB_factory_4_apps"},
                                                {"factory_6apps", "m5stack_partitions_16MB_factory_6_apps"},
                                                {"fatflash", "ffat"},
                                                {"large_spiffs", "large_spiffs_16MB"},
                                                {"rainmaker_4MB", "rainmaker_4MB_no_ota"},
                                                {"storage_4MB", "storage_4MB_noota"}};
    return tables.value(scheme, scheme);
}

QStringList arduinoTableNames()
{
    return arduinoTables().keys();
}

bool isArduinoTable(const QString &path, const TableFile &file)
{
    Partitions partitions = file.checked().partitions();
    for (Partition &partition : partitions)
        partition.id = 0;
    const bool hasArduinoApp = std::ranges::count(partitions, "app0", &Partition::name) > 0;
    return arduinoTables().values().contains(partitions) ||
           (hasArduinoApp && arduinoTables().contains(QFileInfo(path).completeBaseName()));
}

} // namespace esparted
