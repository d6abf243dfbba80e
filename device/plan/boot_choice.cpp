#include "device/plan/boot_choice.h"

#include "device/board/inspect.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// A partition whose contents survive takes its present id; any other gets one that the board does not use.
void inheritIds(Partitions &wanted, const QList<PlanStep> &steps)
{
    int freshId = maxTableEntries(false);
    for (Partition &partition : wanted) {
        const auto step = std::ranges::find_if(steps, [&](const PlanStep &each) {
            return each.after == partition && each.before && each.before->id != 0 && each.fate != PlanStep::Lost;
        });
        partition.id = step != steps.end() ? step->before->id : ++freshId;
    }
}

/// Entries that select `id`, with its rollback state and the app to fall back on as they were.
OtaEntries entriesSelecting(int id, const OtaEntries &entries, const BootSlots &before, const BootSlots &after)
{
    const std::optional<int> slot = after.slotOf(id);
    if (!slot)
        return {};
    OtaEntries result{OtaEntry{.crcMatches = true}, OtaEntry()};
    const std::optional<int> active = activeOtaEntry(entries);
    if (active && before.otaCount() > 0 && before.selected(entries) == id) {
        result[0].state = entries.at(*active).state;
        const OtaEntry &other = entries.at(1 - *active);
        const std::optional<int> otherSlot = after.slotOf(before.otaId(other.slot(before.otaCount())));
        if (other.isUsable() && otherSlot)
            result[1] = {static_cast<quint32>(*otherSlot + 1), other.state, true};
    }
    const quint32 last = result[1].isWritten() ? result[1].sequence : 0;
    result[0].sequence = sequenceFor(*slot, after.otaCount(), last).value_or(OtaEntry::noSequence);
    return result;
}

QString nameWithId(const Partitions &partitions, int id)
{
    const auto found = std::ranges::find(partitions, id, &Partition::id);
    return found == partitions.end() ? QString() : plainText(found->name);
}

} // namespace

BootChoice chooseBoot(FlashView &flash, const BoardInfo &info, NewLayout layout)
{
    Partitions &wanted = layout.wanted;
    inheritIds(wanted, layout.steps);
    const BootSlots before(info.table.partitions);
    const BootSlots after(wanted);
    const auto isBootable = [&](int id) { return info.apps.value(id).isBootable() || layout.mendedApps.contains(id); };
    const OtaEntries present = readOtaEntries(flash, before);
    BootChoice choice{.bootsNow = before.booted(present, isBootable)};
    const int id = choice.bootsNow;
    if (id == 0)
        return choice;
    const QString now = nameWithId(info.table.partitions, id);
    if (layout.mendedApps.contains(id))
        choice.warning = Tr::tr("The app in '%1' could not boot so far, and is the one that is chosen.").arg(now);
    const bool isCarried = before.otadata() && after.otadata() && before.otadata()->id == after.otadata()->id;
    const OtaEntries carried = isCarried                  ? present
                               : layout.mayRewriteOtadata ? OtaEntries()
                                                          : readOtaEntries(flash, after);

    const int boots = after.booted(carried, isBootable);
    const bool survives = std::ranges::find(wanted, id, &Partition::id) != wanted.end();
    // Booting only by falling back is not the same: the next app written to the selected slot would take over.
    const bool losesSelection = before.selected(present) == id && after.selected(carried) != id;
    if (survives && layout.mayRewriteOtadata && after.otadata() && (boots != id || losesSelection)) {
        const OtaEntries entries = entriesSelecting(id, present, before, after);
        if (after.booted(entries, isBootable) == id) {
            choice.otadata = encodeOtaSector(entries[0]) + encodeOtaSector(entries[1]);
            return choice;
        }
    }
    if (boots == id)
        return choice;
    const QString cause = survives ? Tr::tr("The app in '%1' boots now, but will not be chosen afterwards.").arg(now)
                                   : Tr::tr("The app in '%1' boots now, and is lost.").arg(now);
    const QString result = boots == 0 ? Tr::tr("The board will not boot until an app is written to it.")
                                      : Tr::tr("The app in '%1' boots instead.").arg(nameWithId(wanted, boots));
    choice.warning = sentences(cause, result);
    choice.startsAnotherApp = survives;
    return choice;
}

} // namespace esparted
