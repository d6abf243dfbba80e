#pragma once

#include "device/board/board_diagnostic.h"
#include "model/editor/document.h"

#include <QTreeWidget>

namespace esparted::gui {

/// The board's diagnostics, and then the table's, each with its fix as a button.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    /// Applies the fix of the current diagnostic, or else of the first that has one.
    void applyFix();

    void setBoardDiagnostics(const BoardDiagnostics &diagnostics);
    /// Of the board and the table together.
    qsizetype count(Severity severity) const;

signals:
    void chosen(const esparted::Diagnostic &diagnostic);
    void verifyRequested();

protected:
    void changeEvent(QEvent *event) override;

private:
    void follow();
    void addBoardItem(const BoardDiagnostic &diagnostic);
    void addFixButton(QTreeWidgetItem *item, const Diagnostic &diagnostic);

    Document &m_document;
    BoardDiagnostics m_board;
};

} // namespace esparted::gui
