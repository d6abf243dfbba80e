#include "model/table/generate/recipe.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/rules/check.h"
#include "model/table/rules/toolchain.h"

namespace esparted {
namespace {

constexpr qint64 coredumpSize = 64 * KB;
constexpr qint64 largestSpiffsPartition = alignDown(largestSpiffs(), sectorSize);

Partitions placed(Partitions partitions, const TableSettings &settings)
{
    qint64 next = settings.firstFreeOffset();
    for (Partition &partition : partitions) {
        if (partition.offset == 0)
            partition.offset = alignUp(next, partition.offsetAlignment());
        next = partition.end();
    }
    return partitions;
}

qint64 endOf(const Partitions &partitions, const TableSettings &settings)
{
    return placed(partitions, settings).last().end();
}

/// What comes before the apps. It ends at 0x10000 when the table is in its usual place.
Partitions systemPartitions(bool ota, Profile profile)
{
    const Partition otadata{"otadata", type::data, subtype::otadata, 0, otadataSize};
    const Partition phy{"phy_init", type::data, subtype::phy, 0, sectorSize};
    const auto nvs = [](qint64 size) { return Partition{"nvs", type::data, subtype::nvs, 0, size}; };
    if (profile == Profile::Arduino)
        return {nvs(20 * KB), otadata};
    return ota ? Partitions{nvs(16 * KB), otadata, phy} : Partitions{nvs(24 * KB), phy};
}

Partitions appPartitions(const Recipe &recipe, Profile profile)
{
    const QString slotName = profile == Profile::Arduino ? "app%1" : "ota_%1";
    Partitions apps;
    if (!recipe.ota || recipe.factory)
        apps.append({"factory", type::app, subtype::factory});
    for (int slot = 0; recipe.ota && slot < 2; ++slot)
        apps.append({slotName.arg(slot), type::app, static_cast<quint8>(subtype::ota0 + slot)});
    return apps;
}

Partitions storagePartitions(const Recipe &recipe, Profile profile)
{
    Partitions storage;
    if (recipe.fileSystem) {
        Partition files{"storage", type::data, *recipe.fileSystem, 0, alignUp(recipe.fileSystemSize, sectorSize)};
        // Arduino's libraries look for these names, and its LittleFS for the spiffs subtype.
        if (profile == Profile::Arduino && files.isData(subtype::fat))
            files.name = "ffat";
        else if (profile == Profile::Arduino)
            files = {"spiffs", type::data, subtype::spiffs, 0, files.size};
        storage.append(files);
    }
    if (recipe.coredump)
        storage.append({"coredump", type::data, subtype::coredump, 0, coredumpSize});
    return storage;
}

Failure needsMoreFlash(qint64 needed, const TableSettings &settings)
{
    return {Failure::Invalid,
            Tr::tr("This layout needs %1, and the flash has %2.")
                .arg(sizeForPeople(needed), sizeForPeople(settings.flashEnd())),
            Tr::tr("Choose a larger flash or smaller partitions.")};
}

} // namespace

Design designFromRecipe(const Recipe &recipe, const TableSettings &settings)
{
    if (recipe.fileSystem && recipe.fileSystemSize <= 0)
        throw Failure(Failure::Invalid, Tr::tr("The file system needs a size."));
    if (recipe.fileSystem == subtype::spiffs && recipe.fileSystemSize > largestSpiffsPartition) {
        throw Failure(Failure::Invalid, Tr::tr("SPIFFS has to stay below 16 MB."),
                      Tr::tr("Choose a smaller size, or LittleFS."));
    }
    const Partitions system = systemPartitions(recipe.ota, settings.profile);
    Partitions apps = appPartitions(recipe, settings.profile);
    Partitions storage = storagePartitions(recipe, settings.profile);

    qint64 storageSize = 0;
    for (const Partition &partition : std::as_const(storage))
        storageSize += partition.size;
    const qint64 start = alignUp(endOf(system, settings), appAlignment);
    const qint64 room = qMin(settings.flashEnd() - storageSize, appAddressLimit) - start;
    const qint64 appSize = alignDown(room / apps.size(), appAlignment);
    // Even an empty ESP-IDF app is larger than two of the 64 KB steps.
    constexpr qint64 smallestApp = 3 * appAlignment;
    if (appSize < smallestApp)
        throw needsMoreFlash(start + apps.size() * smallestApp + storageSize, settings);

    for (Partition &app : apps)
        app.size = appSize;
    if (recipe.fileSystem) {
        Partition &files = storage.first();
        const qint64 all = files.size + settings.flashEnd() - endOf(system + apps + storage, settings);
        files.size = files.isData(subtype::spiffs) ? qMin(all, qMax(files.size, largestSpiffsPartition)) : all;
    }
    return placedDesign(system + apps + storage, settings, {});
}

Design otaDesign(qint64 appSize, const TableSettings &settings)
{
    if (appSize <= 0 || appSize % settings.appSizeAlignment() != 0) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The app size must be a multiple of %1.").arg(sizeForPeople(settings.appSizeAlignment())));
    }
    Partitions partitions = systemPartitions(true, settings.profile);
    if (settings.profile == Profile::Idf)
        partitions.first().size = 24 * KB;
    for (Partition slot : appPartitions({}, Profile::Idf)) {
        slot.size = appSize;
        partitions.append(slot);
    }
    if (const qint64 left = settings.flashEnd() - endOf(partitions, settings); left > 0)
        partitions.append({"storage", type::data, subtype::spiffs, 0, qMin(left, largestSpiffsPartition)});
    return placedDesign(partitions, settings, "OTA layout");
}

Design placedDesign(Partitions partitions, const TableSettings &settings, const QString &title)
{
    partitions = placed(partitions, settings);
    if (!partitions.isEmpty() && partitions.last().end() > settings.flashEnd())
        throw needsMoreFlash(partitions.last().end(), settings);

    const Design design = designOf(partitions, settings, title);
    // Whether a built app fits is for the diagnostics to say; the layout itself is sound.
    Design bare = design;
    bare.settings.app.reset();
    bare.settings.bootloader.reset();
    QStringList errors;
    for (const Diagnostic &diagnostic : checkDesign(bare).diagnostics) {
        if (diagnostic.severity() == Severity::Error)
            errors << diagnostic.message;
    }
    if (!errors.isEmpty())
        throw Failure(Failure::Invalid, errors.join('\n'));
    return design;
}

} // namespace esparted
