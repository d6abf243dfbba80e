#pragma once

#include <QtGlobal>

namespace esparted {

/// Call it first in main(). MinGW's runtime frees a thread's variables before it runs their destructors, and Qt keeps
/// the stack of compiled regular expressions in one. A thread that had matched one would crash as it ends.
inline void letThreadsEndSafely()
{
#ifdef __MINGW32__
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
}

} // namespace esparted
