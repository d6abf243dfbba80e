#include "tests/support/sim/sim_chip.h"

#include "model/support/bytes.h"
#include "tests/support/sim/sim_opcodes.h"

namespace esparted::test {

SimChip::SimChip(const Chip &chip, QByteArray flashContents)
    : flash(std::move(flashContents)), registers(chip, flash.size())
{
    reset(true);
}

QByteArray SimChip::reset(bool intoLoader)
{
    state = intoLoader ? State::Rom : State::Firmware;
    baudRate = 115200;
    m_deframer = {};
    m_flashCommands = {};
    registers.reset();
    m_replyBuffer = QByteArray(68, '\0');
    if (!printsBootLog)
        return intoLoader ? QByteArray() : firmwareLog;
    return intoLoader ? QByteArray("rst:0x1 (POWERON),boot:0x3 (DOWNLOAD_BOOT(UART0))\r\nwaiting for download\r\n")
                      : "rst:0x1 (POWERON),boot:0x13 (SPI_FAST_FLASH_BOOT)\r\nentry 0x40080000\r\n" + firmwareLog;
}

void SimChip::setSecurity(const SecurityState &security)
{
    m_security = security;
    registers.setSecurity(security);
}

QByteArray SimChip::receive(QByteArrayView bytes)
{
    if (state == State::Firmware && !bytes.isEmpty()) {
        firmwareInput += bytes;
        return firmwareAnswer;
    }
    QByteArray output;
    for (const char byte : bytes) {
        const std::optional<QByteArray> packet = m_deframer.take(byte);
        if (!packet || (state != State::Rom && state != State::Stub))
            continue;
        const bool wasStub = isStub();
        output += m_flashCommands.isStreaming() ? m_flashCommands.continueStream(*packet) : handle(*packet);
        if (std::exchange(registers.watchdogFired, false))
            output += reset(false);
        // The stub has no buffer for more until it has looked at this one.
        if (wasStub)
            break;
    }
    return output;
}

QByteArray SimChip::handle(const QByteArray &packet)
{
    if (packet.size() < 8)
        return {};
    const quint8 opcode = readU8(packet, 1);
    const QByteArray body = packet.mid(8);
    ++requestCounts[opcode];

    Outcome outcome{isStub() ? rom::StubBadLength : rom::InvalidMessage};
    const bool isUnderstood = packet[0] == 0 && readU16(packet, 2) == body.size() && accepts(opcode, body.size());
    if (isUnderstood || isStub())
        m_lastOpcode = opcode;
    const State before = state;
    if (isUnderstood)
        outcome = perform(opcode, body, readU32(packet, 4));

    if (before == State::Stub && state == State::Hung && opcode != rom::ChangeBaudRate)
        return {};

    // The reply is still the old loader's.
    const State after = std::exchange(state, before);
    const QByteArray frame = reply(m_lastOpcode, outcome);
    state = after;
    const bool isRepeated = m_lastOpcode == rom::Sync && (isUnderstood || before == State::Rom);
    return frame.repeated(isRepeated ? 8 : 1) + outcome.afterwards;
}

bool SimChip::accepts(quint8 opcode, qsizetype size) const
{
    using namespace rom;
    static const QList<quint8> secureCommands{Sync,      SpiSetParams,   SpiAttach,      FlashBegin,
                                              FlashData, ChangeBaudRate, GetSecurityInfo};
    if (m_security.secureDownload && !secureCommands.contains(opcode))
        return false;
    switch (opcode) {
    case Sync:
        return size == 36;
    case FlashBegin:
    case FlashDeflBegin:
        return isStub() ? size == 16 || size == 20 : size == (isEsp32() ? 16 : 20);
    case FlashData:
    case FlashDeflData:
    case MemData:
        return size >= 16;
    case MemBegin:
    case WriteReg:
    case SpiFlashMd5:
        return size == 16;
    case MemEnd:
    case ChangeBaudRate:
        return size == 8;
    case ReadReg:
        return size == 4;
    case SpiSetParams:
        return size == 24;
    case SpiAttach:
        return size == (isStub() ? 4 : 8);
    case GetSecurityInfo:
        return size == 0 && !isEsp32();
    case ReadFlashSlow:
        return size == 8 && !isStub();
    case FlashDeflEnd:
        return size == 4 && isStub();
    case ReadFlash:
        return size == 16 && isStub();
    default:
        return false;
    }
}

SimChip::Outcome SimChip::perform(quint8 opcode, const QByteArray &body, quint32 checksum)
{
    const auto word = [&](int index) { return readU32(body, 4 * index); };
    if (isStub())
        m_lastValue = 0;
    switch (opcode) {
    case rom::Sync:
        m_lastValue = isStub() ? 0 : word(0);
        return {};
    case rom::ReadReg:
        m_lastValue = registers.read(word(0));
        return {};
    case rom::WriteReg:
        registers.write(word(0), (registers.read(word(0)) & ~word(2)) | (word(1) & word(2)));
        if (isStub() && stubFault == StubFault::HangsOnFlash && registers.startsFlashCommand(word(0)))
            state = State::Hung;
        return {};
    case rom::GetSecurityInfo:
        return securityInfo();
    case rom::ChangeBaudRate:
        return changeBaudRate(word(0));
    case rom::MemBegin:
        m_flashCommands.beginUpload();
        return {};
    case rom::MemEnd:
        return runUpload();
    default:
        return m_flashCommands.perform(*this, opcode, body, checksum);
    }
}

QByteArray SimChip::reply(quint8 opcode, const Outcome &outcome)
{
    QByteArray body;
    if (isStub()) {
        body = (outcome.error ? QByteArray() : outcome.data) + char(outcome.error) + '\0';
    } else {
        // A ROM builds every reply in one buffer, and clears nothing.
        const bool keepsCode = !outcome.error && (opcode == rom::SpiSetParams || opcode == rom::FlashBegin);
        m_lastError = keepsCode ? m_lastError : outcome.error;
        putBytes(m_replyBuffer, 0, outcome.data);
        putU8(m_replyBuffer, outcome.dataSize, outcome.error ? 1 : 0);
        putU8(m_replyBuffer, outcome.dataSize + 1, m_lastError);
        body = m_replyBuffer.first(outcome.dataSize + 4);
    }
    const bool omitsStatus = isStub() && stubIsLegacy && opcode == rom::GetSecurityInfo && !outcome.error;
    const qsizetype length = body.size() - (omitsStatus ? 2 : 0);
    return framed(packU32({1U | quint32(opcode) << 8 | quint32(length) << 16, m_lastValue}) + body);
}

SimChip::Outcome SimChip::securityInfo() const
{
    const quint32 flags = (m_security.secureBoot ? 1 : 0) | (m_security.secureDownload ? 4 : 0);
    QByteArray info = packU32({flags, m_security.flashEncryption ? 7U : 0U, 0x0c000000});
    if (registers.chipId() != 2)
        info += packU32({registers.chipId(), 3});
    return {0, info, info.size()};
}

SimChip::Outcome SimChip::changeBaudRate(quint32 rate)
{
    baudRate = static_cast<int>(qMin(rate, 1U << 28) / (isStub() ? 1 : crystalError));
    const QByteArray emptyFrame = isStub() ? "" : "\xc0\xc0";
    if (hangsAfterBaudChange)
        state = State::Hung;
    return {0, {}, 0, emptyFrame};
}

SimChip::Outcome SimChip::runUpload()
{
    if (!m_flashCommands.endUpload())
        return {rom::FailedToAct};
    const bool isSilent = stubFault == StubFault::Silent;
    state = isSilent ? State::Hung : State::Stub;
    registers.flashIsDetached = stubFault == StubFault::NoFlashId;
    return {0, {}, 0, isSilent ? QByteArray() : framed("OHAI")};
}

} // namespace esparted::test
