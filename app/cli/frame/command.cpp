#include "app/cli/frame/command.h"

#include "model/table/numbers.h"

namespace esparted::cli {

QString Arguments::value(const QString &name, const QString &fallback) const
{
    const QStringList given = values(name);
    return given.isEmpty() ? fallback : given.last();
}

std::optional<qint64> Arguments::number(const QString &name) const
{
    if (!has(name))
        return std::nullopt;
    return requireNumber(value(name), "--" + name);
}

} // namespace esparted::cli
