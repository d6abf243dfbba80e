#pragma once

#include <QJsonObject>
#include <QList>
#include <QString>

namespace esparted {

enum class Severity { Error, Warning, Note };

/// The columns of ESP-IDF's CSV, in order.
enum class Field { Name, Type, Subtype, Offset, Size, Flags, None };
constexpr int fieldCount = static_cast<int>(Field::None);

/// The step of ESP-IDF's converter that stops at a problem, if any does.
enum class IdfStep { None, Reading, Verifying, Writing };

/// A kind of problem. The codes are a public interface, listed in docs/diagnostics.md.
struct Problem {
    const char *code;
    Severity severity;
    IdfStep stops = IdfStep::None;
};

struct Diagnostic {
    const Problem *problem = nullptr;
    QString message;
    int line = 0;  ///< From 1; zero for the table as a whole.
    int rowId = 0; ///< Zero where no partition is concerned.
    QString partition;
    Field field = Field::None;

    Severity severity() const { return problem->severity; }
    QString code() const { return problem->code; }
    bool is(const Problem &wanted) const { return problem == &wanted; }
};
using Diagnostics = QList<Diagnostic>;

qsizetype countOf(const Diagnostics &diagnostics, Severity severity);

/// "error", "warning" or "note", in every language.
QString severityName(Severity severity);

/// "file:line: severity: message [code]"
QString diagnosticLine(const QString &file, const Diagnostic &diagnostic);
QJsonObject diagnosticJson(const Diagnostic &diagnostic);

} // namespace esparted
