#pragma once

#include "device/board/diagnosis.h"
#include "device/plan/layout_fit.h"
#include "model/editor/document.h"

#include <QTreeWidget>

namespace esparted::gui {

/// The board's diagnostics, how the layout suits the board, and the table's diagnostics, each with its fix as a button.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    /// Applies the fix of the current diagnostic, or else of the first that has one.
    void applyFix();

    /// `info` is null without a board.
    void setBoard(const BoardInfo *info, const BoardDiagnostics &diagnostics, const QList<Misfit> &misfits);
    /// Of the board and the table together.
    qsizetype count(Severity severity) const;

signals:
    void chosen(const esparted::Diagnostic &diagnostic);
    void verifyRequested();
    void rescueRequested();
    void installRequested();
    void remedyChosen(const esparted::Remedy &remedy);
    void misfitChosen(const esparted::Misfit &misfit);

protected:
    void changeEvent(QEvent *event) override;

private:
    void follow();
    void addBoardItem(const BoardDiagnostic &diagnostic);
    void addMisfitItem(const Misfit &misfit);
    void addButton(QTreeWidgetItem *item, const QString &label, const std::function<void()> &action);
    Diagnostics tableDiagnostics() const;
    void addFixButton(QTreeWidgetItem *item, const Diagnostic &diagnostic);

    Document &m_document;
    BoardDiagnostics m_board;
    QList<Misfit> m_misfits;
    bool m_hasBoard = false;
    bool m_hasTakenRemedy = false;
};

} // namespace esparted::gui
