#include "device/link/reset.h"

namespace esparted {

namespace {

constexpr Millis enablePulse{100};
constexpr Millis usbEnablePulse{200};
constexpr Millis shortBootHold{50};
// For boards with a large capacitor on EN, and for the ESP32's revision 0.
constexpr Millis longBootHold{550};
constexpr Millis portReturnTimeout{4000};
constexpr Millis portReturnPoll{100};

// The CP2102C always does hardware flow control, and stops sending once DTR is released.
bool needsDtrHeld(const Link &link)
{
    constexpr UsbId cp2102c{0x10c4, 0xea64};
    return link.usbId() == cp2102c;
}

bool resetTogether(Link &link, Millis bootHeld)
{
    if (!link.setDtrAndRts(false, false))
        return false;
    link.setDtrAndRts(true, true);
    link.setDtrAndRts(false, true);
    link.sleep(enablePulse);
    link.setDtrAndRts(true, false);
    link.sleep(bootHeld);
    if (!needsDtrHeld(link)) {
        link.setDtrAndRts(false, false);
        link.setDtr(false);
    }
    return true;
}

bool resetOneByOne(Link &link, Millis bootHeld)
{
    if (!link.setDtr(false))
        return false;
    link.setRts(true);
    link.sleep(enablePulse);
    link.setDtr(true);
    link.setRts(false);
    link.sleep(bootHeld);
    if (!needsDtrHeld(link))
        link.setDtr(false);
    return true;
}

bool resetSerialJtag(Link &link)
{
    if (!link.setRts(false))
        return false;
    link.setDtr(false);
    link.sleep(enablePulse);
    link.setDtr(true);
    link.setRts(false);
    link.sleep(enablePulse);
    // By way of both lines asserted: with both released, the peripheral forgets the request for the loader.
    link.setRts(true);
    link.setDtr(false);
    link.setRts(true);
    link.sleep(enablePulse);
    link.setDtr(false);
    link.setRts(false);
    return true;
}

} // namespace

QList<ResetMethod> resetMethods(const Link &link, bool forceSerialJtag)
{
    if (forceSerialJtag || link.usbId().isSerialJtag())
        return {{ResetMethod::SerialJtag}};
    return {{ResetMethod::Together, shortBootHold},
            {ResetMethod::Together, longBootHold},
            {ResetMethod::OneByOne, shortBootHold},
            {ResetMethod::OneByOne, longBootHold}};
}

bool resetIntoLoader(Link &link, const ResetMethod &method)
{
    if (method.kind == ResetMethod::SerialJtag)
        return resetSerialJtag(link);
    return method.kind == ResetMethod::Together ? resetTogether(link, method.bootHeld)
                                                : resetOneByOne(link, method.bootHeld);
}

bool holdInReset(Link &link)
{
    return link.setDtr(false) && link.setRts(true);
}

bool resetIntoFirmware(Link &link)
{
    if (!holdInReset(link))
        return false;
    const bool isNative = link.usbId().isNative();
    link.sleep(isNative ? usbEnablePulse : enablePulse);
    if (needsDtrHeld(link)) {
        link.setDtr(true);
        link.sleep(enablePulse);
    }
    link.setRts(false);
    // With DTR released, the CP2102C answers the boot log by asserting RTS, which resets the chip again.
    if (needsDtrHeld(link) && !link.keepLinesOnClose())
        link.setDtr(false);
    if (isNative)
        link.sleep(usbEnablePulse);
    return true;
}

void setLinesForConsole(Link &link)
{
    const UsbId id = link.usbId();
    if (id.vendor == 0 || id.isUsualBridge() || id.isSerialJtag()) {
        // RTS first: alone, it would reset the chip. Both at once spare a CP2102C a moment without DTR.
        if (link.setDtrAndRts(needsDtrHeld(link), false))
            return;
        link.setRts(false);
        link.setDtr(needsDtrHeld(link));
    } else {
        // Firmware that is its own USB port sends nothing until a terminal is there.
        link.setDtr(true);
        link.setRts(true);
    }
}

void awaitReturn(Link &link, const std::function<void()> &whileWaiting)
{
    // Only USB devices come back by themselves.
    const Millis deadline = link.now() + (link.usbId().vendor != 0 ? portReturnTimeout : Millis(0));
    while (link.now() < deadline) {
        whileWaiting();
        if (link.reopen())
            return;
        link.sleep(portReturnPoll);
    }
    throw LinkLost(link.name());
}

} // namespace esparted
