#include "app/gui/panels/csv_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "model/support/tr.h"
#include "model/table/table_file.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>

namespace esparted::gui {

class CsvPanel::LineNumbers : public QWidget {
public:
    explicit LineNumbers(CsvPanel &panel) : QWidget(&panel), m_panel(panel) { setObjectName("lineNumbers"); }

    QSize sizeHint() const override
    {
        return {fontMetrics().horizontalAdvance(QString::number(qMax(10, m_panel.blockCount()))) + 2 * padding, 0};
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), mixed(palette().color(QPalette::Text), palette().color(QPalette::Base), 0.05));
        painter.setPen(mutedText(palette()));
        for (QTextBlock block = m_panel.firstVisibleBlock(); block.isValid(); block = block.next()) {
            const double top = m_panel.blockBoundingGeometry(block).top() + m_panel.contentOffset().y();
            if (top > height())
                break;
            painter.drawText(QRectF(0, top, width() - padding, fontMetrics().height()), Qt::AlignRight,
                             QString::number(block.blockNumber() + 1));
        }
    }

private:
    static constexpr int padding = 6;
    CsvPanel &m_panel;
};

CsvPanel::CsvPanel(Document &document, QWidget *parent)
    : QPlainTextEdit(parent), m_document(document), m_lineNumbers(new LineNumbers(*this))
{
    setAccessibleName(Tr::tr("CSV text"));
    setLineWrapMode(NoWrap);
    setFrameShape(NoFrame);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setAcceptDrops(false);
    connect(&document, &Document::changed, this, &CsvPanel::follow);
    connect(&document, &Document::currentChanged, this, &CsvPanel::markLines);
    connect(&document, &Document::fileChanged, this, [this] { m_typingLine = -1; });
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CsvPanel::fitLineNumbers);
    connect(this, &QPlainTextEdit::updateRequest, m_lineNumbers, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::textChanged, this, &CsvPanel::takeTyping);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        const int id = m_document.design().text.lines.value(textCursor().blockNumber()).id;
        if (!m_isFollowing && hasFocus() && m_document.table().indexOf(id) >= 0)
            m_document.setCurrentId(id);
    });
}

void CsvPanel::fitLineNumbers()
{
    const int margin = m_lineNumbers->sizeHint().width();
    if (viewportMargins().left() != margin)
        setViewportMargins(margin, 0, 0, 0);
    m_lineNumbers->setGeometry(contentsRect().left(), contentsRect().top(), margin, contentsRect().height());
}

QString CsvPanel::typedText() const
{
    // toPlainText() would turn no-break spaces into spaces.
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void CsvPanel::follow()
{
    if (!isVisible())
        return;
    if (const QString text = m_document.design().text.plain(); text != typedText()) {
        const QScopedValueRollback following(m_isFollowing, true);
        const int scrolled = verticalScrollBar()->value();
        const int position = textCursor().position();
        setPlainText(text);
        QTextCursor cursor = textCursor();
        cursor.setPosition(qMin(position, document()->characterCount() - 1));
        setTextCursor(cursor);
        verticalScrollBar()->setValue(scrolled);
        m_typingLine = -1;
    }
    markLines();
}

void CsvPanel::takeTyping()
{
    if (m_isFollowing || !isVisible() || typedText() == m_document.design().text.plain())
        return;
    if (blockCount() > maxTableLines || document()->characterCount() > maxTextBytes) {
        emit refused(Tr::tr("The text is longer than the limit of %1 lines.").arg(maxTableLines));
        QMetaObject::invokeMethod(this, &CsvPanel::follow, Qt::QueuedConnection);
        return;
    }
    if (const int line = textCursor().blockNumber(); std::exchange(m_typingLine, line) != line)
        ++m_typingRun;
    const Design &design = m_document.design();
    m_document.change(Tr::tr("Typing"), {retyped(design.text, typedText()), design.settings}, m_typingRun);
}

void CsvPanel::markLines()
{
    if (!isVisible())
        return;
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&](int line, const QColor &color) {
        QTextEdit::ExtraSelection selection{QTextCursor(document()->findBlockByNumber(line - 1)), {}};
        selection.format.setBackground(mixed(color, palette().color(QPalette::Base), 0.18));
        selection.format.setProperty(QTextFormat::FullWidthSelection, true);
        marks.append(selection);
    };
    const Table &table = m_document.table();
    if (const int index = table.indexOf(m_document.currentId()); index >= 0)
        mark(table.rows[index].line, palette().color(QPalette::Highlight));
    constexpr int mostMarks = 200;
    for (const Severity severity : {Severity::Warning, Severity::Error}) {
        for (const Diagnostic &diagnostic : table.diagnostics.mid(0, mostMarks)) {
            if (diagnostic.severity() == severity && diagnostic.line > 0)
                mark(diagnostic.line, severityColor(severity, palette()));
        }
    }
    setExtraSelections(marks);
}

void CsvPanel::goToLine(int line)
{
    setTextCursor(QTextCursor(document()->findBlockByNumber(line - 1)));
    setFocus();
}

bool CsvPanel::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    // Laying text out is put off until it can be seen.
    if (event->type() == QEvent::Show) {
        const QScopedValueRollback following(m_isFollowing, true);
        setFont(fixedFont());
        follow();
    }
    if (event->type() == QEvent::Show || event->type() == QEvent::Resize)
        fitLineNumbers();
    if (event->type() == QEvent::PaletteChange)
        markLines();
    return QPlainTextEdit::event(event);
}

} // namespace esparted::gui
