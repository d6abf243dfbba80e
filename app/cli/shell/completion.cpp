#include "app/cli/commands.h"
#include "app/cli/frame/console.h"
#include "app/cli/frame/parser.h"
#include "app/cli/shell/shell_commands.h"
#include "model/support/tr.h"

#include <QRegularExpression>

namespace esparted::cli {
namespace {

QString shellQuoted(QString text)
{
    return '\'' + text.replace('\'', R"('\'')") + '\'';
}

QStringList spellings(const Option &option)
{
    QStringList words{"--" + option.name};
    if (!option.letter.isNull())
        words << QString('-') + option.letter;
    return words;
}

/// The lower-case words among the operands, as "ota" in "[ota|PRESET]".
QStringList operandKeywords(const Command &command)
{
    return command.operands.split(QRegularExpression(R"([\[\]| ])")).filter(QRegularExpression("^[a-z]+$"));
}

QStringList bashCase(const Command &command)
{
    QStringList options;
    QStringList choices;
    for (const Option &option : command.options + commonOptions()) {
        options << "--" + option.name;
        if (option.arity == Option::Value || !option.choices.isEmpty()) {
            choices << QString("        %1) words=%2 ;;")
                           .arg(spellings(option).join('|'), shellQuoted(option.choices.join(' ')));
        }
    }
    return QStringList{"    " + command.name + ')', "        options=" + shellQuoted(options.join(' ')),
                       "        words=" + shellQuoted(operandKeywords(command).join(' ')),
                       "        case $previous in"} +
           choices + QStringList{"        esac ;;"};
}

QString bashCompletion(const Commands &commands)
{
    QStringList names;
    QStringList cases;
    for (const Command &command : commands) {
        names << command.name;
        cases += bashCase(command);
    }
    return QString(R"SH(_esparted_cli() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
    local words='%1' options='--help --version' command='' word
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " $words " == *" $word "* ]] && command=$word
    done
    [[ -z $command && $previous == --* && $previous != --json && $previous != --quiet ]] && words=''
    case $command in
%2
    esac
    [[ $current == -* ]] && words=$options
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _esparted_cli esparted-cli)SH")
        .arg(names.join(' '), cases.join('\n'));
}

QStringList zshSpecifications(const Option &option)
{
    const QString help = QString(option.help).replace(QRegularExpression(R"(([\[\]:\\]))"), R"(\\1)");
    const QString action = option.choices.isEmpty() ? "_files" : '(' + option.choices.join(' ') + ')';
    const QString value = option.arity == Option::Switch          ? QString()
                          : option.arity == Option::OptionalValue ? "::value:" + action
                                                                  : ":value:" + action;
    QStringList specifications;
    for (const QString &spelling : spellings(option))
        specifications << shellQuoted(QString("*%1[%2]%3").arg(spelling, help, value));
    return specifications;
}

QString zshCompletion(const Commands &commands)
{
    QStringList described;
    QStringList cases;
    for (const Command &command : commands) {
        described << "    " + shellQuoted(command.name + ':' + command.summary);
        QStringList specifications;
        for (const Option &option : command.options + commonOptions())
            specifications += zshSpecifications(option);
        const QString keywords = operandKeywords(command).join(' ');
        specifications << shellQuoted(keywords.isEmpty() ? "*:operand:_files" : "*:operand:(" + keywords + ')');
        cases << QString("%1) _arguments \\\n    %2 ;;").arg(command.name, specifications.join(" \\\n    "));
    }
    return QString(R"SH(#compdef esparted-cli
local -a described=(
%1
)
local -a names=(${described%%:*})
local at=${words[(i)(${(~j:|:)names})]}
if (( at >= CURRENT )); then
    if [[ $words[CURRENT-1] == --* && $words[CURRENT-1] != --(json|quiet) ]]; then
        _files
    else
        _describe command described
    fi
    return
fi
shift $(( at - 1 )) words
(( CURRENT -= at - 1 ))
case $words[1] in
%2
esac)SH")
        .arg(described.join('\n'), cases.join('\n'));
}

ExitStatus printCompletion(const Arguments &arguments, Console &console)
{
    const QString shell = arguments.operands.first();
    if (shell != "bash" && shell != "zsh")
        throw Failure(Failure::Invalid, Tr::tr("Name the shell: bash or zsh."));
    const QString script = shell == "bash" ? bashCompletion(allCommands()) : zshCompletion(allCommands());
    return console.succeed({{"script", script}}, script.split('\n'));
}

} // namespace

Command completionCommand()
{
    return {"completion", "bash|zsh", Tr::tr("Print the completion script for a shell."), {}, printCompletion};
}

} // namespace esparted::cli
