#pragma once

#include <QList>
#include <QStringDecoder>

namespace esparted {

struct ConsoleStyle {
    /// In the order of ANSI's codes 31 to 37. Black is left out, since it hides text.
    enum Color { Usual, Red, Green, Yellow, Blue, Magenta, Cyan, White };
    Color color = Usual;
    bool bold = false;

    bool operator==(const ConsoleStyle &) const = default;
};

/// Text whose only control characters are tabs and line feeds.
struct ConsoleSpan {
    QString text;
    ConsoleStyle style;
};
using ConsoleSpans = QList<ConsoleSpan>;

/// Turns a firmware's bytes, cut anywhere, into text that cannot steer a terminal. Log colours become styles, which
/// end with their line. Other escape sequences are dropped, and other control characters are spelled out.
class ConsoleFilter {
public:
    ConsoleSpans feed(QByteArrayView bytes);

private:
    enum class State { Text, Escape, Parameters, String };

    bool continuesSequence(QChar letter);
    void applyColors();
    void print(QChar letter, ConsoleSpans &spans);

    QStringDecoder m_decoder{QStringDecoder::Utf8};
    State m_state = State::Text;
    QString m_sequence;
    ConsoleStyle m_style;
    bool m_isAfterReturn = false;
    bool m_lineIsEmpty = true;
};

/// Puts styles back as ESP-IDF's escape sequences. One is written only where the style changes, so that words stay
/// whole however the bytes were cut. A line feed is always in the usual style.
class AnsiPainter {
public:
    QString paint(const ConsoleSpans &spans);

private:
    ConsoleStyle m_style;
};

QString uncoloredText(const ConsoleSpans &spans);

} // namespace esparted
