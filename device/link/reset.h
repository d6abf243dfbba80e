#pragma once

#include "device/link/link.h"

#include <QList>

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

/// The methods worth trying on this link, in order.
QList<ResetMethod> resetMethods(const Link &link, bool forceSerialJtag);

/// Returns false if the link cannot do it. Waits for a port that vanishes meanwhile to return.
bool resetIntoLoader(Link &link, const ResetMethod &method);

/// Pulses EN with BOOT released. Returns false if the link has no lines.
bool resetIntoFirmware(Link &link);

/// Opens a vanished port again, or throws LinkLost after a few seconds.
void awaitReturn(Link &link);

} // namespace esparted
