#pragma once

#include "device/loader/identity.h"

// Getting the flash chip ready. All of it may throw Glitch.
namespace esparted {

/// Connects a ROM to its flash, on the pins named in eFuses if there are any. The stub does this by itself.
void attachFlash(Channel &channel, const Identity &identity);

/// The JEDEC id, with the maker in the low byte. Also resets the flash chip, which firmware may have left in a mode
/// that the loader does not speak. `savedRegisters` starts empty, and lets a second try put back what the first
/// changed.
quint32 probeFlash(Channel &channel, const ChipFacts &facts, QList<quint32> &savedRegisters);

/// Tells the loader where the flash ends. A ROM refuses to touch anything beyond.
Request flashSizeRequest(qint64 size);

} // namespace esparted
