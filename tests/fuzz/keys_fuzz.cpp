#include "model/contents/nvs/csv.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void keys(const QByteArray &bytes)
{
    QList<RawKey> read;
    if (succeeds([&] { read = nvs::parseKeysCsv(bytes, [](const QString &path) { return path.toUtf8(); }); })) {
        for (const nvs::Formulas formulas : {nvs::Formulas::Escaped, nvs::Formulas::Verbatim})
            expect(nvs::parseKeysCsv(nvs::writeKeysCsv(read, formulas).bytes, {}) == read,
                   "written keys come back exactly");
    }
}

} // namespace esparted::fuzz
