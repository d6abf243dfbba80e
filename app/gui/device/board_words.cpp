#include "app/gui/device/board_words.h"

#include "device/board/app_names.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QLocale>

#include <algorithm>

namespace esparted::gui {

QString listingSummary(const ContentsListing &listing)
{
    const qsizetype files = std::ranges::count(listing.files, false, &StoredFile::isFolder);
    const qsizetype keys = listing.keys.size();
    if (listing.format->holdsKeys())
        return keys == 1 ? Tr::tr("1 key") : Tr::tr("%1 keys").arg(keys);
    return (files == 1 ? Tr::tr("%1, 1 file") : Tr::tr("%1, %2 files").replace("%2", QString::number(files)))
        .arg(listing.format->name());
}

QString holdingText(const BoardState &state, const Partition &partition)
{
    if (const auto slot = state.info.apps.find(partition.id); slot != state.info.apps.end()) {
        if (!slot->image)
            return slot->problem.isEmpty() ? Tr::tr("empty") : Tr::tr("unreadable");
        const Partition *started = state.info.startedApp();
        if (started != nullptr && started->id == partition.id)
            return Tr::tr("%1, %2").arg(appName(*slot->image), state.info.bootVerdict());
        return slot->isBootable() ? appName(*slot->image) : Tr::tr("%1, cannot start").arg(appName(*slot->image));
    }
    if (!state.usage.contains(partition.id))
        return partition.isPrimary() ? QString() : "…";
    const Usage usage = state.usage[partition.id];
    if (usage.blank)
        return Tr::tr("empty");
    if (partition.isData(subtype::otadata))
        return Tr::tr("the choice of app");
    const QString format = usage.format.isEmpty() ? Tr::tr("data") : usage.format;
    return usage.problem.isEmpty() ? format : Tr::tr("%1, unreadable").arg(format);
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

QStringList boardRemarks(const BoardState &state)
{
    const BoardInfo &info = state.info;
    QStringList lines;
    if (info.flash.security.flashEncryption)
        lines << Tr::tr("Flash encryption is on.");
    if (info.flash.security.secureBoot)
        lines << Tr::tr("Secure boot is on.");
    if (state.unfinished)
        lines << Tr::tr("An earlier change of this board was interrupted.");
    else if (info.flash.isPartitionImage)
        lines << Tr::tr("The file is one partition on its own.");
    else if (info.tableState == TableState::Blank)
        lines << (info.bootloader ? Tr::tr("It has no partition table.")
                                  : Tr::tr("The flash is blank: it has no partition table."));
    else if (info.tableState != TableState::Ok)
        lines << info.tableProblem;
    return lines;
}

QString journalDate(const JournalInfo &journal)
{
    return QLocale().toString(journal.created.toLocalTime(), QLocale::ShortFormat);
}

QString journalState(const JournalInfo &journal)
{
    return journal.unfinished || journal.state == "abandoned" ? Tr::tr("interrupted")
           : journal.state == "applied"                       ? Tr::tr("applied")
           : journal.state == "rolled-back"                   ? Tr::tr("rolled back")
                                                              : Tr::tr("unreadable");
}

} // namespace esparted::gui
