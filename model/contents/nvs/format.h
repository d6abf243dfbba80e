#pragma once

#include "model/contents/contents.h"

namespace esparted::nvs {

const ContentFormat &format();

} // namespace esparted::nvs
