#pragma once

#include "device/board/board.h"
#include "tests/support/sim/sim_bench.h"

namespace esparted::test {

/// A well-formed image of about `size` bytes, whose header asks for `flashSize`.
QByteArray madeUpImage(const Chip &chip, qint64 size, quint32 seed, qint64 flashSize = 4 * MB);

/// Both sectors, with these sequence numbers. Zero leaves one erased.
QByteArray otadataWith(quint32 first, quint32 second = 0);

/// Rows of a CSV, joined by ';'. Their ids count from 1.
Partitions rowsOf(const QString &csv);

/// A flash with a made-up bootloader, the table at 0x8000, and each partition's contents by name.
QByteArray flashWith(const Partitions &partitions, const QMap<QString, QByteArray> &contents, qint64 size = MB,
                     const char *chip = "esp32c3");

/// nvs, otadata, app0, app1 and storage.
Partitions usualRows(qint64 appSize = MB, qint64 storageSize = 384 * KB, qint64 nvsSize = 24 * KB);
/// A 4 MB ESP32-C3 with usualRows(), real apps, worn NVS and the given file system. It boots app1.
QByteArray usualFlash(const QString &files = "littlefs_worn");

/// Deletes the journals and the list of recent backups.
void forgetBackups();

/// A simulated chip with a board connected to it.
class BenchBoard {
public:
    explicit BenchBoard(const QByteArray &flash, const char *chip = "esp32c3", const QString &mac = {});

    /// Connects on first use.
    Board &board();
    void disconnect() { m_board.reset(); }
    QByteArray &flash() { return bench.chip.flash; }
    Partition row(const QString &name);
    /// Empty if nothing boots.
    QString bootName();

    SimBench bench;
    std::optional<qint64> tableOffset;
    /// What has passed through the Flash interface.
    QList<Range> reads, writes;

private:
    class Recorder;
    std::unique_ptr<Board> m_board;
};

} // namespace esparted::test
