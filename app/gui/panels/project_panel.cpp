#include "app/gui/panels/project_panel.h"

#include "app/gui/common/prompts.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHeaderView>

namespace esparted::gui {

ProjectPanel::ProjectPanel(Document &document, QWidget *parent) : QTreeWidget(parent)
{
    setAccessibleName(Tr::tr("Project"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setFrameShape(NoFrame);
    setTextElideMode(Qt::ElideMiddle);
    setColumnCount(3);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    connect(&document, &Document::fileChanged, this, [this, &document] { showProject(document.project()); });
    showProject(document.project());
}

void ProjectPanel::showProject(const std::optional<Project> &project)
{
    clear();
    if (!project)
        return;
    setHeaderLabels({Tr::tr("Setting"), Tr::tr("Value"), Tr::tr("From")});
    setHeaderHidden(false);
    new QTreeWidgetItem(this, {Tr::tr("Project"), project->kind, shownPath(project->folder)});
    for (const SettingOrigin &origin : project->origins)
        new QTreeWidgetItem(this, {origin.setting, plainText(origin.value), plainText(origin.origin)});
    for (const QString &notice : project->notices)
        (new QTreeWidgetItem(this, {notice}))->setFirstColumnSpanned(true);
    for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row) {
        for (int column = 0; column < (*row)->columnCount(); ++column)
            (*row)->setToolTip(column, plainToolTip((*row)->text(column)));
    }
}

} // namespace esparted::gui
