#include "model/table/generate/presets.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/generate/recipe.h"

#include <algorithm>

namespace esparted {
namespace {

Partition dataPart(const QString &name, quint8 subtype, qint64 kilobytes, quint32 flags = 0)
{
    return {name, type::data, subtype, 0, kilobytes * KB, flags};
}

Partition appPart(const QString &name, int subtype, qint64 kilobytes)
{
    return {name, type::app, static_cast<quint8>(subtype), 0, kilobytes * KB};
}

QList<Preset> idfPresets()
{
    const Partition nvs = dataPart("nvs", subtype::nvs, 24);
    const Partition phy = dataPart("phy_init", subtype::phy, 4);
    const Partition otadata = dataPart("otadata", subtype::otadata, 8);
    const Partitions coredump{dataPart("coredump", subtype::coredump, 64)};
    const Partitions keys{dataPart("nvs_key", subtype::nvsKeys, 4, encryptedFlag)};
    const auto factory = [](qint64 size) { return appPart("factory", subtype::factory, size); };
    const auto twoSlots = [](qint64 size) {
        return Partitions{appPart("ota_0", subtype::ota0, size), appPart("ota_1", subtype::ota0 + 1, size)};
    };
    const Partitions single{nvs, phy, factory(1024)};
    const Partitions large{nvs, phy, factory(1500)};
    const Partitions beforeSlots{dataPart("nvs", subtype::nvs, 16), otadata, phy, factory(1024)};
    const Partitions singleTee{appPart("tee", subtype::tee0, 256), dataPart("secure_storage", subtype::nvs, 64),
                               factory(1536), nvs, phy};
    const Partitions twoTees{appPart("tee_0", subtype::tee0, 256), appPart("tee_1", subtype::tee0 + 1, 256),
                             dataPart("tee_otadata", subtype::teeOtadata, 8),
                             dataPart("secure_storage", subtype::nvs, 56)};

    const QString singleTitle = Tr::tr("Single app");
    const QString largeTitle = Tr::tr("Single large app");
    const QString otaTitle = Tr::tr("Factory app and two OTA slots");
    const QString withCoredump = Tr::tr("%1, with core dump");
    const QString withKeys = Tr::tr("%1, with encrypted NVS");
    const QString withTee = Tr::tr("%1, with TEE");
    const QString twoLargeTitle = Tr::tr("Two large OTA slots");
    constexpr Profile idf = Profile::Idf;
    return {
        {"singleapp", singleTitle, idf, 2 * MB, single},
        {"singleapp_coredump", withCoredump.arg(singleTitle), idf, 2 * MB, single + coredump},
        {"singleapp_encr_nvs", withKeys.arg(singleTitle), idf, 2 * MB, single + keys},
        {"singleapp_tee", withTee.arg(singleTitle), idf, 2 * MB, singleTee},
        {"singleapp_large", largeTitle, idf, 2 * MB, large},
        {"singleapp_large_coredump", withCoredump.arg(largeTitle), idf, 2 * MB, large + coredump},
        {"singleapp_large_encr_nvs", withKeys.arg(largeTitle), idf, 2 * MB, large + keys},
        {"two_ota", otaTitle, idf, 4 * MB, beforeSlots + twoSlots(1024)},
        {"two_ota_coredump", withCoredump.arg(otaTitle), idf, 4 * MB, beforeSlots + coredump + twoSlots(1024)},
        {"two_ota_encr_nvs", withKeys.arg(otaTitle), idf, 4 * MB, beforeSlots + twoSlots(1024) + keys},
        {"two_ota_large", twoLargeTitle, idf, 4 * MB, Partitions{nvs, otadata, phy} + twoSlots(1700)},
        {"two_ota_tee", withTee.arg(twoLargeTitle), idf, 4 * MB,
         twoTees + twoSlots(1536) + Partitions{otadata, nvs, phy}},
    };
}

/// Arduino's schemes differ only in their slots and file system, which takes what is left before the core dump.
Preset arduinoScheme(const QString &name, qint64 megabytes, int slotCount, qint64 slotKilobytes, quint8 fileSystem)
{
    Partitions partitions{dataPart("nvs", subtype::nvs, 20), dataPart("otadata", subtype::otadata, 8)};
    for (int slot = 0; slot < slotCount; ++slot)
        partitions.append(appPart(QString("app%1").arg(slot), subtype::ota0 + slot, slotKilobytes));
    const qint64 filesKilobytes = megabytes * KB - 64 - slotCount * slotKilobytes - 64;
    partitions.append(dataPart(fileSystem == subtype::fat ? "ffat" : "spiffs", fileSystem, filesKilobytes));
    partitions.append(dataPart("coredump", subtype::coredump, 64));

    const QString title =
        slotCount > 1 ? Tr::tr("%1 flash: %2 app with OTA, %3 %4") : Tr::tr("%1 flash: %2 app, %3 %4");
    return {"arduino_" + name,
            title.arg(sizeForPeople(megabytes * MB), sizeForPeople(slotKilobytes * KB),
                      sizeForPeople(filesKilobytes * KB), fileSystem == subtype::fat ? "FAT" : "SPIFFS"),
            Profile::Arduino, megabytes * MB, partitions};
}

} // namespace

QList<Preset> allPresets()
{
    return idfPresets() + QList<Preset>{
                              arduinoScheme("default", 4, 2, 1280, subtype::spiffs),
                              arduinoScheme("default_ffat", 4, 2, 1280, subtype::fat),
                              arduinoScheme("min_spiffs", 4, 2, 1920, subtype::spiffs),
                              arduinoScheme("no_ota", 4, 1, 2048, subtype::spiffs),
                              arduinoScheme("noota_ffat", 4, 1, 2048, subtype::fat),
                              arduinoScheme("noota_3g", 4, 1, 1024, subtype::spiffs),
                              arduinoScheme("huge_app", 4, 1, 3072, subtype::spiffs),
                              arduinoScheme("minimal", 2, 1, 1280, subtype::spiffs),
                              arduinoScheme("default_8MB", 8, 2, 3264, subtype::spiffs),
                              arduinoScheme("default_16MB", 16, 2, 6400, subtype::spiffs),
                              arduinoScheme("large_spiffs_16MB", 16, 2, 4608, subtype::spiffs),
                              arduinoScheme("app3M_fat9M_16MB", 16, 2, 3072, subtype::fat),
                          };
}

bool hasPreset(const QString &name)
{
    return std::ranges::any_of(allPresets(), [&](const Preset &preset) { return preset.name == name; });
}

Preset presetNamed(const QString &name)
{
    for (const Preset &preset : allPresets()) {
        if (preset.name.compare(QString(name).replace('-', '_'), Qt::CaseInsensitive) == 0)
            return preset;
    }
    throw Failure(Failure::Invalid, Tr::tr("There is no preset '%1'.").arg(plainText(name)),
                  Tr::tr("'esparted-cli new --list' names them."));
}

Design designFromPreset(const Preset &preset, TableSettings settings)
{
    settings.profile = preset.profile;
    settings.flashSize = settings.flashSize.value_or(preset.flashSize);
    return placedDesign(preset.partitions, settings, preset.name);
}

} // namespace esparted
