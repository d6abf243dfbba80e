#include "tests/support/qemu_board.h"

#include "model/support/bytes.h"
#include "model/support/files.h"

#include <QTest>

namespace esparted::test {

bool qemuIsAvailable()
{
    return !qEnvironmentVariableIsEmpty("ESPARTED_QEMU_DIR") && !qEnvironmentVariableIsEmpty("ESPARTED_FIRMWARE_DIR");
}

QByteArray helloWorldFlash(const Chip &chip)
{
    const QString folder = qEnvironmentVariable("ESPARTED_FIRMWARE_DIR") + '/' + QString(chip.name).replace('-', '_');
    QByteArray flash = erased(4 * MB);
    putBytes(flash, chip.bootloaderOffset, readFile(folder + "/bootloader.bin", MB));
    putBytes(flash, 0x8000, readFile(folder + "/partition-table.bin", MB));
    putBytes(flash, 0x10000, readFile(folder + "/hello_world.bin", MB));
    return flash;
}

QemuBoard::QemuBoard(const Chip &chip, const QByteArray &flash) : m_chip(chip)
{
    writeFile(imagePath(), flash);
    QObject::connect(&m_qemu, &Qemu::consoleOutput, &m_qemu, [this](const QByteArray &bytes) { m_console += bytes; });
}

QString QemuBoard::download()
{
    m_qemu.start(m_chip, imagePath(), Qemu::Mode::Download);
    return m_qemu.port();
}

void QemuBoard::throughRom(const std::function<void(Board &)> &work)
{
    Progress progress;
    Board board({.port = download()}, progress);
    work(board);
}

void QemuBoard::boot()
{
    stop();
    m_console.clear();
    m_searchFrom = 0;
    m_qemu.start(m_chip, imagePath(), Qemu::Mode::Boot);
}

bool QemuBoard::waitFor(const QByteArray &text, int timeoutMillis)
{
    const auto position = [&] { return m_console.indexOf(text, m_searchFrom); };
    if (!QTest::qWaitFor([&] { return position() >= 0 || !m_qemu.isRunning(); }, timeoutMillis) || position() < 0)
        return false;
    m_searchFrom = position() + text.size();
    return true;
}

bool QemuBoard::enter(const QByteArray &line)
{
    constexpr qsizetype piece = 32;
    for (qsizetype at = 0; at < line.size(); at += piece) {
        type(line.mid(at, piece));
        if (!waitFor(line.mid(at, piece)))
            return false;
    }
    type("\r");
    return true;
}

QByteArray QemuBoard::flash()
{
    stop();
    return readFile(imagePath(), maxFlashImageBytes);
}

} // namespace esparted::test
