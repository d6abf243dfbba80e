#pragma once

#include "model/editor/document.h"

#include <QTreeWidget>

namespace esparted::gui {

/// Each setting that the project gave, and where it stands.
class ProjectPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectPanel(Document &document, QWidget *parent = nullptr);

private:
    void showProject(const std::optional<Project> &project);
};

} // namespace esparted::gui
