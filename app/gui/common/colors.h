#pragma once

#include "model/table/diagnostic.h"
#include "model/table/partition.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace esparted::gui {

bool isDark(const QPalette &palette);

/// From Okabe and Ito's palette, which colour-blind people can tell apart.
QColor kindColor(const Partition &partition);
QColor severityColor(Severity severity, const QPalette &palette);

/// `amount` of `color`, and the rest of `base`.
QColor mixed(const QColor &color, const QColor &base, double amount);
QColor mutedText(const QPalette &palette);

/// A shape for each severity, so that colour is not the only sign.
QIcon severityIcon(Severity severity, const QPalette &palette);
QIcon swatchIcon(const Partition &partition);
QIcon applicationIcon();

} // namespace esparted::gui
