#pragma once

#include "app/cli/frame/command.h"
#include "device/flash/progress.h"
#include "model/support/failure.h"

#include <QJsonObject>

namespace esparted::cli {

/// Results go to stdout, as text or as one JSON object; messages go to stderr.
/// Control characters in lines are escaped here, so that no name can steer the terminal.
class Console {
public:
    Console(bool json, bool quiet) : m_json(json), m_quiet(quiet) {}

    bool wantsJson() const { return m_json; }
    bool isQuiet() const { return m_quiet; }

    /// Prints the result in the form asked for. JSON gains "success".
    ExitStatus succeed(QJsonObject result, const QStringList &lines = {}) const;

    /// The same for a result that is a failure. JSON gains "success" and "errors"; as text the errors go to stderr.
    ExitStatus fail(ExitStatus status, const QStringList &errors, QJsonObject result = {},
                    const QStringList &lines = {}) const;
    ExitStatus fail(const Failure &failure) const;

    /// To stderr; silenced by --quiet.
    void status(const QString &line) const;
    /// To stderr, always.
    void message(const QString &line) const;

    /// Returns if --yes was given or the user agrees. Throws Failure::Invalid without a terminal, and
    /// Failure::Cancelled on a no or when `progress` is cancelled.
    void confirm(const QString &question, const Arguments &arguments, const Progress &progress = {}) const;

    static void writeLines(const QStringList &lines);
    /// Unchanged bytes to stdout.
    static void writeBytes(const QByteArray &bytes);
    /// All of stdin. Throws Failure::Invalid past the limit for text.
    static QByteArray readBytes();
    static bool stderrIsTerminal();

private:
    bool m_json;
    bool m_quiet;
};

Option yesOption();

/// Rows padded into columns.
QStringList alignedColumns(const QList<QStringList> &rows);

} // namespace esparted::cli
