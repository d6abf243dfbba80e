#include "model/firmware/build_folder.h"

#include "model/firmware/part_lists.h"
#include "model/image/bootloader_code.h"
#include "model/image/built_binary.h"
#include "model/project/project.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QDir>

namespace esparted {
namespace {

/// `prefix` is that of the bootloader's and the table's file. Neither toolchain lists the addresses, so the
/// bootloader tells those of both. Without it, only the app is taken, since the table's place is then unknown.
FirmwareParts partsBeside(const QString &app, const QString &prefix)
{
    const QDir folder = QFileInfo(app).dir();
    const QString bootloaderPath = folder.filePath(prefix + "bootloader.bin");
    const QString tablePath = folder.filePath(prefix + "partitions.bin");
    FirmwareParts firmware{.name = prefix.isEmpty() ? folder.dirName() : prefix.chopped(1)};
    firmware.add(std::nullopt, app);
    if (QFileInfo::exists(bootloaderPath) && QFileInfo::exists(tablePath)) {
        const BinaryFile bootloader = readBinaryFile(bootloaderPath);
        firmware.add(bootloader.image.header.chip->bootloaderOffset, bootloaderPath);
        firmware.add(readBootloaderCode(bootloader.bytes, bootloader.image).tableOffset.value_or(defaultTableOffset),
                     tablePath);
    } else {
        firmware.notes << Tr::tr("The build lacks its bootloader or its table, so the board keeps both of its own.");
    }
    for (const QString &name : folder.entryList({"littlefs.bin", "spiffs.bin", "fatfs.bin"}, QDir::Files))
        firmware.notes << Tr::tr("%1 is not installed, as an upload leaves it out too.").arg(name);
    return firmware;
}

std::optional<FirmwareParts> buildIn(const QDir &folder, const BuildChoice &choice)
{
    // PlatformIO leaves a flasher_args.json too, whose files it never builds.
    if (folder.exists("firmware.bin") && (folder.exists("partitions.bin") || !folder.exists("flasher_args.json")))
        return partsBeside(folder.filePath("firmware.bin"), {});
    if (folder.exists("flasher_args.json"))
        return readPartList(folder.filePath("flasher_args.json"), choice);
    const QStringList sketches = folder.entryList({"*.ino.bin"}, QDir::Files);
    if (sketches.size() > 1) {
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 holds the builds of several sketches.").arg(shownPath(folder.path())),
                      Tr::tr("Give the addresses and files of the right one instead."));
    }
    if (sketches.size() == 1)
        return partsBeside(folder.filePath(sketches.first()), sketches.first().chopped(3));
    if (folder.exists("manifest.json"))
        return readPartList(folder.filePath("manifest.json"), choice);
    return std::nullopt;
}

/// A project that is built for several boards may hold several that suit this chip.
void requireOnlyBuild(const QFileInfo &app, const QString &remedy)
{
    const Chip *chip = readBinaryFile(app.filePath()).image.header.chip;
    QStringList names;
    for (const QFileInfo &sibling : QDir(app.path() + "/..").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QFile other(QDir(sibling.filePath()).filePath(app.fileName()));
        const std::optional<ImageHeader> header =
            other.open(QIODevice::ReadOnly) ? parseImageHeader(other.read(imageHeaderBytes)) : std::nullopt;
        if (header && header->chip == chip)
            names << plainText(sibling.fileName());
    }
    if (names.size() > 1)
        throw Failure(Failure::Invalid,
                      Tr::tr("The project has several builds for the %1: %2.").arg(chip->name, names.join(", ")),
                      remedy);
}

} // namespace

FirmwareParts readBuildFolder(const QString &path, const BuildChoice &choice)
{
    const QDir folder(QFileInfo(path).absoluteFilePath());
    const bool isPlatformio = folder.exists("platformio.ini");
    if (const std::optional<FirmwareParts> build = isPlatformio ? std::nullopt : buildIn(folder, choice))
        return *build;
    if (!isPlatformio && folder.exists("build/flasher_args.json"))
        return readPartList(folder.filePath("build/flasher_args.json"), choice);
    const bool isProject = isPlatformio || !folder.entryList({"*.ino"}, QDir::Files).isEmpty();
    const std::optional<Project> project = isProject ? findProject(path, choice.environment) : std::nullopt;
    if (!project || !project->settings.app) {
        throw Failure(Failure::Invalid,
                      sentences(Tr::tr("There is no built firmware in %1.").arg(shownPath(path)),
                                project ? project->notices.join(' ') : QString()),
                      Tr::tr("Build it first. In PlatformIO, name the environment with --env; in Arduino, use Export "
                             "Compiled Binary."));
    }
    const QFileInfo app(project->settings.app->path);
    if (choice.environment.isEmpty() && app.dir() != folder)
        requireOnlyBuild(app, Tr::tr("Name the folder of one, or in PlatformIO its environment with --env."));
    if (const std::optional<FirmwareParts> build = buildIn(app.dir(), choice))
        return *build;
    // Arduino 1 exports the app alone, with the board in its name.
    return partsBeside(app.filePath(), app.completeBaseName() + '.');
}

} // namespace esparted
