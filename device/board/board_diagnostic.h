#pragma once

#include "model/table/diagnostic.h"
#include "model/table/partition.h"

#include <optional>
#include <variant>

namespace esparted {

/// Changes that mend a board by themselves.
namespace remedy {

/// In the bootloader's header.
struct SetFlashSize {
    qint64 size = 0;
};

struct SelectSlot {
    QString name;
};

struct GrowPartition {
    QString name;
    qint64 size = 0;
    /// The board's rows with their ids, after the others have made room.
    Partitions layout;
};

} // namespace remedy

using Remedy = std::variant<remedy::SetFlashSize, remedy::SelectSlot, remedy::GrowPartition>;

/// Something that is wrong with what a board holds. The codes are a public interface, listed in docs/diagnosing.md.
struct BoardDiagnostic {
    enum Effect {
        Other,
        StopsBoot, ///< The chip never gets as far as choosing an app.
        FailsApp,  ///< The app is started, and cannot run.
    };

    Severity severity = Severity::Error;
    const char *code = "";
    QString cause;
    /// The remedy in words.
    QString advice;
    Effect effect = Other;
    std::optional<Partition> partition;
    std::optional<Remedy> remedy;

    QString message() const;
};
using BoardDiagnostics = QList<BoardDiagnostic>;

/// As diagnosticJson(), with "remedy".
QJsonObject boardDiagnosticJson(const BoardDiagnostic &diagnostic);

} // namespace esparted
