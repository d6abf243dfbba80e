#pragma once

#include "device/console/console_filter.h"

namespace esparted {

/// The latest lines of a console, in bounded memory.
class ConsoleHistory {
public:
    /// Longer lines are broken.
    static constexpr qsizetype longestLine = 1000;

    explicit ConsoleHistory(qsizetype linesKept) : m_linesKept(linesKept) {}

    /// Returns the text of the lines that this completes.
    QStringList add(const ConsoleSpans &spans);

    /// Without their line feeds. The last one is still open, and may be empty.
    const QList<ConsoleSpans> &lines() const { return m_lines; }
    QString openLine() const { return uncoloredText(m_lines.last()); }
    QString text() const;

private:
    qsizetype m_linesKept;
    QList<ConsoleSpans> m_lines = QList<ConsoleSpans>(1);
    qsizetype m_openLength = 0;
};

} // namespace esparted
