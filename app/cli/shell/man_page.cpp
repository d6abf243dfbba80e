#include "app/cli/commands.h"
#include "app/cli/frame/console.h"
#include "app/cli/frame/help.h"
#include "app/cli/frame/parser.h"
#include "app/cli/shell/shell_commands.h"
#include "model/support/language.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

/// The leading \& keeps a dot or a quote at the start of a line from being read as a request.
QString roffText(QString text)
{
    return R"(\&)" + text.replace('\\', R"(\e)").replace('-', R"(\-)");
}

QString roffOptions(const Options &options)
{
    QString text;
    for (const Option &option : options) {
        const QString letter = option.letter.isNull() ? QString() : QString("-%1, ").arg(option.letter);
        text += QString(".TP\n\\fB%1\\fR\n%2\n").arg(roffText(letter + optionSynopsis(option)), roffText(option.help));
    }
    return text;
}

ExitStatus printManPage(const Arguments &, Console &console)
{
    useLanguage("en");
    QString commands;
    for (const Command &command : allCommands()) {
        commands += QString(".SS %1\n%2\n%3")
                        .arg(roffText(command.name + ' ' + command.operands).trimmed(), roffText(command.summary),
                             roffOptions(command.options));
    }
    const QString page = QString(R"(.TH ESPARTED\-CLI 1 "" "ESParted %1"
.SH NAME
esparted\-cli \- check and convert ESP32 partition tables, and repartition boards
.SH SYNOPSIS
.B esparted\-cli
COMMAND [OPTIONS]
.SH DESCRIPTION
Results go to the standard output, messages and progress to the standard error.
Options may stand before or after the command. Every command takes these:
%2.SH COMMANDS
%3.SH EXIT STATUS
0 done, 1 device or I/O failure, 2 invalid input or usage, 3 refused to protect data or the board.
.SH ENVIRONMENT
.TP
.BR ESPPORT ", " ESPBAUD
The port and the baud rate, where no option gives them.
.TP
.B XDG_DATA_HOME
Journals and automatic backups are kept under it.
.TP
.B ESPARTED_DATA_DIR
Another folder for them.
.SH SEE ALSO
.BR esparted (1))")
                             .arg(ESPARTED_VERSION, roffOptions(commonOptions()), commands);
    return console.succeed({{"page", page}}, page.split('\n'));
}

} // namespace

Command manPageCommand()
{
    return {"man-page", {}, Tr::tr("Print the man page."), {}, printManPage};
}

} // namespace esparted::cli
