#pragma once

#include "model/contents/nvs/pages.h"

namespace esparted::nvs {

/// Joins the chunks of blobs and settles duplicates.
Store readStore(const Log &log);

/// The items that hold the values of `store` that have not changed since `log` was read, in the log's order.
std::vector<Item> unchangedItems(const Log &log, const Store &store);

} // namespace esparted::nvs
