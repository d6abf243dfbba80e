#include "app/cli/commands.h"

#include "app/cli/board/board_commands.h"
#include "app/cli/files/file_commands.h"
#include "app/cli/shell/shell_commands.h"

namespace esparted::cli {

Commands allCommands()
{
    Commands commands{convertCommand(), checkCommand(), newCommand(), imageInfoCommand()};
    commands += Commands{completionCommand(), manPageCommand()};
    commands += inspectionCommands() + repartitionCommands() + contentsCommands() + parttoolCommands();
    return commands;
}

} // namespace esparted::cli
