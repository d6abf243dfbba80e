#pragma once

#include "device/loader/identity.h"

// Register work around a session. None of it is possible in secure download mode, and all of it may throw Glitch.
namespace esparted {

/// A reset over USB-Serial/JTAG leaves the watchdogs running, and they would restart the chip during long work.
void quietWatchdogs(Channel &channel, const ChipFacts &facts);

/// Some revisions of the ESP32-P4 leave their flash unpowered in the loader.
void powerFlash(Channel &channel, const Identity &identity);

/// What to multiply a baud rate by when asking a ROM for it: some misjudge their crystal.
double romRateFactor(Channel &channel, const ChipFacts &facts);

/// Clears a request for the loader that would outlast a reset. Returns whether only the watchdog can restart the
/// chip, because it is on USB-OTG and the lines lead nowhere.
bool prepareRestart(Channel &channel, const ChipFacts &facts);

void restartByWatchdog(Channel &channel, const ChipFacts &facts);

} // namespace esparted
