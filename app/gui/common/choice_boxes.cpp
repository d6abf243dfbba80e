#include "app/gui/common/choice_boxes.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/support/units.h"

namespace esparted::gui {

ChipBox::ChipBox(QWidget *parent) : QComboBox(parent)
{
    setAccessibleName(Tr::tr("Chip"));
    addItem(Tr::tr("Any"));
    for (const Chip &chip : allChips())
        addItem(chip.name);
    setMaxVisibleItems(count());
}

const Chip *ChipBox::chip() const
{
    return chipNamed(currentText());
}

void ChipBox::setChip(const Chip *chip)
{
    setCurrentIndex(chip == nullptr ? 0 : findText(chip->name));
}

FlashSizeBox::FlashSizeBox(QWidget *parent) : QComboBox(parent)
{
    setAccessibleName(Tr::tr("Flash size"));
    for (qint64 size = MB; size <= 128 * MB; size *= 2)
        addItem(sizeForPeople(size), size);
}

void FlashSizeBox::setFlashSize(qint64 size)
{
    if (findData(size) < 0)
        addItem(sizeForPeople(size), size);
    setCurrentIndex(findData(size));
}

} // namespace esparted::gui
