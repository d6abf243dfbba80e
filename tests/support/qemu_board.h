#pragma once

#include "device/board/board.h"
#include "device/qemu/qemu.h"

#include <QByteArray>

// For tests against the real ROMs. They need Espressif's QEMU in $ESPARTED_QEMU_DIR, and in $ESPARTED_FIRMWARE_DIR the
// folders ESP32 and ESP32_C3, each with bootloader.bin, partition-table.bin and hello_world.bin.
namespace esparted::test {

/// Whether both are set. If not: SKIP_SUITE(qemuSkipReason).
bool qemuIsAvailable();
constexpr const char *qemuSkipReason = "ESPARTED_QEMU_DIR and ESPARTED_FIRMWARE_DIR are not both set.";

/// 4 MB of flash with the bootloader, the table at 0x8000 and the app at 0x10000, which prints "Hello world!".
QByteArray helloWorldFlash(const Chip &chip);

/// A flash image in a temporary file, and QEMU to run it. Methods throw Failure.
class QemuBoard {
public:
    QemuBoard(const Chip &chip, const QByteArray &flash);

    /// Starts the ROM loader, and returns its port. Stops an earlier run first, as boot() does.
    QString download();
    /// Does `work` through the ROM loader of a fresh run.
    void throughRom(const std::function<void(Board &)> &work);
    /// Starts the firmware, with an empty console.
    void boot();
    /// Waits for `text` in what the console has printed since the last text found.
    bool waitFor(const QByteArray &text, int timeoutMillis = 60000);
    void type(const QByteArray &keys) { m_qemu.type(keys); }
    /// Types a line into a REPL, whose buffer is small: each piece waits for its echo.
    bool enter(const QByteArray &line);
    QByteArray console() const { return m_console; }

    void stop() { m_qemu.stop(); }
    /// Stops QEMU, and returns the file's contents.
    QByteArray flash();
    QString imagePath() const { return m_folder.filePath("flash.bin"); }

private:
    const Chip &m_chip;
    QTemporaryDir m_folder;
    QByteArray m_console;
    qsizetype m_searchFrom = 0;
    Qemu m_qemu;
};

} // namespace esparted::test
