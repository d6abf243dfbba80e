#include "app/cli/commands.h"

#include "app/cli/board/board_commands.h"
#include "app/cli/board/diagnosis_commands.h"
#include "app/cli/files/file_commands.h"
#include "app/cli/link/monitor_command.h"
#include "app/cli/mcp/mcp_command.h"
#include "app/cli/shell/shell_commands.h"

namespace esparted::cli {

Commands allCommands()
{
    Commands commands{convertCommand(), checkCommand(), newCommand(), imageInfoCommand(), packCommand()};
    commands += diagnosisCommands();
    commands += inspectionCommands() + repartitionCommands() + contentsCommands() + parttoolCommands();
    commands += Commands{monitorCommand(), mcpCommand(), completionCommand(), manPageCommand()};
    return commands;
}

} // namespace esparted::cli
