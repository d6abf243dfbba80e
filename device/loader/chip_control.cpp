#include "device/loader/chip_control.h"

namespace esparted {

namespace {

constexpr double megahertz = 1e6;

/// The true crystal, from the divider that the ROM found for our baud rate.
int measuredCrystalMegahertz(Channel &channel)
{
    constexpr quint32 uartDivider = 0x60000014;
    constexpr quint32 dividerMask = 0xfffff;
    const double measured = double(channel.readRegister(uartDivider) & dividerMask) * channel.baudRate() / megahertz;
    if (measured > 45)
        return 48;
    return measured > 33 ? 40 : 26;
}

/// The ESP32's ROM works its crystal out from a drifting RC oscillator, and believes the result.
double esp32CrystalError(Channel &channel)
{
    constexpr quint32 calibrationRegister = 0x3ff5f06c;
    constexpr quint32 oscillatorEfuse = 0x3ff5a010;
    constexpr double hertzPerCount = 15625.0 / 40;
    const QList<quint32> words = channel.readRegisters({calibrationRegister, oscillatorEfuse});
    const double believed = double(words[0] >> 7) * (words[1] & 0xff) * hertzPerCount / megahertz;
    const bool isCalibrated = 15 < believed && believed < 60;
    return isCalibrated ? believed / (believed > 33 ? 40 : 26) : 1;
}

} // namespace

void quietWatchdogs(Channel &channel, const ChipFacts &facts)
{
    const WatchdogFacts &dog = facts.watchdog;
    if (dog.superConfig == 0 || !channel.link().usbId().isSerialJtag())
        return;
    const quint32 superProtect = dog.superConfig + 4;
    channel.exchange({writeRegisterRequest(dog.protect, watchdogKey), writeRegisterRequest(dog.config, 0),
                      writeRegisterRequest(dog.protect, 0), writeRegisterRequest(superProtect, dog.superKey),
                      writeRegisterRequest(dog.superConfig, dog.superAutoFeed, dog.superAutoFeed),
                      writeRegisterRequest(superProtect, 0)});
}

void powerFlash(Channel &channel, const Identity &identity)
{
    constexpr int firstUnpowered = 301;
    constexpr int lastUnpowered = 302;
    if (!identity.facts->is("esp32p4") || identity.revision < firstUnpowered || identity.revision > lastUnpowered)
        return;

    constexpr quint32 romPowersFlashEfuse = 0x5012d034;
    constexpr quint32 romPowersFlash = 1 << 16;
    constexpr quint32 padPower = 0x5011010c;
    constexpr quint32 regulator = 0x501151b8;
    constexpr quint32 regulatorAnalog = 0x501151bc;
    constexpr quint32 powerOverride = 0x501153fc;
    constexpr quint32 currentLimit = 1 << 27;
    constexpr quint32 forceSelect = 1 << 7;
    constexpr quint32 targetVoltage = 0xffU << 23;
    constexpr quint32 overrideOn = 3;
    constexpr Millis settling{10};
    if (identity.revision == lastUnpowered && (channel.readRegister(romPowersFlashEfuse) & romPowersFlash) != 0) {
        // The ROM forces the flash on by itself, and must not find it so when it attaches.
        if ((channel.readRegister(powerOverride) & overrideOn) == overrideOn)
            channel.call(writeRegisterRequest(powerOverride, 0, overrideOn));
        return;
    }
    channel.call(writeRegisterRequest(padPower, 1));
    channel.link().sleep(settling);
    channel.exchange({writeRegisterRequest(regulatorAnalog, currentLimit, currentLimit),
                      writeRegisterRequest(regulator, forceSelect, forceSelect),
                      writeRegisterRequest(powerOverride, overrideOn, overrideOn)});
    channel.link().sleep(settling);
    channel.exchange(
        {writeRegisterRequest(regulatorAnalog, 0, currentLimit), writeRegisterRequest(regulator, 0, targetVoltage),
         writeRegisterRequest(regulator, forceSelect, forceSelect), writeRegisterRequest(regulator, 0, forceSelect)});
    channel.link().sleep(settling);
}

double romRateFactor(Channel &channel, const ChipFacts &facts)
{
    if (facts.is("esp32"))
        return esp32CrystalError(channel);
    if (facts.is("esp32c2"))
        return measuredCrystalMegahertz(channel) == 26 ? 40.0 / 26 : 1;
    if (facts.is("esp32c5")) {
        constexpr quint32 systemClockRegister = 0x60096110;
        const quint32 believed = channel.readRegister(systemClockRegister) >> 24 & 0x7f;
        const int measured = measuredCrystalMegahertz(channel);
        if ((believed == 40 || believed == 48) && measured != 26)
            return double(believed) / measured;
    }
    return 1;
}

bool prepareRestart(Channel &channel, const ChipFacts &facts)
{
    const bool isS3 = facts.is("esp32s3");
    const quint32 strapRegister = isS3 ? 0x60004038 : 0x3f404038;
    const quint32 optionRegister = isS3 ? 0x6000812c : 0x3f408128;
    constexpr quint32 bootPinWasHigh = 1 << 3;
    constexpr quint32 forceLoader = 1;
    if (isS3)
        channel.call(writeRegisterRequest(optionRegister, 0, forceLoader));
    if (!channel.link().usbId().isOtg() || !facts.has(ChipFacts::WatchdogRestarts))
        return false;
    if (!isS3 && !facts.is("esp32s2"))
        return true;
    const QList<quint32> words = channel.readRegisters({strapRegister, optionRegister});
    return (words[0] & bootPinWasHigh) == 0 && (words[1] & forceLoader) == 0;
}

void restartByWatchdog(Channel &channel, const ChipFacts &facts)
{
    constexpr quint32 slowClockTicks = 2000;
    constexpr quint32 enabledToResetAll = 1U << 31 | 5U << 28 | 1U << 8 | 2U;
    const WatchdogFacts &dog = facts.watchdog;
    channel.exchange(
        {writeRegisterRequest(dog.protect, watchdogKey), writeRegisterRequest(dog.config + 4, slowClockTicks)});
    // The chip may be gone before it has answered.
    channel.post(writeRegisterRequest(dog.config, enabledToResetAll));
}

} // namespace esparted
