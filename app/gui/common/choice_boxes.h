#pragma once

#include "model/chip/chips.h"

#include <QComboBox>

namespace esparted::gui {

class ChipBox : public QComboBox {
public:
    explicit ChipBox(QWidget *parent = nullptr);
    const Chip *chip() const;
    void setChip(const Chip *chip);
};

class FlashSizeBox : public QComboBox {
public:
    explicit FlashSizeBox(QWidget *parent = nullptr);
    qint64 flashSize() const { return currentData().toLongLong(); }
    void setFlashSize(qint64 size);
};

} // namespace esparted::gui
