#pragma once

#include "model/contents/nvs/pages.h"

namespace esparted::nvs {

/// Joins the chunks of blobs and settles duplicates. Throws Failure::Invalid if a current value is damaged.
Store readStore(const Log &log);

} // namespace esparted::nvs
