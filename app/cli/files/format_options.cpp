#include "app/cli/files/format_options.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

struct FormatOption {
    Option option;
    QStringList formats;
};

QList<FormatOption> optionsByFormat()
{
    return {
        {{"block-size", Tr::tr("LittleFS and SPIFFS: the size of a block. Default: 4096."), Option::Value, "SIZE"},
         {"littlefs", "spiffs"}},
        {{"name-length", Tr::tr("LittleFS: name_max, 255 by default. SPIFFS: OBJ_NAME_LEN, 32 by default."),
          Option::Value, "N"},
         {"littlefs", "spiffs"}},
        {{"meta-length", Tr::tr("SPIFFS: the bytes of metadata of a file. Default: 4."), Option::Value, "N"},
         {"spiffs"}},
        {{"page-size", Tr::tr("SPIFFS: the size of a page. Default: 256."), Option::Value, "SIZE"}, {"spiffs"}},
        {{"no-magic-length", Tr::tr("SPIFFS: for firmware without SPIFFS_USE_MAGIC_LENGTH.")}, {"spiffs"}},
        {{"sector-size", Tr::tr("FAT: 4096 (default) or 512."), Option::Value, "SIZE"}, {"fat"}},
        {{"cluster-size", Tr::tr("FAT: the size of a cluster. Default: the smallest."), Option::Value, "SIZE"},
         {"fat"}},
        {{"fat-count", Tr::tr("FAT: 2 (default) or 1 copies of the table."), Option::Value, "N"}, {"fat"}},
        {{"no-wear-levelling", Tr::tr("FAT: for MicroPython, and for a read-only mount in ESP-IDF.")}, {"fat"}},
        {{"performance-mode",
          Tr::tr("FAT with 512-byte sectors: wear levelling in performance mode, not safety mode.")},
         {"fat"}},
        {{"format-version", Tr::tr("LittleFS: 2.0 (default) or 2.1. NVS: 2 (default) or 1."), Option::Value, "VERSION"},
         {"littlefs", "nvs"}},
    };
}

} // namespace

Options formatOptions()
{
    Options options;
    for (const FormatOption &each : optionsByFormat())
        options << each.option;
    return options;
}

Options spiffsLabelOptions()
{
    return {{"name-length", Tr::tr("For a SPIFFS without data: OBJ_NAME_LEN. Default: 32."), Option::Value, "N"},
            {"meta-length", Tr::tr("SPIFFS: the bytes of metadata of a file. Default: 4."), Option::Value, "N"}};
}

FormatSettings formatSettingsFrom(const Arguments &arguments)
{
    return {.blockSize = arguments.number("block-size"),
            .nameLength = arguments.number("name-length"),
            .pageSize = arguments.number("page-size"),
            .metaLength = arguments.number("meta-length"),
            .magicHasLength = !arguments.has("no-magic-length"),
            .sectorSize = arguments.number("sector-size"),
            .clusterSize = arguments.number("cluster-size"),
            .tableCount = arguments.number("fat-count"),
            .wearLevelling = !arguments.has("no-wear-levelling"),
            .safetyMode = !arguments.has("performance-mode"),
            .version = arguments.value("format-version")};
}

void requireOptionsOf(const ContentFormat &format, const Arguments &arguments)
{
    for (const FormatOption &each : optionsByFormat()) {
        if (arguments.has(each.option.name) && !each.formats.contains(format.id()))
            throw Failure(Failure::Invalid,
                          Tr::tr("--%1 is not a setting of %2.").arg(each.option.name, format.name()));
    }
}

} // namespace esparted::cli
