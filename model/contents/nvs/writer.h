#pragma once

#include "model/contents/nvs/layout.h"

namespace esparted::nvs {

/// The pages in use, tightly packed but with room to rewrite an integer. Erased pages must follow them.
QByteArray writePages(const Store &store);

} // namespace esparted::nvs
