#include "app/cli/commands.h"
#include "app/cli/frame/console.h"
#include "app/cli/frame/help.h"
#include "app/cli/frame/parser.h"
#include "model/support/language.h"
#include "model/support/thread_safety.h"
#include "model/support/tr.h"

#include <QCoreApplication>

#include <new>

using namespace esparted;
using namespace esparted::cli;

namespace {

ExitStatus dispatch(const QStringList &words)
{
    const Commands commands = allCommands();
    const auto [command, arguments] = parseCommandLine(commands, words);
    Console console(arguments.has("json"), arguments.has("quiet"));
    if (arguments.has("version"))
        return console.succeed({{"version", ESPARTED_VERSION}}, {"esparted-cli " ESPARTED_VERSION});
    if (arguments.has("help")) {
        Console::writeLines(command == nullptr ? overviewHelp(commands) : commandHelp(*command));
        return Done;
    }
    if (command == nullptr)
        return console.fail(InvalidInput, {Tr::tr("Name a command.")}, {}, overviewHelp(commands));
    return command->run(arguments, console);
}

ExitStatus report(const Failure &failure, bool asJson)
{
    try {
        return Console(asJson, false).fail(failure);
    } catch (const Failure &) {
        // Only JSON goes to stdout, and that is what failed.
        return Console(false, false).fail(failure);
    }
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): the last report writes to stderr, which does not throw.
int main(int argc, char **argv)
{
    letThreadsEndSafely();
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    const bool asJson = words.contains("--json");
    // Scripts read the JSON, so its messages stay in English.
    useLanguage(asJson ? "en" : "");
    try {
        return dispatch(words);
    } catch (const Failure &failure) {
        return report(failure, asJson);
    } catch (const std::bad_alloc &) {
        return report({Failure::Io, Tr::tr("There is not enough memory.")}, asJson);
    }
}
