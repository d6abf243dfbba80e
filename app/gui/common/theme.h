#pragma once

#include <QString>

namespace esparted::gui {

/// "light", "dark", or anything else for the system's.
void useTheme(const QString &name);

} // namespace esparted::gui
