#include "tests/fuzz/targets.h"

#ifdef ESPARTED_FUZZ_TARGET
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    esparted::fuzz::ESPARTED_FUZZ_TARGET(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
#endif

#ifdef ESPARTED_FUZZ_WITHOUT_CRC
// In place of zlib's, so that a mutation is not stopped by the first checksum.
extern "C" unsigned long crc32_z(unsigned long /*seed*/, const unsigned char * /*bytes*/, size_t /*size*/)
{
    return 0;
}
#endif
