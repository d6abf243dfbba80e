#include "model/table/csv/csv_edit.h"
#include "model/table/csv/spelling.h"
#include "model/table/rules/check.h"
#include "model/table/rules/fixes.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {
namespace {

Partitions partitionsOnceSaved(const Design &design)
{
    Partitions partitions = checkDesign({decodeCsv(encodeCsv(design.text)), design.settings}).partitions();
    for (Partition &partition : partitions)
        partition.id = 0;
    return partitions;
}

} // namespace

void csv(const QByteArray &bytes)
{
    Design design{.settings = {.chip = chipNamed("esp32"),
                               .flashSize = 4 * MB,
                               .profile = bytes.size() % 2 == 0 ? Profile::Idf : Profile::Arduino}};
    if (!succeeds([&] { design.text = decodeCsv(bytes); }))
        return;
    expect(encodeCsv(design.text) == bytes, "open and save gives the same bytes");

    const Table checked = checkDesign(design);
    constexpr int mostFixesTried = 3;
    for (const Diagnostic &diagnostic : checked.diagnostics.mid(0, mostFixesTried))
        fixFor(design, checked, diagnostic);

    const Design spelled{respelled(design), design.settings};
    if (checked.hasErrors())
        return;
    const Partitions partitions = partitionsOnceSaved(design);
    expect(partitionsOnceSaved(spelled) == partitions, "respelling changes no partition");
    expect(partitionsOnceSaved(withPinnedOffsets(design)) == partitions, "pinning changes no partition");
}

} // namespace esparted::fuzz
