#include "app/gui/console/console_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>
#include <QTextBlock>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

QTextCharFormat consoleFormat(const ConsoleStyle &style, const QPalette &palette)
{
    static constexpr std::array<QRgb, 6> onLight{0xc62f14, 0x1a7f37, 0x946200, 0x2a72c4, 0xa03fa0, 0x0b7c86};
    static constexpr std::array<QRgb, 6> onDark{0xff7a66, 0x5fd38d, 0xf0b83c, 0x7cb8ee, 0xe08fe0, 0x5cd0da};
    QTextCharFormat format;
    if (style.color >= ConsoleStyle::Red && style.color <= ConsoleStyle::Cyan)
        format.setForeground(QColor((isDark(palette) ? onDark : onLight).at(style.color - ConsoleStyle::Red)));
    if (style.bold)
        format.setFontWeight(QFont::Bold);
    return format;
}

} // namespace

ConsolePanel::ConsolePanel(ConsoleSession &console, QWidget *parent)
    : QWidget(parent), m_console(console), m_output(fixedTextView(Tr::tr("Console"))), m_input(new QLineEdit),
      m_toggle(new QPushButton), m_restart(new QPushButton(iconOf(Glyph::Restart), Tr::tr("Restart"))),
      m_rate(new QComboBox)
{
    m_output->setMaximumBlockCount(Monitor::usualLinesKept);
    m_output->setFrameShape(QFrame::NoFrame);
    m_input->setAccessibleName(Tr::tr("Console input"));
    m_input->setPlaceholderText(Tr::tr("Type a line for the firmware, and press Enter"));
    m_rate->setAccessibleName(Tr::tr("The firmware's baud rate"));
    m_rate->setToolTip(m_rate->accessibleName());
    for (const int rate : {9600, 57600, 74880, 115200, 230400, 460800, 921600, 2000000})
        m_rate->addItem(QString::number(rate), rate);
    const int stored = m_rate->findData(QSettings().value("consoleBaud").toInt());
    m_rate->setCurrentIndex(stored >= 0 ? stored : m_rate->findData(romBaudRate));
    console.setBaudRate(m_rate->currentData().toInt());
    auto *clear = new QPushButton(iconOf(Glyph::Clear), Tr::tr("Clear"));

    auto *controls = new QHBoxLayout;
    controls->setContentsMargins(6, 0, 6, 6);
    controls->addWidget(m_toggle);
    controls->addWidget(m_restart);
    controls->addWidget(m_input, 1);
    controls->addWidget(m_rate);
    controls->addWidget(clear);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_output, 1);
    column->addLayout(controls);

    connect(m_toggle, &QPushButton::clicked, this, [this] {
        if (m_console.isOn())
            m_console.stop();
        else if (attempt(this, [this] { m_console.start(); }))
            m_input->setFocus();
    });
    connect(m_restart, &QPushButton::clicked, &console, &ConsoleSession::restartFirmware);
    connect(clear, &QPushButton::clicked, m_output, &QPlainTextEdit::clear);
    connect(m_rate, &QComboBox::activated, this, [this] {
        m_console.setBaudRate(m_rate->currentData().toInt());
        QSettings().setValue("consoleBaud", m_rate->currentData());
    });
    connect(m_input, &QLineEdit::returnPressed, this, [this] {
        m_console.send(m_input->text().toUtf8() + "\r\n");
        m_input->clear();
    });
    connect(&console, &ConsoleSession::heard, this, [this](const ConsoleSpans &spans) { print(spans); });
    connect(&console, &ConsoleSession::remarked, this, &ConsolePanel::remark);
    connect(&console, &ConsoleSession::changed, this, &ConsolePanel::follow);
    follow();
}

QString ConsolePanel::text() const
{
    return m_output->toPlainText();
}

void ConsolePanel::follow()
{
    const bool isOn = m_console.isOn();
    m_toggle->setText(isOn                   ? Tr::tr("Stop")
                      : m_console.usesQemu() ? Tr::tr("Boot a Copy in QEMU")
                                             : Tr::tr("Run and Listen"));
    m_toggle->setIcon(iconOf(isOn ? Glyph::Stop : Glyph::Start));
    m_toggle->setEnabled(isOn || m_console.canStart());
    m_restart->setEnabled(isOn);
    m_input->setEnabled(isOn);
    m_rate->setVisible(!m_console.usesQemu());
    setFocusTarget(this, isOn ? static_cast<QWidget *>(m_input) : m_toggle);
    m_output->setPlaceholderText(
        isOn                     ? Tr::tr("The firmware has said nothing so far.")
        : m_console.isHeldBack() ? Tr::tr("Finish the interrupted change, or go back, before the firmware runs.")
        : !m_console.canStart()  ? Tr::tr("Connect a board, or open a flash image, to see what its firmware prints.")
        : m_console.usesQemu()
            ? Tr::tr("Boot a copy of the image in QEMU to see what its firmware prints.")
            : Tr::tr("The firmware is stopped while the board is read. Run it to see what it prints."));
}

void ConsolePanel::remark(const QString &text)
{
    const bool isMidLine = m_output->document()->lastBlock().length() > 1;
    print({{(isMidLine ? "\n— " : "— ") + text + '\n', {}}}, true);
}

void ConsolePanel::print(const ConsoleSpans &spans, bool isRemark)
{
    QScrollBar *bar = m_output->verticalScrollBar();
    const bool follows = bar->value() == bar->maximum();
    QTextCursor cursor(m_output->document());
    cursor.movePosition(QTextCursor::End);
    cursor.beginEditBlock();
    for (const ConsoleSpan &span : spans) {
        QTextCharFormat format = consoleFormat(span.style, palette());
        format.setFontItalic(isRemark);
        // Only the number of lines is bounded, so an endless one is broken.
        for (qsizetype at = 0; at < span.text.size(); at += ConsoleHistory::longestLine) {
            if (cursor.positionInBlock() >= ConsoleHistory::longestLine)
                cursor.insertBlock();
            cursor.insertText(span.text.mid(at, ConsoleHistory::longestLine), format);
        }
    }
    cursor.endEditBlock();
    if (follows)
        bar->setValue(bar->maximum());
}

} // namespace esparted::gui
