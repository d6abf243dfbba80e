#pragma once

#include "model/chip/chips.h"

#include <QtGlobal>

namespace esparted {

/// Bits of the word that lies `offset` bytes into the eFuse registers. A width of zero means none.
struct EfuseField {
    quint32 offset = 0;
    int shift = 0;
    int width = 0;
};

/// A number whose high bits, if any, are stored apart.
struct EfuseNumber {
    EfuseField low;
    EfuseField high;
};

struct WatchdogFacts {
    quint32 config = 0; ///< The first stage's timeout is in the next word.
    quint32 protect = 0;
    /// The super watchdog's write protection is in the next word. Zero: the watchdogs are left alone on USB.
    quint32 superConfig = 0;
    quint32 superKey = 0;
    quint32 superAutoFeed = 0;
};

/// What the serial loader needs to know of a chip, following esptool.
struct ChipFacts {
    enum Trait {
        WatchdogRestarts = 1 << 0,    ///< Its watchdog is a safe way to restart it.
        StubReachesAbove16M = 1 << 1, ///< No ROM does.
        SecureBootBarsStub = 1 << 2,
        /// Older stubs wrap round, and a stub that is found running does not tell its age.
        OurStubReachesAbove16M = 1 << 3,
    };

    const char *target;
    quint32 magic; ///< Zero where the ROM reports a chip id instead.
    quint32 spiBase;
    quint32 efuseBase;
    quint32 macOffset;
    EfuseNumber major;
    EfuseNumber minor;
    EfuseField cryptCount;
    EfuseField secureBoot;
    WatchdogFacts watchdog;
    int traits;

    const Chip &chip() const;
    bool is(const char *name) const { return qstrcmp(target, name) == 0; }
    bool has(Trait trait) const { return (traits & trait) != 0; }
};

constexpr quint32 watchdogKey = 0x50d83aa1;

// Null if unknown.
const ChipFacts *factsWithChipId(quint32 chipId);
const ChipFacts *factsWithMagic(quint32 magic);

/// The size that a flash chip's JEDEC id (maker in the low byte) stands for, or zero.
qint64 flashSizeOf(quint32 jedecId);

} // namespace esparted
