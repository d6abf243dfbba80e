#pragma once

#include "model/contents/contents.h"

namespace esparted::spiffs {

const ContentFormat &format();

} // namespace esparted::spiffs
