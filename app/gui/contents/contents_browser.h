#pragma once

#include "device/plan/contents_draft.h"

#include <QWidget>

namespace esparted::gui {

/// What the views of files and of keys have in common. They change nothing themselves.
class ContentsBrowser : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    virtual void showListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited) = 0;
    /// Reports what is being typed.
    virtual void finishEditing() = 0;

signals:
    /// Successive edits with the same nonempty `mergeKey` are one change.
    void edited(const esparted::ContentEdit &edit, const QString &sentence, const QString &mergeKey = {});
    void noticed(const QString &message);

protected:
    /// Asks for a folder, and copies the files there. Those that are there already stay.
    void extract(const QList<StoredFile> &files, const QStringList &damaged);
    void remove(const QStringList &paths);
};

} // namespace esparted::gui
