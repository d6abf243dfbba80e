#include "app/cli/commands.h"

namespace esparted::cli {

Commands allCommands()
{
    Commands commands;
    return commands;
}

} // namespace esparted::cli
