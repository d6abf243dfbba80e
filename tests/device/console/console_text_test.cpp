#include "device/console/console_history.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>

using namespace esparted;

class ConsoleTextTest : public QObject {
    Q_OBJECT

private slots:
    void keepsColorsAndNothingElse_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("shown");
        const auto row = [](const char *name, const QByteArray &bytes, const QString &shown) {
            QTest::newRow(name) << bytes << shown;
        };
        row("log line", "\x1b[0;32mI (1) ok\x1b[0m\r\n", "\x1b[0;32mI (1) ok\x1b[0m\n");
        row("bold, unclosed", "\x1b[1;31mE\nnext", "\x1b[1;31mE\x1b[0m\nnext");
        row("hidden text", "\x1b[8;30;41ma\x1b[38;5;31mb", "ab");
        row("cursor", "a\x1b[2J\x1b[1;1H\x1b[?1049h\x1b[6nb", "ab");
        row("title and clipboard", "a\x1b]0;title\ab\x1b]52;c;eA==\x1b\\c", "abc");
        row("short sequences",
            "a\x1b"
            "cb\x1b(0c",
            "abc");
        row("unended", "\x1b]0;lost\nshown\x1b[1\nmore", "\nshown\nmore");
        row("controls", QByteArray("a\b\a\0\t\x7f", 6), "a\\x08\\x07\\x00\t\\x7f");
        row("eight-bit CSI and direction",
            "\xc2\x9b"
            "2J\xe2\x80\xae",
            "\\x9b2J\\u202e");
        row("line ends", "a\rb\r\r\nc\n\r\r\nd", "a\nb\nc\n\nd");
        row("UTF-8", "größe 表 \xf0\x9f\x98\x80 \xff.", QString::fromUtf8("größe 表 \xf0\x9f\x98\x80 \xef\xbf\xbd."));
    }

    void keepsColorsAndNothingElse()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, shown);
        for (qsizetype cut = 0; cut <= bytes.size(); ++cut) {
            ConsoleFilter filter;
            AnsiPainter painter;
            const QString start = painter.paint(filter.feed(bytes.first(cut)));
            QCOMPARE(start + painter.paint(filter.feed(bytes.sliced(cut))), shown);
        }
    }

    void noBytesCanSteerATerminal()
    {
        const QByteArray alphabet("\x1b\x1b[[]P;0131m?H\\\a\r\n\b\x9b\xc2x\x7f");
        const QRegularExpression colors("\x1b\\[[01](;3[1-7])?m");
        const QRegularExpression controls("[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f]");
        QRandomGenerator random(1);
        ConsoleFilter filter;
        for (int run = 0; run < 3000; ++run) {
            QByteArray bytes;
            while (random.bounded(20) != 0)
                bytes += alphabet[random.bounded(alphabet.size())];
            QVERIFY2(!AnsiPainter().paint(filter.feed(bytes)).remove(colors).contains(controls),
                     bytes.toHex().constData());
        }
        QVERIFY(uncoloredText(filter.feed("\x1b]" + QByteArray(300, 'x') + "end")).endsWith("end"));
    }

    void theHistoryIsBounded()
    {
        ConsoleFilter filter;
        ConsoleHistory history(3);
        QCOMPARE(history.add(filter.feed("1\n2\n\x1b[31m3\n4\n>>> ")), QStringList({"1", "2", "3", "4"}));
        QCOMPARE(history.text(), "3\n4\n>>> ");
        QCOMPARE(history.lines().first().first().style.color, ConsoleStyle::Red);
        history.add(filter.feed(QByteArray(20 * ConsoleHistory::longestLine, 'x')));
        QCOMPARE(history.text(), (QString(ConsoleHistory::longestLine, 'x') + '\n').repeated(2) + "xxxx");
    }
};

ESPARTED_TEST(ConsoleTextTest)
#include "console_text_test.moc"
