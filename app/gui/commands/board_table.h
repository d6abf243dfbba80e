#pragma once

#include "app/gui/commands/file_commands.h"

namespace esparted::gui {

/// Puts the board's table into the editor: when asked, and whenever the editor holds nothing of the user's own.
class BoardTable : public QObject {
public:
    BoardTable(const Workspace &workspace, FileCommands &files);

    /// For a board that has just been connected. An image that was `opened` also replaces a file without edits.
    void greet(bool wasOpened);
    /// Asks about unsaved work. Returns whether the editor then has the board's table.
    bool loadOnRequest();
    /// For a board that now has all that was pending. `planned` are the rows that were applied.
    void settle(const Partitions &planned);
    /// Whether the editor shows another table than the board's.
    bool differs() const;

private:
    bool hasTable() const;
    /// Whether the editor holds no table of the user's own.
    bool isUnedited() const;
    void follow();
    void load();
    void tellOfLoad(const QList<Banner::Choice> &choices);

    Workspace m_workspace;
    Document &m_document;
    FileCommands &m_files;
};

} // namespace esparted::gui
