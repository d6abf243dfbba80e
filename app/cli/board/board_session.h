#pragma once

#include "app/cli/board/progress_bar.h"
#include "app/cli/frame/console.h"
#include "device/board/board.h"

namespace esparted::cli {

/// A command's connection, with a progress bar and Ctrl+C. However the command ends, the board is released.
class BoardSession {
public:
    /// Whether --image may be one partition on its own.
    enum Takes { WholeFlash, PartitionImageToo };

    BoardSession(const Arguments &arguments, Console &console, Takes takes = WholeFlash);
    ~BoardSession();
    Q_DISABLE_COPY_MOVE(BoardSession)

    Board &board() { return *m_board; }
    const BoardInfo &info() const { return m_board->info(); }

    /// Throws Failure::Invalid, with the reason, unless the board has a readable table.
    const Partitions &partitions() const;
    Partition partitionNamed(const QString &name) const;
    /// The same, a file system outside the table by its address, or all of an image of one partition.
    Partition placeOfContents(const QString &name);

    /// The console, with the bar out of the way.
    Console &console();
    void confirm(const QString &question);
    /// Says so if an interrupted change waits.
    void mentionUnfinishedChange();

    /// Releases the board and prints the result, whose JSON gains "restarted".
    ExitStatus finish(QJsonObject result, const QStringList &lines = {});
    /// The same with "written", and a word on the restart.
    ExitStatus finishWriting(QJsonObject result, const QStringList &lines, bool written = true);

private:
    bool release();

    const Arguments &m_arguments;
    Console &m_console;
    ProgressBar m_bar;
    Progress m_progress;
    std::unique_ptr<Board> m_board;
};

/// Throws Failure::Invalid, naming those that there are.
Partition partitionNamed(const Partitions &partitions, const QString &name);

} // namespace esparted::cli
