#include "device/loader/spi_flash.h"

#include "model/support/bytes.h"

namespace esparted {

namespace {

enum SpiCommand : quint8 {
    SpiReadParameters = 0x5a,
    SpiEnableReset = 0x66,
    SpiUltraDeepSleep = 0x79,
    SpiReset = 0x99,
    SpiReadId = 0x9f,
    SpiWake = 0xab,
    SpiDeepSleep = 0xb9,
    SpiLeaveUltraDeepSleep = 0xff,
};

constexpr quint32 jedecIdBits = 24;
constexpr Millis flashSettling{2};

/// Sends commands of our own to the flash chip, through the SPI controller's registers.
class SpiController {
public:
    SpiController(Channel &channel, const ChipFacts &facts)
        : m_channel(channel), m_isEsp32(facts.is("esp32")), m_base(facts.spiBase),
          m_user(m_base + (m_isEsp32 ? 0x1c : 0x18))
    {
    }

    QList<quint32> settings() { return m_channel.readRegisters({m_user, user1(), user2()}); }

    quint32 run(SpiCommand command, quint32 readBits = 0, std::optional<quint32> address = {})
    {
        constexpr quint32 start = 1U << 18;
        constexpr quint32 sendsCommand = 1U << 31;
        constexpr quint32 sendsAddressAndDummy = 3U << 29;
        constexpr quint32 receives = 1U << 28;
        constexpr quint32 eightBitCommand = 7U << 28;
        constexpr quint32 threeByteAddressOneDummy = 23U << 26 | 7U;
        const quint32 readLength = m_user + 0x10;
        const quint32 buffer = m_base + (m_isEsp32 ? 0x80 : 0x58);

        const quint32 phases = sendsCommand | (readBits > 0 ? receives : 0) | (address ? sendsAddressAndDummy : 0);
        QList<Request> requests{writeRegisterRequest(m_user, phases),
                                writeRegisterRequest(user2(), eightBitCommand | command)};
        if (address)
            requests << writeRegisterRequest(user1(), threeByteAddressOneDummy)
                     << writeRegisterRequest(m_base + 4, m_isEsp32 ? *address << 8 : *address);
        if (readBits > 0)
            requests << writeRegisterRequest(readLength, readBits - 1) << writeRegisterRequest(buffer, 0);
        requests << writeRegisterRequest(m_base, start) << readRegisterRequest(m_base) << readRegisterRequest(buffer);

        const QList<Reply> replies = m_channel.exchange(requests);
        if ((replies[replies.size() - 2].value & start) != 0)
            throw Glitch::garbled();
        return replies.last().value & ((1U << readBits) - 1);
    }

    /// Checked, because with a damaged setting the loader would misread flash and hash what it misread.
    void restore(const QList<quint32> &saved)
    {
        m_channel.exchange({writeRegisterRequest(m_user, saved[0]), writeRegisterRequest(user1(), saved[1]),
                            writeRegisterRequest(user2(), saved[2])});
        if (settings() != saved)
            throw Glitch::garbled();
    }

private:
    quint32 user1() const { return m_user + 4; }
    quint32 user2() const { return m_user + 8; }

    Channel &m_channel;
    bool m_isEsp32;
    quint32 m_base;
    quint32 m_user;
};

/// XMC chips can power up in a state where their id is wrong, until they have been put to sleep and woken.
void wakeXmcFlash(SpiController &spi, Link &link)
{
    constexpr quint32 makerAddress = 0x10;
    constexpr quint32 xmc = 0x20;
    if (spi.run(SpiReadParameters, 8, makerAddress) != xmc)
        return;
    for (const SpiCommand command : {SpiDeepSleep, SpiUltraDeepSleep, SpiLeaveUltraDeepSleep, SpiWake}) {
        spi.run(command);
        link.sleep(flashSettling);
    }
}

quint32 esp32FlashPins(Channel &channel, const ChipFacts &facts)
{
    const QList<quint32> words = channel.readRegisters({facts.efuseBase + 0x14, facts.efuseBase + 0x0c});
    // Clock, data out, data in, select and hold: five bits each in eFuses, six in the request.
    constexpr quint32 pinMask = 0x1f;
    quint32 pins = (words[1] >> 4 & pinMask) << 24;
    for (int pin = 0; pin < 4; ++pin)
        pins |= (words[0] >> 5 * pin & pinMask) << 6 * pin;
    return pins;
}

} // namespace

void attachFlash(Channel &channel, const Identity &identity)
{
    if (channel.talksToStub())
        return;
    const quint32 pins = identity.facts->is("esp32") ? esp32FlashPins(channel, *identity.facts) : 0;
    channel.call({Opcode::AttachFlash, packU32({pins, 0})});
}

quint32 probeFlash(Channel &channel, const ChipFacts &facts, QList<quint32> &savedRegisters)
{
    SpiController spi(channel, facts);
    if (savedRegisters.isEmpty())
        savedRegisters = spi.settings();
    quint32 id = spi.run(SpiReadId, jedecIdBits);
    if (flashSizeOf(id) == 0) {
        wakeXmcFlash(spi, channel.link());
        id = spi.run(SpiReadId, jedecIdBits);
    }
    if (spi.run(SpiReadId, jedecIdBits) != id)
        throw Glitch::garbled();
    spi.run(SpiEnableReset);
    spi.run(SpiReset);
    channel.link().sleep(flashSettling);
    spi.restore(savedRegisters);
    return id;
}

Request flashSizeRequest(qint64 size)
{
    constexpr quint32 blockSize = 64 * KB;
    constexpr quint32 pageSize = 256;
    constexpr quint32 statusMask = 0xffff;
    return {Opcode::SetFlashParameters, packU32({0, quint32(size), blockSize, sectorSize, pageSize, statusMask})};
}

} // namespace esparted
