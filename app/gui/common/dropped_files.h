#pragma once

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>

namespace esparted::gui {

/// The files of this computer that another program offers. None for a drag out of this one.
inline QStringList droppedFiles(const QDropEvent &event)
{
    QStringList paths;
    for (const QUrl &url : event.mimeData()->urls()) {
        if (url.isLocalFile() && event.source() == nullptr)
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace esparted::gui
