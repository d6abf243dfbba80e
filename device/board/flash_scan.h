#pragma once

#include "device/flash/flash_view.h"
#include "device/flash/progress.h"
#include "model/contents/contents.h"
#include "model/image/firmware_image.h"

namespace esparted {

/// Something that is known by its bytes alone.
struct FoundContents {
    enum Kind { App, Otadata, Nvs, PhyData, FileSystem };

    Kind kind = App;
    /// Whole sectors. For NVS and otadata, from the first to the last that is in use.
    Range range;
    const ContentFormat *format = nullptr; ///< Of a file system.
    /// Absent for an app of which only the header holds.
    std::optional<FirmwareImage> image;
    int nvsPages = 0;
    /// Whether NVS has gone round its partition, so that its one free page can be anywhere.
    bool hasWrapped = false;

    /// "LittleFS", or an app with its name and version.
    QString name() const;
};

struct FlashScan {
    /// By address. They overlap where an earlier layout has left something behind, or a file holds an app.
    QList<FoundContents> found;
    /// Sectors that start like a partition table.
    QList<qint64> tables;
    Ranges used;
};

/// Passes over erased flash by digest, and reads the first 64 bytes of every other sector.
FlashScan scanFlash(FlashView &reader, Progress &progress, const Ranges &ranges);

struct SortedOut {
    QList<FoundContents> kept;
    /// Intact, or not known to be damaged, but in the place of something that is kept.
    QList<FoundContents> doubtful;
};

/// Of two that overlap, keeps the one that is more likely to be in use. It reads both to tell.
SortedOut withoutOverlaps(FlashView &reader, const QList<FoundContents> &found);

/// Whether the format's own structures hold together in this range, as far as few reads tell.
bool looksSound(FlashView &reader, const ContentFormat &format, Range range);

} // namespace esparted
