#include "device/console/console_history.h"

#include <QStringList>

namespace esparted {

QStringList ConsoleHistory::add(const ConsoleSpans &spans)
{
    QStringList completed;
    for (const ConsoleSpan &span : spans) {
        for (const QChar letter : span.text) {
            if (letter == u'\n' || (m_openLength >= longestLine && !letter.isLowSurrogate())) {
                completed << openLine();
                m_lines.append(ConsoleSpans());
                m_openLength = 0;
                if (m_lines.size() > m_linesKept)
                    m_lines.removeFirst();
            }
            if (letter == u'\n')
                continue;
            ConsoleSpans &line = m_lines.last();
            if (line.isEmpty() || line.last().style != span.style)
                line.append({{}, span.style});
            line.last().text += letter;
            ++m_openLength;
        }
    }
    return completed;
}

QString ConsoleHistory::text() const
{
    QStringList texts;
    for (const ConsoleSpans &line : m_lines)
        texts << uncoloredText(line);
    return texts.join('\n');
}

} // namespace esparted
