#include "device/board/boot_summary.h"

#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

QString appName(const FirmwareImage &image)
{
    const QString name = image.app ? (image.app->projectName + ' ' + image.app->version).trimmed() : QString();
    return name.isEmpty() ? Tr::tr("unnamed app of %1").arg(sizeForPeople(image.length())) : plainText(name);
}

BootSummary bootSummary(const BoardInfo &info)
{
    if (info.tableState == TableState::Encrypted)
        return {BootSummary::Unchecked, Tr::tr("Whether it boots cannot be told.")};
    const Partition *app = info.startedApp();
    if (app == nullptr)
        return {BootSummary::Fails, Tr::tr("It does not boot. The Problems tab says why.")};
    const std::optional<FirmwareImage> image = info.apps.value(app->id).image;
    const QString name = plainText(app->name);
    const QString title = image ? appName(*image) : Tr::tr("app");
    if (info.appFails())
        return {BootSummary::Fails,
                Tr::tr("It starts %1 in '%2', which fails. The Problems tab says why.").arg(title, name)};
    if (!info.isVerified)
        return {BootSummary::Unchecked,
                Tr::tr("It selects %1 in '%2'. Its checksums are not tested yet.").arg(title, name)};
    return {BootSummary::Boots, Tr::tr("It boots %1 from '%2'.").arg(title, name)};
}

} // namespace esparted
