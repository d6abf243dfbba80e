#include "device/console/boot_verdict.h"

#include "model/support/tr.h"

namespace esparted {

std::optional<QString> startedSlot(const BootReport &report, const BoardInfo &info)
{
    for (const Partition &partition : info.table.partitions) {
        if (partition.isApp() && partition.offset == report.appOffset)
            return partition.name;
    }
    return {};
}

QString bootVerdict(const BootReport &report, const BoardInfo &info)
{
    const std::optional<QString> slot = startedSlot(report, info);
    const QString verdict = report.result == BootReport::Loops     ? Tr::tr("The firmware does not come up.")
                            : report.result == BootReport::Unknown ? Tr::tr("Whether the firmware starts is unknown.")
                            : slot ? Tr::tr("The firmware in '%1' has started.").arg(plainText(*slot))
                                   : Tr::tr("The firmware has started.");
    return sentences(verdict, report.explanation);
}

std::optional<BoardDiagnostic> loopDiagnostic(const BootReport &report, const BoardInfo &info)
{
    if (report.result != BootReport::Loops)
        return std::nullopt;
    return BoardDiagnostic{
        .code = "boot-loop", .cause = bootVerdict(report, info), .effect = BoardDiagnostic::FailsApp};
}

} // namespace esparted
