#pragma once

#include "app/gui/commands/workspace.h"

class QMenu;

namespace esparted::gui {

/// What can be done with the selected partition as a whole. All but saving it waits for Apply.
class ContentsCommands : public QObject {
public:
    ContentsCommands(const Workspace &workspace, QMenu *menu);

private:
    struct Format {
        QString id;
        QString title;
        bool wearLevelling = true;
    };
    static QList<Format> formats();

    const std::optional<Place> &place() const { return m_workspace.views.contents->place(); }
    /// Null unless the place holds files or keys that have been read.
    const ContentFormat *presentFormat() const;
    bool takesFormat() const;
    void addFormatCommands(QMenu *menu);
    void addWholeCommands(QMenu *menu);
    void format(const Format &wanted, bool keepsFiles);
    void save();
    void writeFromFile();
    void queue(const Wish &wish, const QString &sentence);

    Workspace m_workspace;
    QMenu *m_empty = nullptr;
};

} // namespace esparted::gui
