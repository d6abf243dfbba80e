#include "app/gui/device/qemu_console.h"

#include "app/gui/panels/image_view.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace esparted::gui {

QemuConsole::QemuConsole(const Chip &chip, const QString &image, QWidget *parent)
    : QDialog(parent), m_output(fixedTextView(Tr::tr("Console")))
{
    setWindowTitle(Tr::tr("%1 in QEMU").arg(plainText(QFileInfo(image).fileName())));
    constexpr int linesKept = 5000;
    m_output->setMaximumBlockCount(linesKept);
    auto *input = new QLineEdit;
    input->setAccessibleName(Tr::tr("Console input"));
    input->setPlaceholderText(Tr::tr("Type a line for the firmware, and press Enter"));
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_output);
    column->addWidget(input);
    input->setFocus();
    resize(fontMetrics().averageCharWidth() * 120, fontMetrics().height() * 32);

    connect(input, &QLineEdit::returnPressed, this, [this, input] {
        m_qemu.type(input->text().toUtf8() + '\r');
        input->clear();
    });
    connect(&m_qemu, &Qemu::consoleOutput, this, &QemuConsole::print);
    connect(&m_qemu, &Qemu::stopped, m_output, &QPlainTextEdit::appendPlainText);
    m_qemu.start(chip, image, Qemu::Mode::Boot);
}

QemuConsole::~QemuConsole()
{
    m_qemu.stop();
}

void QemuConsole::print(const QByteArray &bytes)
{
    static const QRegularExpression terminalCodes("\x1b\\[[0-9;]*[A-Za-z]|\r");
    constexpr qsizetype longestLine = 1000;
    // The open line is drawn anew, since a character or a colour code can arrive in two parts.
    QStringList shown;
    const QList<QByteArray> lines = (m_line + bytes).split('\n');
    for (const QByteArray &line : lines)
        shown << plainText(QString::fromUtf8(line.left(longestLine)).remove(terminalCodes).replace('\t', "    "));
    m_line = lines.last().left(longestLine);

    QTextCursor cursor(m_output->document());
    cursor.movePosition(QTextCursor::End);
    cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
    cursor.insertText(shown.join('\n'));
    m_output->moveCursor(QTextCursor::End);
    m_output->moveCursor(QTextCursor::StartOfBlock);
}

} // namespace esparted::gui
