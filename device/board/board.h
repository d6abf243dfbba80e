#pragma once

#include "device/board/board_info.h"
#include "device/flash/progress.h"
#include "device/flash/target.h"
#include "model/contents/contents.h"

#include <memory>

namespace esparted {

class FlashReader;

/// A connected board or an open flash image. Calls block, belong to one thread, and throw Failure.
class Board {
public:
    /// `progress` must outlive the board. Without `tableOffset` the table is searched for.
    Board(const Target &target, Progress &progress, std::optional<qint64> tableOffset = {});
    Board(std::unique_ptr<Flash> flash, Progress &progress, std::optional<qint64> tableOffset = {});
    ~Board();
    Q_DISABLE_COPY_MOVE(Board)

    /// Inspected on connecting, and again after every change that succeeds. After one that fails, call refresh().
    const BoardInfo &info() const { return m_info; }
    void refresh();
    /// Inspects it again with every checksum, which holds until the next refresh().
    void verify();
    /// For a board that has changed and cannot be read again, so that nothing acts on its old table.
    void forgetTable(const QString &reason);

    /// Reads as few bytes as will do.
    Usage usage(const Partition &partition);
    QList<Unlisted> unlisted();
    /// Throws Failure::Invalid if the partition is empty, damaged or of no known format.
    std::unique_ptr<Contents> contents(const Partition &partition);
    QByteArray read(Range range);

    /// Ends the session. Returns whether the firmware was restarted.
    bool release();

    Flash &flash() { return *m_flash; }
    FlashReader &reader() { return *m_reader; }
    Progress &progress() { return m_progress; }

private:
    std::unique_ptr<Flash> m_flash;
    Progress &m_progress;
    std::unique_ptr<FlashReader> m_reader;
    std::optional<qint64> m_tableOffset;
    BoardInfo m_info;
};

} // namespace esparted
