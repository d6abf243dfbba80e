#include "model/table/diagnostic.h"

#include <algorithm>

namespace esparted {

qsizetype countOf(const Diagnostics &diagnostics, Severity severity)
{
    return std::ranges::count(diagnostics, severity, &Diagnostic::severity);
}

QString severityName(Severity severity)
{
    return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

QString diagnosticLine(const QString &file, const Diagnostic &diagnostic)
{
    const QString place = diagnostic.line > 0 ? file + ':' + QString::number(diagnostic.line) : file;
    return QString("%1: %2: %3 [%4]")
        .arg(place, severityName(diagnostic.severity()), diagnostic.message, diagnostic.code());
}

QJsonObject diagnosticJson(const Diagnostic &diagnostic)
{
    static const QStringList fieldNames{"name", "type", "subtype", "offset", "size", "flags"};
    const auto orNull = [](bool known, const QJsonValue &value) { return known ? value : QJsonValue(); };
    return {{"severity", severityName(diagnostic.severity())},
            {"code", diagnostic.code()},
            {"line", orNull(diagnostic.line > 0, diagnostic.line)},
            {"partition", orNull(diagnostic.rowId != 0, diagnostic.partition)},
            {"field", orNull(diagnostic.field != Field::None, fieldNames.value(static_cast<int>(diagnostic.field)))},
            {"message", diagnostic.message}};
}

} // namespace esparted
