#pragma once

#include "device/loader/slip.h"
#include "tests/support/sim/sim_registers.h"

#include <optional>

namespace esparted::test {

/// A chip's ROM loader and flasher stub as bytes in and bytes out, with the quirks recorded in tests/data/rom.
/// The stub follows the source of esp-flasher-stub, and any upload starts it.
class SimChip {
public:
    enum class State { Firmware, Rom, Stub, Hung };

    SimChip(const Chip &chip, QByteArray flashContents);

    QByteArray receive(QByteArrayView bytes);
    /// Returns the boot log.
    QByteArray reset(bool intoLoader);
    void setSecurity(const SecurityState &security);

    State state = State::Rom;
    QByteArray flash;
    SimRegisters registers;

    int baudRate = 115200;
    /// The ROM's idea of its crystal over the true one. It divides every rate that the ROM is asked for.
    double crystalError = 1;
    /// What SPI_ATTACH must name for the ROM to reach the flash.
    quint32 flashPins = 0;
    bool printsBootLog = true;
    bool stubHangs = false;
    bool hangsAfterBaudChange = false;
    /// A byte of flash that programming leaves erased.
    qint64 wornAddress = -1;

    QHash<int, int> requestCounts; ///< By opcode.
    qint64 largestBlock = 0;

private:
    struct Outcome {
        quint8 error = 0;
        QByteArray data;
        qsizetype dataSize = 0; ///< What is sent, however much of it is fresh.
        QByteArray afterwards;
    };
    struct Transfer {
        qint64 offset = 0;
        qint64 length = 0;
        qint64 written = 0;
        quint32 nextBlock = 0;
        QByteArray compressed;
    };
    struct Stream {
        QByteArray bytes;
        qint64 packetSize = 0;
        qint64 sent = 0;
    };

    QByteArray handle(const QByteArray &packet);
    bool accepts(quint8 opcode, qsizetype size) const;
    Outcome perform(quint8 opcode, const QByteArray &body, quint32 checksum);
    QByteArray reply(quint8 opcode, const Outcome &outcome);
    Outcome securityInfo() const;
    Outcome changeBaudRate(quint32 rate);
    Outcome runUpload();

    // In sim_chip_flash.cpp.
    Outcome performOnFlash(quint8 opcode, const QByteArray &body, quint32 checksum);
    bool reaches(qint64 offset, qint64 length) const;
    QByteArray flashBytes(qint64 offset, qint64 length) const;
    Outcome beginWrite(qint64 offset, qint64 length);
    Outcome takeBlock(quint8 opcode, const QByteArray &body, quint32 checksum);
    QByteArray continueStream(const QByteArray &acknowledgement);

    bool isStub() const { return state == State::Stub; }
    bool isEsp32() const { return m_chip->imageId == 0; }

    const Chip *m_chip;
    SecurityState m_security;
    SlipDecoder m_decoder;
    QByteArray m_replyBuffer;
    quint8 m_lastOpcode = 0;
    quint8 m_lastError = 0;
    quint32 m_lastValue = 0;
    bool m_isAttached = false;
    qint64 m_declaredSize = 0;
    std::optional<Transfer> m_transfer;
    std::optional<Stream> m_stream;
};

} // namespace esparted::test
