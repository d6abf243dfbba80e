#pragma once

#include "model/contents/contents.h"

namespace esparted::littlefs {

const ContentFormat &format();

} // namespace esparted::littlefs
