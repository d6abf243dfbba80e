#pragma once

#include "model/editor/document.h"

#include <QTreeWidget>

namespace esparted::gui {

/// The diagnostics, each with its fix as a button.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    /// Applies the fix of the current diagnostic, or else of the first that has one.
    void applyFix();

signals:
    void chosen(const esparted::Diagnostic &diagnostic);

protected:
    void changeEvent(QEvent *event) override;

private:
    void follow();
    void addFixButton(QTreeWidgetItem *item, const Diagnostic &diagnostic);

    Document &m_document;
};

} // namespace esparted::gui
