#include "device/plan/remedies.h"

#include "device/board/diagnosis.h"

namespace esparted {
namespace {

struct WishForRemedy {
    Wish operator()(const remedy::SetFlashSize &header) const { return FlashSizeWish{header.size}; }
    Wish operator()(const remedy::SelectSlot &slot) const { return BootSlotWish{slot.name}; }
    Wish operator()(const remedy::GrowPartition &row) const
    {
        return LayoutWish{.wanted = row.layout, .matchById = true};
    }
};

} // namespace

Wish wishFor(const Remedy &remedy)
{
    return std::visit(WishForRemedy(), remedy);
}

NextStep nextStepFor(const BoardDiagnostic &diagnostic)
{
    const QByteArray code = diagnostic.code;
    if (code == notVerifiedCode)
        return NextStep::Verify;
    if (code == "no-table" || code == "table-damaged" || code.startsWith("fs-"))
        return NextStep::Rescue;
    const bool needsFirmware = code.startsWith("bootloader-") || code == "no-bootloader" || code == "no-bootable-app" ||
                               code == "not-an-app" || code == "app-damaged" || code.startsWith("app-wrong-");
    return needsFirmware && diagnostic.severity == Severity::Error ? NextStep::Install : NextStep::None;
}

bool endangersData(const BoardDiagnostic &diagnostic)
{
    const QByteArray code = diagnostic.code;
    return code == "nvs-no-free-page" || code.startsWith("fs-");
}

} // namespace esparted
