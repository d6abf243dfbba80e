#pragma once

#include "device/flash/flash.h"
#include "device/loader/channel.h"
#include "device/loader/chip_facts.h"

namespace esparted {

/// Secure download mode hides the revision and the MAC.
struct Identity {
    const ChipFacts *facts = nullptr;
    int revision = 0; ///< 100 times the major number, plus the minor one.
    QString mac;
    SecurityState security;

    QString revisionText() const;
};

/// Throws Glitch, or Failure for a chip that is not of the ESP32 family or too new.
Identity identify(Channel &channel);

} // namespace esparted
