#pragma once

#include "model/table/table.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace esparted::gui {

class ChipBox;
class FlashSizeBox;
class MapView;

/// Where the user has chosen none: two OTA slots and a file system in 4 MB.
Design startingDesign();

/// Starts a layout from a description or a preset, with a live map.
class NewDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts with the chip, flash size and profile of `current`.
    explicit NewDialog(const TableSettings &current, QWidget *parent = nullptr);

    const Design &design() const { return m_design; }

private:
    void listPresets();
    QWidget *recipeForm();
    Design generate() const;
    QString roundingNote(const Partitions &partitions) const;
    void preview();

    Design m_design;
    ChipBox *m_chip;
    FlashSizeBox *m_flash;
    QListWidget *m_starts;
    QWidget *m_recipe = nullptr;
    QComboBox *m_profile;
    QCheckBox *m_ota;
    QCheckBox *m_factory;
    QCheckBox *m_coredump;
    QComboBox *m_fileSystem;
    QLineEdit *m_fileSystemSize;
    MapView *m_map;
    QLabel *m_verdict;
    QPushButton *m_create = nullptr;
};

} // namespace esparted::gui
