#include "app/cli/mcp/mcp_command.h"

#include "app/cli/frame/console.h"
#include "app/cli/mcp/protocol.h"
#include "model/support/language.h"
#include "model/support/tr.h"

#include <cstdio>

namespace esparted::cli {
namespace {

/// Of a line that is too long, one byte more than the limit is kept and the rest is dropped.
std::optional<QByteArray> nextRequestLine()
{
    QByteArray line;
    for (int byte = std::getchar(); byte != '\n'; byte = std::getchar()) {
        if (byte == EOF)
            return line.isEmpty() ? std::nullopt : std::optional(line);
        if (line.size() <= maxMcpLineBytes)
            line += static_cast<char>(byte);
    }
    return line;
}

ExitStatus serveMcp(const Arguments &, Console &)
{
    useLanguage("en");
    while (const std::optional<QByteArray> line = nextRequestLine()) {
        if (const QByteArray reply = answerMcpLine(*line); !reply.isEmpty())
            Console::writeBytes(reply + '\n');
    }
    return Done;
}

} // namespace

Command mcpCommand()
{
    return {"mcp", {}, Tr::tr("Serve the partition tools over MCP on the standard input and output."), {}, serveMcp};
}

} // namespace esparted::cli
