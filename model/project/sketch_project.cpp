#include "model/project/arduino_tables.h"
#include "model/project/readers.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace esparted::project {
namespace {

/// The line at which the default profile starts, or 0.
qsizetype defaultProfileLine(const QStringList &lines)
{
    static const QRegularExpression choice(R"(^default_profile:\s*["']?([\w.-]+))",
                                           QRegularExpression::MultilineOption);
    const QString heading = choice.match(lines.join('\n')).captured(1) + ':';
    const auto found = std::ranges::find_if(lines, [&](const QString &line) { return line.trimmed() == heading; });
    return found == lines.end() ? 0 : found - lines.begin();
}

/// The board and its menu choices, as in "esp32:esp32:esp32s3:FlashSize=16M,PartitionScheme=huge_app".
void takeBoardChoices(Project &project)
{
    static const QRegularExpression board(R"(^\s*(?:default_)?fqbn:\s*["']?\w+:esp32:([\w-]+))");
    static const QRegularExpression flashSize(R"(FlashSize=(\d+M))");
    static const QRegularExpression scheme(R"(PartitionScheme=(\w+))");
    const QStringList lines = linesOf(project, "sketch.yaml");
    qsizetype index = defaultProfileLine(lines);
    while (index < lines.size() && !lines[index].contains(board))
        ++index;
    if (index == lines.size())
        return;
    const QString origin = QString("sketch.yaml:%1").arg(index + 1);
    const QString boardName = board.match(lines[index]).captured(1);
    takeChip(project, chipOfBoard(boardName), origin);
    if (const QRegularExpressionMatch size = flashSize.match(lines[index]); size.hasMatch())
        takeFlashSize(project, size.captured(1), origin);
    if (QFileInfo::exists(project.path("partitions.csv")))
        return;
    const QString name = scheme.match(lines[index]).captured(1);
    // Only the development modules, which are named after their chips, are sure to default to default.csv.
    if ((name.isEmpty() || name == "default") && chipNamed(boardName) == nullptr) {
        project.assumptions
            << Tr::tr("The board '%1' may have a default table of its own. Arduino's default is taken.").arg(boardName);
    } else if (!name.isEmpty() && !takeArduinoScheme(project, arduinoTableOfScheme(name), origin)) {
        project.assumptions << Tr::tr("The partition scheme '%1' is not known. Arduino's default is taken.").arg(name);
    }
}

/// "Export Compiled Binary" writes to build/BOARD; older IDEs write beside the sketch.
void takeExportedBinaries(Project &project)
{
    const QFileInfoList boards =
        QDir(project.path("build")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time);
    const QString folder = boards.isEmpty() ? QString() : "build/" + boards.first().fileName() + '/';
    static const QRegularExpression notTheApp(R"(\.(bootloader|partitions|merged)\.bin$|_flashed\.bin$)");
    const QDir files(project.path(folder));
    for (const QString &name : files.entryList({"*.ino.bootloader.bin"}, QDir::Files).mid(0, 1))
        takeBinary(project, folder + name, false);
    for (const QString &name : files.entryList({"*.ino*.bin"}, QDir::Files, QDir::Time)) {
        if (!project.settings.app && !name.contains(notTheApp))
            takeBinary(project, folder + name, true);
    }
}

} // namespace

void readSketch(Project &project)
{
    project.settings.profile = Profile::Arduino;
    project.note(Tr::tr("Profile"), "Arduino", QDir(project.folder).entryList({"*.ino"}).value(0));
    takePreset(project, "arduino_default", Tr::tr("Arduino's default; the IDE's menu may name another"));
    takeBoardChoices(project);
    project.files << project.path("partitions.csv");
    if (QFileInfo::exists(project.path("partitions.csv")))
        takeTable(project, "partitions.csv", Tr::tr("beside the sketch"));
    takeExportedBinaries(project);
}

} // namespace esparted::project
