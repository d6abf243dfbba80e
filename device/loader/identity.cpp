#include "device/loader/identity.h"

#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHash>

#include <bit>

namespace esparted {

namespace {

constexpr int revisionsPerMajor = 100;

/// The eFuse words that some fields lie in, fetched in one exchange.
class Efuses {
public:
    Efuses(Channel &channel, quint32 base, const QList<EfuseField> &fields)
    {
        QList<quint32> addresses;
        for (const EfuseField &field : fields) {
            if (field.width > 0 && !addresses.contains(base + field.offset))
                addresses.append(base + field.offset);
        }
        const QList<quint32> values = channel.readRegisters(addresses);
        for (qsizetype i = 0; i < addresses.size(); ++i)
            m_words[addresses[i] - base] = values[i];
    }

    quint32 bits(const EfuseField &field) const
    {
        return static_cast<quint32>(m_words.value(field.offset) >> field.shift & ((1ULL << field.width) - 1));
    }
    int number(const EfuseNumber &number) const
    {
        return static_cast<int>(bits(number.high) << number.low.width | bits(number.low));
    }

private:
    QHash<quint32, quint32> m_words;
};

std::optional<SecurityInfo> askSecurityInfo(Channel &channel)
{
    if (!channel.offersSecurityInfo())
        return {};
    const QList<Reply> replies = channel.exchange({{Opcode::SecurityInfo}, {Opcode::SecurityInfo}});
    const std::optional<SecurityInfo> info = parseSecurityInfo(replies[0].data);
    if (!info || replies[0].data != replies[1].data)
        throw Glitch::garbled();
    return info;
}

const ChipFacts &detectChip(Channel &channel, const std::optional<SecurityInfo> &info)
{
    if (info && !info->chipId)
        return *factsWithChipId(chipNamed("esp32s2")->imageId);
    const quint32 mark = info && info->chipId ? *info->chipId : channel.readRegister(chipMagicAddress);
    if (const ChipFacts *facts = info ? factsWithChipId(mark) : factsWithMagic(mark))
        return *facts;
    // A newer chip also looks like this when the request for its id was damaged.
    if (!info && (!channel.handshake(commandTimeout) || channel.offersSecurityInfo()))
        throw Glitch::garbled();
    throw Failure(Failure::Io, Tr::tr("The chip identifies itself as %1, which is no known ESP32.").arg(hexText(mark)),
                  Tr::tr("The ESP8266 is not supported. A new chip may need a newer ESParted."));
}

/// Each of the ESP32's major revisions sets one more bit, and the third is not an eFuse.
int esp32Major(Channel &channel, int efuseBits)
{
    constexpr quint32 apbDateRegister = 0x3ff6607c;
    const quint32 bits = channel.readRegister(apbDateRegister) >> 31 << 2 | static_cast<quint32>(efuseBits);
    return std::has_single_bit(bits + 1) ? std::popcount(bits) : 0;
}

/// The first ESP32-S3 chips used the revision's bits for something else. Their calibration version gives them away.
bool isFirstS3(Channel &channel, const ChipFacts &facts, int minor)
{
    constexpr EfuseField blockMajor{0x6c, 0, 2};
    constexpr EfuseField blockMinor{0x50, 24, 3};
    if (!facts.is("esp32s3") || minor % (1 << facts.minor.low.width) != 0)
        return false;
    const Efuses efuses(channel, facts.efuseBase, {blockMajor, blockMinor});
    return efuses.bits(blockMajor) == 1 && efuses.bits(blockMinor) == 1;
}

void readEfuses(Channel &channel, Identity &identity)
{
    const ChipFacts &facts = *identity.facts;
    const EfuseField macLow{facts.macOffset, 0, 32};
    const EfuseField macHigh{facts.macOffset + 4, 0, 16};
    const Efuses efuses(channel, facts.efuseBase,
                        {macLow, macHigh, facts.major.low, facts.major.high, facts.minor.low, facts.minor.high,
                         facts.cryptCount, facts.secureBoot});

    constexpr qsizetype macSize = 6;
    QByteArray mac = packU32({efuses.bits(macLow), efuses.bits(macHigh)}).first(macSize);
    std::reverse(mac.begin(), mac.end());
    identity.mac = QString::fromLatin1(mac.toHex(':'));

    int major = efuses.number(facts.major);
    const int minor = efuses.number(facts.minor);
    quint32 secureBoot = efuses.bits(facts.secureBoot);
    if (facts.is("esp32")) {
        constexpr int firstWithSecureBootV2 = 3;
        major = esp32Major(channel, major);
        if (major < firstWithSecureBootV2)
            secureBoot &= 1;
    }
    identity.revision = isFirstS3(channel, facts, minor) ? 0 : major * revisionsPerMajor + minor;
    identity.security.secureBoot |= secureBoot != 0;
    identity.security.flashEncryption |= std::popcount(efuses.bits(facts.cryptCount)) % 2 == 1;
}

} // namespace

QString Identity::revisionText() const
{
    if (security.secureDownload)
        return {};
    return QString("v%1.%2").arg(revision / revisionsPerMajor).arg(revision % revisionsPerMajor);
}

Identity identify(Channel &channel)
{
    const std::optional<SecurityInfo> info = askSecurityInfo(channel);
    Identity identity{&detectChip(channel, info)};
    if (info)
        identity.security = {info->flashEncryption, info->secureBoot, info->secureDownload};
    if (!identity.security.secureDownload)
        readEfuses(channel, identity);
    return identity;
}

} // namespace esparted
