#include "app/cli/mcp/mcp_command.h"

#include "app/cli/frame/console.h"
#include "app/cli/frame/streams.h"
#include "app/cli/mcp/protocol.h"
#include "model/support/language.h"
#include "model/support/tr.h"
#include "model/support/units.h"

namespace esparted::cli {
namespace {

/// Of a line that is too long, one byte more than the limit is kept and the rest is dropped.
std::optional<QByteArray> nextRequestLine(QByteArray &unread)
{
    QByteArray line;
    while (!unread.isEmpty() || !(unread = readSomeInput(64 * KB).value_or(QByteArray())).isEmpty()) {
        const qsizetype end = unread.indexOf('\n');
        line += unread.left(qMin<qsizetype>(end < 0 ? unread.size() : end, maxMcpLineBytes + 1 - line.size()));
        unread.remove(0, end < 0 ? unread.size() : end + 1);
        if (end >= 0)
            return line;
    }
    return line.isEmpty() ? std::nullopt : std::optional(line);
}

ExitStatus serveMcp(const Arguments &, Console &)
{
    useLanguage("en");
    QByteArray unread;
    while (const std::optional<QByteArray> line = nextRequestLine(unread)) {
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
