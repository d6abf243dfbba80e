#include "device/plan/plan.h"

#include "device/plan/content_edits.h"
#include "device/plan/flash_size.h"
#include "device/plan/guards.h"
#include "device/plan/install/installer.h"
#include "device/plan/layout_planner.h"
#include "device/plan/overwrites.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

bool goesByRowIds(const Wish &wish)
{
    const auto *layout = std::get_if<LayoutWish>(&wish);
    return layout != nullptr && layout->matchById;
}

bool changesOnlyContents(const Wish &wish)
{
    return std::holds_alternative<EditWish>(wish) || std::holds_alternative<FormatWish>(wish);
}

/// A partition or folder stands for all that it holds.
bool isAllowed(const QString &loss, const QStringList &allowedLosses)
{
    return std::ranges::any_of(allowedLosses, [&](const QString &allowed) {
        return allowed == allLossesName || allowed == loss || loss.startsWith(allowed + '/');
    });
}

} // namespace

QString PlanStep::message() const
{
    return sentences(sentence, flagHint);
}

QStringList Plan::losses() const
{
    QStringList names;
    for (const PlanStep &step : steps) {
        if (step.fate == PlanStep::Lost && !names.contains(step.name))
            names << step.name;
    }
    return names;
}

bool Plan::changesNothing() const
{
    return !sectorPlan || std::ranges::none_of(sectorPlan->sectors, &SectorChange::differs);
}

Plan makePlan(Board &board, const Wishes &wishes, const Overrides &overrides)
{
    const Partitions seen = board.info().table.partitions;
    board.refresh();
    if (std::ranges::any_of(wishes, goesByRowIds) && board.info().table.partitions != seen) {
        throw Failure(Failure::Refused, Tr::tr("The board's table has changed since it was read."),
                      Tr::tr("Load it again."));
    }
    if (!std::ranges::all_of(wishes, changesOnlyContents))
        requireWholeFlash(board.info());
    Planner planner(board, overrides);
    for (const Wish &wish : wishes)
        std::visit([&](const auto &each) { planWish(planner, each); }, wish);
    if (std::ranges::any_of(wishes, [](const Wish &wish) { return std::holds_alternative<FlashSizeWish>(wish); }))
        requireWithinFlash(planner.info(), planner.info().table.partitions, overrides.force);
    return planner.finish();
}

void requireLossesAllowed(const Plan &plan, const QStringList &allowedLosses)
{
    QStringList lines;
    QStringList flags;
    for (const PlanStep &step : plan.steps) {
        if (step.fate != PlanStep::Lost || isAllowed(step.name, allowedLosses))
            continue;
        lines << step.message();
        flags << "--allow-loss " + (step.name.contains(' ') ? '"' + plainText(step.name) + '"' : plainText(step.name));
    }
    flags.removeDuplicates();
    if (!lines.isEmpty()) {
        const QString advice = plan.kind == ChangeKind::Layout
                                   ? Tr::tr("Nothing was written. Change the layout, or accept the loss with %1.")
                                   : Tr::tr("Nothing was written. To accept the loss, add %1.");
        lines << advice.arg(flags.join(' '));
        throw Failure(Failure::Refused, lines.join('\n'));
    }
}

} // namespace esparted
