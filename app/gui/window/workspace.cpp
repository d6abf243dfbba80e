#include "app/gui/window/workspace.h"

#include "model/support/tr.h"

namespace esparted::gui {

bool Workspace::objectsToErrors() const
{
    if (!document.table().hasErrors())
        return false;
    banner->say(Severity::Error, Tr::tr("The table has errors. Correct them first; the Problems list has the fixes."));
    return true;
}

} // namespace esparted::gui
