#pragma once

#include "model/contents/contents.h"

namespace esparted::fat {

const ContentFormat &format();

} // namespace esparted::fat
