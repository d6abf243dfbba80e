#include "device/plan/remedies.h"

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

} // namespace esparted
