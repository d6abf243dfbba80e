#include "app/cli/link/monitor_command.h"

#include "app/cli/board/target_options.h"
#include "app/cli/frame/console.h"
#include "app/cli/frame/interrupt.h"
#include "app/cli/frame/streams.h"
#include "app/cli/link/typed_input.h"
#include "device/console/monitor.h"
#include "model/support/tr.h"

#include <QRegularExpression>

namespace esparted::cli {
namespace {

constexpr Millis monitorPoll{25};

std::optional<QRegularExpression> patternFrom(const Arguments &arguments)
{
    if (!arguments.has("until"))
        return {};
    const QRegularExpression pattern(arguments.value("until"));
    // An empty variable in a script would match at once.
    if (pattern.pattern().isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("--%1 needs a value.").arg("until"));
    if (!pattern.isValid()) {
        throw Failure(Failure::Invalid,
                      Tr::tr("'%1' is not a regular expression: %2.").arg(pattern.pattern(), pattern.errorString()),
                      Tr::tr("Put a backslash before brackets and other signs that are meant as they stand."));
    }
    return pattern;
}

std::optional<Millis> timeoutFrom(const Arguments &arguments)
{
    if (!arguments.has("timeout"))
        return {};
    constexpr double longest = 1e9;
    const double seconds = arguments.value("timeout").toDouble();
    if (qIsNaN(seconds) || seconds <= 0 || seconds > longest) {
        throw Failure(
            Failure::Invalid,
            Tr::tr("'%1' is not a number of seconds. Write it like 10 or 0.5.").arg(arguments.value("timeout")));
    }
    return std::chrono::ceil<Millis>(std::chrono::duration<double>(seconds));
}

bool showsColors(const Arguments &arguments)
{
    return !arguments.has("no-color") && qEnvironmentVariableIsEmpty("NO_COLOR") && enableColors();
}

/// One run of the command.
class MonitorRun {
public:
    MonitorRun(const Arguments &arguments, Console &console)
        : m_console(console), m_pattern(patternFrom(arguments)), m_timeout(timeoutFrom(arguments)),
          m_lineEnd(arguments.value("eol", "crlf").replace("cr", "\r").replace("lf", "\n").toLatin1()),
          m_showsColors(showsColors(arguments)),
          // $ESPBAUD is the rate for flashing, and says nothing of the firmware's.
          m_baudRate(arguments.has("baud") ? baudRateFrom(arguments.value("baud")) : romBaudRate),
          m_link(openLink(portFrom(arguments), traceFileFrom(arguments))), m_monitor(*m_link, m_baudRate)
    {
        m_monitor.begin();
        if (arguments.has("reset") && !m_monitor.resetChip())
            console.message(Tr::tr("The board has not been restarted. Reset it to run its firmware."));
        console.status(Tr::tr("Listening on %1. Ctrl+C ends it.").arg(m_link->name()));
    }

    ExitStatus run()
    {
        Progress progress;
        const Interruptible byKeyboard(progress);
        TypedInput input;
        QByteArray unsent;
        std::optional<QString> match;
        const Millis start = m_link->now();
        while (!match && !progress.isCancelled() && !(m_timeout && m_link->now() - start >= *m_timeout)) {
            if (unsent.isEmpty())
                unsent = withLineEnds(input.take());
            if (!unsent.isEmpty() && m_monitor.send(unsent))
                unsent.clear();
            const Monitor::Update update = m_monitor.poll(monitorPoll);
            show(update);
            match = matchIn(update);
        }
        return finish(match, progress.isCancelled());
    }

private:
    /// CR, LF and both together each end one line.
    QByteArray withLineEnds(const QByteArray &typed)
    {
        QByteArray bytes;
        for (const char byte : typed) {
            const bool isSecondHalf = std::exchange(m_isAfterReturn, byte == '\r') && byte == '\n';
            if (!isSecondHalf)
                bytes += byte == '\r' || byte == '\n' ? m_lineEnd : QByteArray(1, byte);
        }
        return bytes;
    }

    void show(const Monitor::Update &update)
    {
        if (!m_console.wantsJson() && !update.spans.isEmpty())
            Console::writeBytes((m_showsColors ? m_painter.paint(update.spans) : uncoloredText(update.spans)).toUtf8());
        if (update.event == Monitor::Update::PortLost)
            m_console.status(Tr::tr("%1 is gone. Waiting for it to come back.").arg(m_link->name()));
        if (update.event == Monitor::Update::PortReturned)
            m_console.status(Tr::tr("Listening on %1. Ctrl+C ends it.").arg(m_link->name()));
    }

    /// The open line counts too, since a prompt has no line feed.
    std::optional<QString> matchIn(const Monitor::Update &update) const
    {
        QStringList lines = update.completedLines;
        if (const QString open = m_monitor.history().openLine(); !open.isEmpty() && !update.spans.isEmpty())
            lines << open;
        const QStringList matches = m_pattern ? lines.filter(*m_pattern) : QStringList();
        return matches.isEmpty() ? std::nullopt : std::optional(matches.first());
    }

    ExitStatus finish(const std::optional<QString> &match, bool wasCancelled)
    {
        if (!m_monitor.history().openLine().isEmpty())
            show({.spans = {{"\n", {}}}});
        const QJsonObject result{{"match", match ? QJsonValue(*match) : QJsonValue()},
                                 {"log", m_monitor.history().text()}};
        if (match || !m_pattern)
            return m_console.succeed(result);
        const QString error = wasCancelled ? Tr::tr("Cancelled.")
                                           : Tr::tr("The board did not print '%1' in time.").arg(m_pattern->pattern());
        return m_console.fail(IoFailure, {error}, result);
    }

    Console &m_console;
    std::optional<QRegularExpression> m_pattern;
    std::optional<Millis> m_timeout;
    QByteArray m_lineEnd;
    bool m_isAfterReturn = false;
    bool m_showsColors;
    AnsiPainter m_painter;
    int m_baudRate;
    std::unique_ptr<Link> m_link;
    Monitor m_monitor;
};

} // namespace

Command monitorCommand()
{
    const Options options{
        portOption(),
        {"baud", Tr::tr("The firmware's baud rate (default 115200)."), Option::Value, "RATE", u'b'},
        {"until", Tr::tr("End when a line matches this regular expression."), Option::Value, "PATTERN"},
        {"timeout", Tr::tr("End after this time. With --until, that is a failure."), Option::Value, "SECONDS"},
        {"reset", Tr::tr("Restart the board first.")},
        {"eol",
         Tr::tr("What ends each line that is sent: crlf (the default), cr or lf."),
         Option::Value,
         "END",
         {},
         {"crlf", "cr", "lf"}},
        {"no-color", Tr::tr("Leave out the log's colours.")},
        traceOption(),
    };
    return {"monitor",
            {},
            Tr::tr("Show the firmware's console, and send it what is typed."),
            options,
            [](const Arguments &arguments, Console &console) { return MonitorRun(arguments, console).run(); }};
}

} // namespace esparted::cli
