#include "app/gui/commands/workspace.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

namespace esparted::gui {

bool Workspace::hasLayout() const
{
    return session.state() ? !session.state()->info.flash.isPartitionImage : !document.isBlank();
}

bool Workspace::objectsToErrors() const
{
    if (!document.table().hasErrors())
        return false;
    banner.say(Severity::Error, Tr::tr("The table has errors. Correct them first; the Problems list has the fixes."));
    views.goTo(views.problems);
    return true;
}

bool Workspace::mayDropChanges() const
{
    views.finishEditing();
    return !changes.hasWishes() || confirm(window, Tr::tr("There are changes that have not been applied."),
                                           Tr::tr("They are listed under Changes."), Tr::tr("&Drop Them"));
}

bool Workspace::queue(const QueuedChange &change) const
{
    views.finishEditing();
    try {
        changes.add(change);
        return true;
    } catch (const Failure &failure) {
        banner.say(Severity::Warning, failure.message());
        return false;
    }
}

} // namespace esparted::gui
