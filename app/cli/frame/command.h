#pragma once

#include <QList>
#include <QMap>
#include <QStringList>

#include <functional>
#include <optional>

namespace esparted::cli {

enum ExitStatus { Done = 0, IoFailure = 1, InvalidInput = 2, Refusal = 3 };

/// An option. One name must have the same arity in every command, since options may precede the command.
struct Option {
    enum Arity {
        Switch,        ///< No value.
        Value,         ///< One value; it may be repeated.
        OptionalValue, ///< The next word, if that is one of `choices`.
        Values,        ///< The words up to the next option, as in Espressif's Python tools.
    };

    QString name; ///< Without dashes.
    QString help;
    Arity arity = Switch;
    QString valueName;
    QChar letter;
    QStringList choices; ///< If not empty, the only values taken.
};
using Options = QList<Option>;

class Arguments {
public:
    QStringList operands;
    QMap<QString, QStringList> options;

    bool has(const QString &name) const { return options.contains(name); }
    QStringList values(const QString &name) const { return options.value(name); }
    /// The last one given.
    QString value(const QString &name, const QString &fallback = {}) const;
    /// An address or size such as 0x8000 or 4MB. Throws Failure::Invalid.
    std::optional<qint64> number(const QString &name) const;
};

class Console;

struct Command {
    QString name;
    QString operands; ///< As in "IN [OUT]", which also says how many there may be.
    QString summary;
    Options options;
    /// Reports through the console, or throws Failure.
    std::function<ExitStatus(const Arguments &, Console &)> run;
};
using Commands = QList<Command>;

} // namespace esparted::cli
