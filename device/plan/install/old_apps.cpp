#include "device/plan/install/old_apps.h"

#include "device/board/app_names.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

bool isSameBuild(const FirmwareImage &first, const FirmwareImage &second)
{
    return first.app && second.app && first.app->elfSha256 == second.app->elfSha256 &&
           first.length() == second.length();
}

/// MicroPython's description is blank, and its banner is among the constants. The backup needs those anyway.
QString microPythonVersionAt(Planner &planner, const Partition &slot, const FirmwareImage &image)
{
    const Segment &constants = image.segments.first();
    const Range range =
        intersection(slot.range(), sectorsAround({slot.offset, constants.dataOffset() + constants.length}));
    planner.progress().begin(Tr::tr("Reading"), range.size);
    return microPythonVersion(planner.flash().read(range));
}

} // namespace

OldApps::OldApps(Planner &planner, const QList<int> &replacedIds, const ShippedApp &newApp) : m_planner(planner)
{
    const BoardInfo info = planner.info();
    m_running = info.apps.value(info.bootId).image;
    if (const QString version = microPythonVersion(newApp.bytes);
        m_running && !version.isEmpty() && projectNameOf(*m_running).isEmpty()) {
        m_microPythonVersion = isSameBuild(*m_running, newApp.image)
                                   ? version
                                   : microPythonVersionAt(planner, *info.partitionWithId(info.bootId), *m_running);
    }
    for (const Partition &slot : info.table.partitions) {
        if (!slot.isApp() || !replacedIds.contains(slot.id) || slot.end() > info.flashSize)
            continue;
        const std::optional<FirmwareImage> image = info.apps.value(slot.id).image;
        const qint64 start = image ? qMin(alignUp(image->length(), sectorSize), slot.size) : 0;
        const Range rest{slot.offset + start, alignDown(slot.size - start, sectorSize)};
        const Ranges used = planner.flash().usedSectors(rest);
        if (used.isEmpty())
            continue;
        FlashSource source(planner.flash(), rest);
        const std::optional<RecognisedContents> found = recogniseContents(source);
        m_otherData.append({slot, used, found ? found->format->name() : QString()});
    }
}

void OldApps::reportOtherData() const
{
    for (const OtherData &data : m_otherData) {
        qint64 bytes = 0;
        for (const Range &run : data.sectors) {
            for (qint64 at = run.offset; at < run.end(); at += sectorSize)
                bytes += m_planner.flash().alters(at) ? sectorSize : 0;
        }
        const QString name = plainText(data.slot.name);
        if (bytes > 0 && !data.format.isEmpty()) {
            m_planner.add({PlanStep::Lost, data.slot.name, data.slot, std::nullopt,
                           Tr::tr("The %1 in the app slot '%2' is lost.").arg(data.format, name)});
        } else if (bytes > 0) {
            m_planner.warn(
                Tr::tr("%1 in '%2' that is no whole app is not kept. It may be the rest of an older app, or data "
                       "that the firmware used.")
                    .arg(sizeInKilobytes(bytes), name));
        }
    }
}

bool OldApps::reportChange(const ShippedApp &app, const Partition &slot) const
{
    const QString name = plainText(slot.name);
    if (!m_running) {
        m_planner.add({PlanStep::Written, slot.name, std::nullopt, std::nullopt,
                       Tr::tr("The board starts %1, in '%2'.").arg(app.title(), name)});
        return true;
    }
    const bool wasMicroPython = !m_microPythonVersion.isEmpty();
    m_planner.add(
        {PlanStep::Written, slot.name, std::nullopt, std::nullopt,
         Tr::tr("The board goes from %1 to %2, and starts '%3'.")
             .arg(wasMicroPython ? "MicroPython " + m_microPythonVersion : appName(*m_running), app.title(), name)});
    const QString project = projectNameOf(app.image);
    if (wasMicroPython ||
        (projectNameOf(*m_running) == project && (!project.isEmpty() || isSameBuild(*m_running, app.image))))
        return false;
    m_planner.warn(
        projectNameOf(*m_running) != project
            ? Tr::tr(
                  "This is another project than the board runs now. It may not understand the old settings and files.")
            : Tr::tr("Neither app names its project. If it is another one, it may not understand the old settings and "
                     "files."));
    return true;
}

} // namespace esparted
