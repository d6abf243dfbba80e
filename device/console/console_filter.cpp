#include "device/console/console_filter.h"

#include "model/support/format.h"

#include <QStringList>

#include <utility>

namespace esparted {

namespace {

constexpr char16_t escapeLetter = u'\x1b';
constexpr int ansiBlack = 30;
// A sequence that never ends must not swallow the log.
constexpr qsizetype longestSequence = 256;

bool isBetween(QChar letter, char first, char last)
{
    return first <= letter.unicode() && letter.unicode() <= last;
}

} // namespace

ConsoleSpans ConsoleFilter::feed(QByteArrayView bytes)
{
    ConsoleSpans spans;
    const QString text = m_decoder.decode(bytes);
    for (const QChar letter : text) {
        if (letter == escapeLetter) {
            m_state = State::Escape;
            m_sequence.clear();
        } else if (m_state == State::Text || !continuesSequence(letter)) {
            m_state = State::Text;
            print(letter, spans);
        }
    }
    return spans;
}

/// By the syntax of ECMA-48.
bool ConsoleFilter::continuesSequence(QChar letter)
{
    if (m_state == State::String && letter == u'\a') {
        m_state = State::Text;
        return true;
    }
    if (letter < u' ' || m_sequence.size() == longestSequence || (m_state != State::String && letter > u'~'))
        return false;
    if (m_state == State::Escape && m_sequence.isEmpty() && QStringView(u"[]PX^_").contains(letter)) {
        m_state = letter == u'[' ? State::Parameters : State::String;
        return true;
    }
    const bool isLast = m_state != State::String && isBetween(letter, m_state == State::Escape ? '0' : '@', '~');
    if (isLast && m_state == State::Parameters && letter == u'm')
        applyColors();
    m_sequence += letter;
    if (isLast)
        m_state = State::Text;
    return true;
}

void ConsoleFilter::applyColors()
{
    constexpr int ansiDefaultColor = 39;
    // These take further numbers, which are no codes.
    constexpr std::array extendedColors{38, 48, 58};
    for (const QString &field : m_sequence.split(';')) {
        bool isNumber = true;
        const int code = field.isEmpty() ? 0 : field.toInt(&isNumber);
        if (!isNumber || std::ranges::find(extendedColors, code) != extendedColors.end())
            return;
        if (code == 0)
            m_style = {};
        else if (code == 1)
            m_style.bold = true;
        else if (code == ansiDefaultColor)
            m_style.color = ConsoleStyle::Usual;
        else if (ansiBlack <= code && code <= ansiBlack + ConsoleStyle::White)
            m_style.color = static_cast<ConsoleStyle::Color>(code - ansiBlack);
    }
}

void ConsoleFilter::print(QChar letter, ConsoleSpans &spans)
{
    // A carriage return starts a new line, rather than letting the next text cover the old.
    const bool isReturn = letter == u'\r';
    if ((isReturn && m_lineIsEmpty) || (!isReturn && std::exchange(m_isAfterReturn, false) && letter == u'\n'))
        return;
    m_isAfterReturn = isReturn;
    m_lineIsEmpty = isReturn || letter == u'\n';
    if (m_lineIsEmpty)
        m_style = {};
    if (spans.isEmpty() || spans.last().style != m_style)
        spans.append({{}, m_style});
    if (m_lineIsEmpty)
        spans.last().text += u'\n';
    else if (letter == u'\t' || isBetween(letter, ' ', '~'))
        spans.last().text += letter;
    else
        spans.last().text += plainText(letter);
}

QString AnsiPainter::paint(const ConsoleSpans &spans)
{
    QString text;
    for (const auto &[part, style] : spans) {
        if (style != m_style) {
            const bool isColored = style.color != ConsoleStyle::Usual;
            // Setting bold takes no colour away.
            text += style.bold && !isColored ? "\x1b[0m" : "";
            text +=
                QString("\x1b[%1").arg(style.bold) + (isColored ? QString(";%1m").arg(ansiBlack + style.color) : "m");
        }
        m_style = style;
        text += part;
    }
    return text;
}

QString uncoloredText(const ConsoleSpans &spans)
{
    QString text;
    for (const ConsoleSpan &span : spans)
        text += span.text;
    return text;
}

} // namespace esparted
