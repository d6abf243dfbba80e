#include "app/cli/frame/parser.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::cli {
namespace {

bool looksLikeOption(const QString &word)
{
    return word.size() > 1 && word.startsWith('-') && !word[1].isDigit();
}

class Parser {
public:
    Parser(const Commands &commands, QStringList words) : m_commands(commands), m_words(std::move(words)) {}

    Invocation parse()
    {
        bool optionsEnded = false;
        while (!m_words.isEmpty()) {
            const QString word = m_words.takeFirst();
            if (!optionsEnded && word == "--")
                optionsEnded = true;
            else if (!optionsEnded && looksLikeOption(word))
                takeOption(word);
            else
                takeOperand(word);
        }
        if (m_result.command != nullptr && !m_result.arguments.has("help"))
            checkAgainstCommand();
        return m_result;
    }

private:
    [[noreturn]] void refuse(const QString &cause) const
    {
        const QString command = m_result.command == nullptr ? QString() : m_result.command->name + ' ';
        throw Failure(Failure::Invalid, cause, Tr::tr("See 'esparted-cli %1--help'.").arg(command));
    }

    const Command *commandNamed(const QString &name) const
    {
        const auto found = std::ranges::find(m_commands, name, &Command::name);
        return found == m_commands.end() ? nullptr : &*found;
    }

    void takeOperand(const QString &word)
    {
        if (m_result.command != nullptr)
            m_result.arguments.operands << word;
        else if (word == "help")
            m_result.arguments.options["help"];
        else if (m_result.command = commandNamed(word); m_result.command == nullptr)
            refuse(Tr::tr("There is no command '%1'.").arg(word));
    }

    Option optionSpelled(const QString &spelling) const
    {
        // Before the command is known, a later word may tell whose letters apply.
        const Command *likely = m_result.command;
        for (auto word = m_words.begin(); likely == nullptr && word != m_words.end(); ++word)
            likely = commandNamed(*word);
        Options candidates = commonOptions() + (likely == nullptr ? Options() : likely->options);
        for (const Command &command : m_commands)
            candidates += command.options;
        for (const Option &option : candidates) {
            if (spelling == "--" + option.name || (!option.letter.isNull() && spelling == QString('-') + option.letter))
                return option;
        }
        refuse(Tr::tr("There is no option %1.").arg(spelling));
    }

    bool nextIsListValue() const
    {
        return !m_words.isEmpty() && !looksLikeOption(m_words.first()) &&
               (m_result.command != nullptr || commandNamed(m_words.first()) == nullptr);
    }

    void takeOption(const QString &word)
    {
        const qsizetype nameEnd = word.startsWith("--") ? word.indexOf('=') : word.size() > 2 ? 2 : -1;
        const Option option = optionSpelled(word.left(nameEnd));
        QStringList &values = m_result.arguments.options[option.name];
        if (nameEnd >= 0) {
            if (option.arity == Option::Switch)
                refuse(Tr::tr("--%1 takes no value.").arg(option.name));
            values << word.mid(word[nameEnd] == '=' ? nameEnd + 1 : nameEnd);
        } else if (option.arity == Option::Value) {
            if (m_words.isEmpty() || looksLikeOption(m_words.first()))
                refuse(Tr::tr("--%1 needs a value.").arg(option.name));
            values << m_words.takeFirst();
        } else if (option.arity == Option::OptionalValue && option.choices.contains(m_words.value(0))) {
            values << m_words.takeFirst();
        } else {
            while (option.arity == Option::Values && nextIsListValue())
                values << m_words.takeFirst();
        }
    }

    void checkAgainstCommand() const
    {
        const Command &command = *m_result.command;
        const Options allowed = commonOptions() + command.options;
        for (const auto &[name, values] : m_result.arguments.options.asKeyValueRange()) {
            const auto option = std::ranges::find(allowed, name, &Option::name);
            if (option == allowed.end())
                refuse(Tr::tr("'%1' does not take --%2.").arg(command.name, name));
            for (const QString &value : values) {
                if (!option->choices.isEmpty() && !option->choices.contains(value))
                    refuse(Tr::tr("--%1 must be one of %2, not '%3'.").arg(name, option->choices.join(", "), value));
            }
        }
        const QStringList expected = command.operands.split(' ', Qt::SkipEmptyParts);
        const QStringList &given = m_result.arguments.operands;
        if (given.size() > expected.size() && !command.operands.endsWith("..."))
            refuse(Tr::tr("'%1' is one argument too many.").arg(given[expected.size()]));
        if (given.size() < expected.size() && !expected[given.size()].startsWith('['))
            refuse(Tr::tr("'%1' needs %2.").arg(command.name, expected[given.size()]));
    }

    const Commands &m_commands;
    QStringList m_words;
    Invocation m_result;
};

} // namespace

Options commonOptions()
{
    return {
        {.name = "json", .help = Tr::tr("Print the result as one JSON object.")},
        {.name = "quiet", .help = Tr::tr("Print no status messages."), .letter = u'q'},
        {.name = "help", .help = Tr::tr("Show this help."), .letter = u'h'},
        {.name = "version", .help = Tr::tr("Show the version.")},
    };
}

Invocation parseCommandLine(const Commands &commands, const QStringList &words)
{
    return Parser(commands, words).parse();
}

} // namespace esparted::cli
