#pragma once

#include "model/chip/chips.h"
#include "model/support/units.h"

#include <QByteArray>
#include <QString>

#include <chrono>

namespace esparted {

class Link;

struct SecurityState {
    bool flashEncryption = false;
    bool secureBoot = false;
    /// The ROM then refuses to read or hash flash.
    bool secureDownload = false;
};

/// What every chip in QEMU has, unless its eFuse file says otherwise.
constexpr auto emulatorMac = "00:00:00:00:00:00";

struct FlashInfo {
    QString location; ///< The port or the image file's absolute path.
    bool isImageFile = false;
    const Chip *chip = nullptr; ///< Null for an image file without a bootloader.
    QString revision;           ///< "v0.4"; empty for a file.
    QString mac;                ///< "aa:bb:cc:dd:ee:ff"; empty for a file.
    SecurityState security;
    bool usesStub = false;
    /// Estimates in bytes of flash a second, for telling how long work will take.
    qint64 readRate = 100 * MB;
    qint64 writeRate = 100 * MB;
    /// What each question to the chip costs, however small.
    std::chrono::milliseconds roundTrip{0};
    /// The file holds one NVS or file system, and neither a bootloader nor a table.
    bool isPartitionImage = false;
};

/// A board's flash chip or an image of one. Calls block, belong to one thread, and throw Failure.
/// read(), write() and erase() advance the Progress that the flash was opened with by the bytes they cover.
class Flash {
public:
    virtual ~Flash() = default;

    virtual FlashInfo info() const = 0;
    virtual qint64 size() const = 0;

    /// Any range inside the flash, verified by digest.
    virtual QByteArray read(qint64 offset, qint64 length) = 0;

    /// The 16 bytes of the range's MD5, computed where the flash is.
    virtual QByteArray digest(qint64 offset, qint64 length) = 0;

    /// Erases and programs whole sectors, and verifies them by digest.
    virtual void write(qint64 offset, QByteArrayView sectors) = 0;

    /// Whole sectors, verified by digest.
    virtual void erase(qint64 offset, qint64 length) = 0;

    /// Makes the changes so far last. An image file is replaced here, atomically; a chip has nothing to do.
    virtual void commit() {}
    /// Forgets the changes since commit(), which only an image file can.
    virtual void discard() {}

    /// Ends the session as the target's `after` setting asks. Returns whether the firmware was restarted.
    virtual bool release() { return false; }
    /// For listening to the firmware after release(). A file has none.
    virtual Link *link() { return nullptr; }
    /// What release() has already taken from the link since the restart.
    virtual QByteArray bootLog() const { return {}; }
};

} // namespace esparted
