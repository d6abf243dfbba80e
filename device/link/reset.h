#pragma once

#include "device/link/link.h"

#include <QList>

#include <functional>

namespace esparted {

/// A way to start the ROM loader. Boards wire RTS to EN and DTR to the BOOT pin.
struct ResetMethod {
    enum Kind {
        Together,   ///< Both lines change at once, which slow drivers need.
        OneByOne,   ///< The classic sequence. A ROM's USB-OTG port imitates it.
        SerialJtag, ///< The pattern that the USB-Serial/JTAG peripheral watches for.
    };
    Kind kind = OneByOne;
    Millis bootHeld{0}; ///< How long BOOT stays low after EN rises.
};

/// The methods worth trying on this link, in order, and over again.
QList<ResetMethod> resetMethods(const Link &link, bool forceSerialJtag);

// Each of these returns false if the link cannot do it.
bool resetIntoLoader(Link &link, const ResetMethod &method);
/// Pulses EN with BOOT released.
bool resetIntoFirmware(Link &link);
/// Pulls EN low, and leaves it so.
bool holdInReset(Link &link);

/// Sets the lines so that running firmware goes on, and talks.
void setLinesForConsole(Link &link);

/// Opens a vanished port again, or throws LinkLost after a few seconds. `whileWaiting` may throw to give up.
void awaitReturn(Link &link, const std::function<void()> &whileWaiting);

} // namespace esparted
