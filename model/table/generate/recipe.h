#pragma once

#include "model/table/table.h"

namespace esparted {

/// A layout described by what it is for. The apps get all the room that is left.
struct Recipe {
    bool ota = true;
    /// With OTA, a third app to fall back on. Without, the one app is the factory app anyway.
    bool factory = false;
    bool coredump = false;
    std::optional<quint8> fileSystem = subtype::spiffs;
    qint64 fileSystemSize = 512 * KB;
};

// Each needs settings.flashSize, and throws Failure::Invalid, saying why, if the layout cannot fit.

Design designFromRecipe(const Recipe &recipe, const TableSettings &settings);

/// Two slots of that size, and SPIFFS in as much of the rest as it can mount.
Design otaDesign(qint64 appSize, const TableSettings &settings);

/// Places the partitions whose offset is 0 one after another, and checks the result.
Design placedDesign(Partitions partitions, const TableSettings &settings, const QString &title);

} // namespace esparted
