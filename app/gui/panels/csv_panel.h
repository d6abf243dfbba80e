#pragma once

#include "model/editor/document.h"

#include <QPlainTextEdit>

namespace esparted::gui {

/// The document's text. Typing changes the document at once, and undo is the document's.
class CsvPanel : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CsvPanel(Document &document, QWidget *parent = nullptr);

    void goToLine(int line);

signals:
    void refused(const QString &reason);

protected:
    bool event(QEvent *event) override;

private:
    class LineNumbers;
    void fitLineNumbers();
    QString typedText() const;
    void follow();
    void markLines();
    void takeTyping();

    Document &m_document;
    LineNumbers *m_lineNumbers;
    bool m_isFollowing = false;
    /// A run of typing on one line is one undo step.
    int m_typingRun = 0;
    int m_typingLine = -1;
};

} // namespace esparted::gui
