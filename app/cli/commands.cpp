#include "app/cli/commands.h"

#include "app/cli/board/board_commands.h"
#include "app/cli/board/diagnosis_commands.h"
#include "app/cli/files/file_commands.h"
#include "app/cli/link/boot_result.h"
#include "app/cli/link/monitor_command.h"
#include "app/cli/mcp/mcp_command.h"
#include "app/cli/shell/shell_commands.h"

#include <algorithm>

namespace esparted::cli {

Commands allCommands()
{
    Commands commands{convertCommand(), checkCommand(), newCommand(), imageInfoCommand(), packCommand()};
    commands += diagnosisCommands();
    commands += inspectionCommands() + repartitionCommands() + Commands{installCommand()} + historyCommands();
    commands += contentsCommands() + parttoolCommands();
    commands += Commands{monitorCommand(), mcpCommand(), completionCommand(), manPageCommand()};
    // The commands that write to a board are those that can be tried dry.
    for (Command &command : commands) {
        if (std::ranges::find(command.options, QString("dry-run"), &Option::name) != command.options.end())
            command.options << checkBootOption();
    }
    return commands;
}

} // namespace esparted::cli
