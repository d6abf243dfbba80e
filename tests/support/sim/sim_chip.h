#pragma once

#include "tests/support/sim/sim_flash_commands.h"
#include "tests/support/sim/sim_framing.h"
#include "tests/support/sim/sim_registers.h"

namespace esparted::test {

/// A chip's ROM loader and flasher stub as bytes in and bytes out, with the quirks recorded in tests/data/rom.
/// The stub follows the source of esp-flasher-stub, and any upload starts it.
class SimChip {
public:
    enum class State { Firmware, Rom, Stub, Hung };
    enum class StubFault {
        None,
        Silent,       ///< It never greets.
        NoFlashId,    ///< The flash's id reads as all ones.
        FailsToRead,  ///< The id is right, but reading is refused.
        HangsOnFlash, ///< It dies when it first turns to the flash.
    };

    SimChip(const Chip &chip, QByteArray flashContents);

    QByteArray receive(QByteArrayView bytes);
    /// Returns the boot log.
    QByteArray reset(bool intoLoader);
    void setSecurity(const SecurityState &security);
    bool isStub() const { return state == State::Stub; }
    bool isEsp32() const { return registers.chipId() == 0; }

    State state = State::Rom;
    QByteArray flash;
    SimRegisters registers;

    int baudRate = 115200;
    /// The ROM's idea of its crystal over the true one. It divides every rate that the ROM is asked for.
    double crystalError = 1;
    /// What SPI_ATTACH must name for the ROM to reach the flash.
    quint32 flashPins = 0;
    bool printsBootLog = true;
    /// Follows the ROM's lines when the firmware starts.
    QByteArray firmwareLog;
    /// What the firmware says to any input.
    QByteArray firmwareAnswer;
    StubFault stubFault = StubFault::None;
    /// The stub of esptool 4, as far as its replies differ.
    bool stubIsLegacy = false;
    bool hangsAfterBaudChange = false;
    /// A byte of flash that programming leaves erased.
    qint64 wornAddress = -1;

    QHash<int, int> requestCounts; ///< By opcode.
    qint64 largestBlock = 0;
    QByteArray firmwareInput;

private:
    using Outcome = SimOutcome;

    QByteArray handle(const QByteArray &packet);
    bool accepts(quint8 opcode, qsizetype size) const;
    Outcome perform(quint8 opcode, const QByteArray &body, quint32 checksum);
    QByteArray reply(quint8 opcode, const Outcome &outcome);
    Outcome securityInfo() const;
    Outcome changeBaudRate(quint32 rate);
    Outcome runUpload();

    SecurityState m_security;
    SimDeframer m_deframer;
    SimFlashCommands m_flashCommands;
    QByteArray m_replyBuffer;
    quint8 m_lastOpcode = 0;
    quint8 m_lastError = 0;
    quint32 m_lastValue = 0;
};

} // namespace esparted::test
