#include "app/cli/frame/help.h"

#include "app/cli/frame/console.h"
#include "app/cli/frame/parser.h"
#include "model/support/tr.h"

namespace esparted::cli {

QString optionSynopsis(const Option &option)
{
    const QString name = "--" + option.name;
    const QString value = option.valueName.isEmpty() ? option.choices.join('|') : option.valueName;
    switch (option.arity) {
    case Option::Value:
        return name + ' ' + value;
    case Option::OptionalValue:
        return name + " [" + value + ']';
    case Option::Values:
        return name + ' ' + value + "...";
    case Option::Switch:
        break;
    }
    return name;
}

QStringList overviewHelp(const Commands &commands)
{
    QList<QStringList> rows;
    for (const Command &command : commands)
        rows.append({"  " + command.name + ' ' + command.operands, command.summary});
    return QStringList{Tr::tr("Usage: %1").arg("esparted-cli COMMAND [OPTIONS]"), ""} + alignedColumns(rows) +
           QStringList{"", Tr::tr("'esparted-cli COMMAND --help' lists a command's options."),
                       Tr::tr("Exit status: 0 done, 1 device or I/O failure, 2 invalid input, 3 refused.")};
}

QStringList commandHelp(const Command &command)
{
    const QString synopsis = QString("esparted-cli %1 %2 [OPTIONS]").arg(command.name, command.operands).simplified();
    QStringList lines{Tr::tr("Usage: %1").arg(synopsis), "", command.summary, ""};
    for (const Option &option : command.options + commonOptions()) {
        const QString letter = option.letter.isNull() ? QString() : QString("-%1, ").arg(option.letter);
        lines << "  " + letter + optionSynopsis(option) << "      " + option.help;
    }
    return lines;
}

} // namespace esparted::cli
