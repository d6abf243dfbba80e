#include "app/cli/commands.h"

#include "app/cli/files/file_commands.h"

namespace esparted::cli {

Commands allCommands()
{
    Commands commands{convertCommand(), checkCommand(), newCommand(), imageInfoCommand()};
    return commands;
}

} // namespace esparted::cli
