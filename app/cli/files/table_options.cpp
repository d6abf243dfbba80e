#include "app/cli/files/table_options.h"

#include "model/image/built_binary.h"
#include "model/support/failure.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

namespace esparted::cli {
namespace {

const Chip *chipFrom(const Arguments &arguments)
{
    if (const Chip *chip = chipNamed(arguments.value("chip")))
        return chip;
    QStringList known;
    for (const Chip &chip : allChips())
        known << chip.target;
    throw Failure(Failure::Invalid,
                  Tr::tr("There is no chip '%1'. Use one of: %2.").arg(arguments.value("chip"), known.join(", ")));
}

QVersionNumber idfVersionFrom(const Arguments &arguments)
{
    const QString text = arguments.value("idf");
    const QVersionNumber version = QVersionNumber::fromString(text.startsWith('v') ? text.mid(1) : text);
    if (version.isNull())
        throw Failure(Failure::Invalid, Tr::tr("'%1' is not a version. Write it like 5.1.").arg(text));
    return version;
}

} // namespace

qint64 requireFlashSize(const QString &text, const QString &what)
{
    const qint64 size = requireNumber(text, what);
    if (!isFlashSize(size)) {
        throw Failure(Failure::Invalid, Tr::tr("There is no flash size '%1'.").arg(text),
                      Tr::tr("Use 1MB, 2MB, 4MB and so on, up to 128MB."));
    }
    return size;
}

Options csvOptions()
{
    return {
        {"primary-bootloader-offset", Tr::tr("Where the bootloader is, for rows of type bootloader."), Option::Value,
         "ADDRESS"},
        {"recovery-bootloader-offset", Tr::tr("Where the recovery bootloader is."), Option::Value, "ADDRESS"},
        {"extra-partition-subtypes", Tr::tr("More subtype keywords, each like data,my_data,0x40."), Option::Values,
         "ENTRY"},
    };
}

Options converterOptions()
{
    return Options{
               {"flash-size", Tr::tr("The flash that the table must fit, from 1MB to 128MB."), Option::Value, "SIZE"},
               {"offset", Tr::tr("Where the table is (default 0x8000)."), Option::Value, "ADDRESS", u'o'},
               {"disable-md5sum", Tr::tr("Leave out the MD5 record, for bootloaders older than ESP-IDF 3.1.")},
               {"secure",
                Tr::tr("Require app sizes that suit secure boot (v1 if no version is given)."),
                Option::OptionalValue,
                {},
                {},
                {"v1", "v2"}},
               {"no-verify", Tr::tr("Convert a table that breaks ESP-IDF's rules.")},
               {"verify", Tr::tr("Does nothing, as verifying is the default."), Option::Switch, {}, u'v'},
           } +
           csvOptions();
}

Option chipOption()
{
    return {"chip", Tr::tr("The chip, such as esp32c3. It gives the bootloader's offset."), Option::Value, "NAME"};
}

Option profileOption()
{
    return {"profile", Tr::tr("The toolchain that uploads the firmware."), Option::Value, {}, {}, {"idf", "arduino"}};
}

TableSettings settingsFrom(const Arguments &arguments, TableSettings settings)
{
    if (arguments.has("chip"))
        settings.chip = chipFrom(arguments);
    if (arguments.has("flash-size"))
        settings.flashSize = requireFlashSize(arguments.value("flash-size"), "--flash-size");
    settings.tableOffset = arguments.number("offset").value_or(settings.tableOffset);
    settings.md5 = settings.md5 && !arguments.has("disable-md5sum");
    if (arguments.has("secure"))
        settings.secureBoot = arguments.value("secure") == "v2" ? SecureBoot::V2 : SecureBoot::V1;
    if (arguments.has("primary-bootloader-offset"))
        settings.primaryBootloaderOffset = arguments.number("primary-bootloader-offset");
    if (arguments.has("recovery-bootloader-offset"))
        settings.recoveryBootloaderOffset = arguments.number("recovery-bootloader-offset");
    if (arguments.has("extra-partition-subtypes"))
        settings.extraSubtypes = parseExtraSubtypes(arguments.values("extra-partition-subtypes"));
    if (arguments.has("profile"))
        settings.profile = arguments.value("profile") == "arduino" ? Profile::Arduino : Profile::Idf;
    if (arguments.has("idf"))
        settings.idfVersion = idfVersionFrom(arguments);
    if (arguments.has("app"))
        adoptBinary(settings, readAppFile(arguments.value("app")), true);
    if (arguments.has("bootloader"))
        adoptBinary(settings, readBinaryFile(arguments.value("bootloader")), false);
    return settings;
}

} // namespace esparted::cli
