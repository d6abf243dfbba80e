#pragma once

#include "model/table/table.h"

namespace esparted {

struct Preset {
    QString name; ///< Stable, for the command line.
    QString title;
    Profile profile = Profile::Idf;
    /// The flash that it was made for.
    qint64 flashSize = 0;
    Partitions partitions;
};

QList<Preset> allPresets();

bool hasPreset(const QString &name);

/// Throws Failure::Invalid for an unknown name.
Preset presetNamed(const QString &name);

/// Uses the preset's own flash size if the settings have none. Throws Failure::Invalid if it cannot fit.
Design designFromPreset(const Preset &preset, TableSettings settings);

} // namespace esparted
