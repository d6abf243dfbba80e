#include "tests/fuzz/targets.h"

#ifdef ESPARTED_FUZZ_TARGET
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    esparted::fuzz::ESPARTED_FUZZ_TARGET(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
#endif
