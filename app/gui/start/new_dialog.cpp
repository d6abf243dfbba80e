#include "app/gui/start/new_dialog.h"

#include "app/gui/common/choice_boxes.h"
#include "app/gui/common/prompts.h"
#include "app/gui/map/layout_thumbnail.h"
#include "app/gui/map/map_view.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/generate/presets.h"
#include "model/table/generate/recipe.h"
#include "model/table/numbers.h"
#include "model/table/rules/check.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>

#include <algorithm>

namespace esparted::gui {

Design startingDesign()
{
    return designFromRecipe({.fileSystem = subtype::littlefs, .fileSystemSize = 960 * KB}, {.flashSize = 4 * MB});
}

NewDialog::NewDialog(const TableSettings &current, QWidget *parent)
    : QDialog(parent), m_chip(new ChipBox), m_flash(new FlashSizeBox), m_starts(new QListWidget),
      m_profile(new QComboBox), m_ota(new QCheckBox(Tr::tr("Over-the-air (OTA) &updates"))),
      m_factory(new QCheckBox(Tr::tr("A factory &app to fall back on"))),
      m_coredump(new QCheckBox(Tr::tr("Core &dump"))), m_fileSystem(new QComboBox),
      m_fileSystemSize(new QLineEdit("512K")), m_map(new MapView), m_verdict(plainLabel())
{
    setWindowTitle(Tr::tr("New Layout"));
    m_chip->setChip(current.chip);
    m_flash->setFlashSize(current.flashSize.value_or(4 * MB));
    m_recipe = recipeForm();
    m_profile->setCurrentIndex(static_cast<int>(current.profile));
    listPresets();

    auto *hardware = new QFormLayout;
    hardware->addRow(Tr::tr("&Chip"), m_chip);
    hardware->addRow(Tr::tr("&Flash size"), m_flash);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_create = buttons->addButton(Tr::tr("C&reate"), QDialogButtonBox::AcceptRole);
    m_verdict->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto *grid = new QGridLayout(this);
    grid->addWidget(m_starts, 0, 0, 3, 1);
    grid->addLayout(hardware, 0, 1);
    grid->addWidget(m_recipe, 1, 1);
    grid->addWidget(m_map, 3, 0, 1, 2);
    grid->addWidget(m_verdict, 4, 0, 1, 2);
    grid->addWidget(buttons, 5, 0, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 1);
    resize(QSize(fontMetrics().averageCharWidth() * 160, fontMetrics().height() * 38)
               .boundedTo(screen()->availableSize() * 0.92));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_starts, &QListWidget::currentRowChanged, this, &NewDialog::preview);
    connect(m_fileSystemSize, &QLineEdit::textChanged, this, &NewDialog::preview);
    for (const QComboBox *box : findChildren<QComboBox *>())
        connect(box, &QComboBox::currentIndexChanged, this, &NewDialog::preview);
    for (const QCheckBox *box : findChildren<QCheckBox *>())
        connect(box, &QCheckBox::toggled, this, &NewDialog::preview);
    m_create->setDefault(true);
    m_starts->setFocus();
    preview();
}

void NewDialog::listPresets()
{
    m_starts->setAccessibleName(Tr::tr("Start from"));
    const QSize size(fontMetrics().averageCharWidth() * 24, fontMetrics().height() + 8);
    m_starts->setIconSize(size);
    m_starts->setSpacing(2);
    m_starts->setWordWrap(true);
    m_starts->setResizeMode(QListView::Adjust);
    m_starts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto add = [&](const Design &design, const QString &line) {
        const QPixmap map = layoutThumbnail(design, size, devicePixelRatio(), palette());
        QIcon icon(map);
        icon.addPixmap(map, QIcon::Selected);
        return new QListWidgetItem(icon, line, m_starts);
    };
    add(startingDesign(), Tr::tr("Describe it: the apps get all that is left"));
    for (const Preset &preset : allPresets()) {
        QListWidgetItem *item = add(designFromPreset(preset, {}),
                                    (preset.profile == Profile::Idf ? "ESP-IDF: " : "Arduino: ") + preset.title);
        item->setData(Qt::UserRole, preset.name);
        item->setToolTip(preset.name);
    }
    m_starts->setCurrentRow(0);
}

QWidget *NewDialog::recipeForm()
{
    m_profile->addItems({"ESP-IDF", "Arduino"});
    m_ota->setChecked(true);
    m_fileSystem->addItem(Tr::tr("None"));
    m_fileSystem->addItem("LittleFS", subtype::littlefs);
    m_fileSystem->addItem("SPIFFS", subtype::spiffs);
    m_fileSystem->addItem("FAT", subtype::fat);
    m_fileSystem->setCurrentIndex(1);

    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(0, 8, 0, 0);
    form->addRow(Tr::tr("&Profile"), m_profile);
    form->addRow(m_ota);
    form->addRow(m_factory);
    form->addRow(m_coredump);
    form->addRow(Tr::tr("File s&ystem"), m_fileSystem);
    form->addRow(Tr::tr("Its &size"), m_fileSystemSize);
    return page;
}

Design NewDialog::generate() const
{
    TableSettings settings{.chip = m_chip->chip(), .flashSize = m_flash->flashSize()};
    if (m_starts->currentRow() > 0)
        return designFromPreset(presetNamed(m_starts->currentItem()->data(Qt::UserRole).toString()), settings);
    settings.profile = static_cast<Profile>(m_profile->currentIndex());
    Recipe recipe{m_ota->isChecked(), m_factory->isChecked(), m_coredump->isChecked(), std::nullopt};
    if (m_fileSystem->currentIndex() > 0) {
        recipe.fileSystem = static_cast<quint8>(m_fileSystem->currentData().toInt());
        recipe.fileSystemSize = requireNumber(m_fileSystemSize->text(), Tr::tr("Size"));
    }
    return designFromRecipe(recipe, settings);
}

QString NewDialog::roundingNote(const Partitions &partitions) const
{
    const auto files = std::ranges::find_if(partitions, &Partition::isFileSystem);
    if (!m_fileSystemSize->isEnabled() || files == partitions.end() ||
        parseNumber(m_fileSystemSize->text()) == files->size)
        return {};
    return Tr::tr("The file system gets %1, since it also takes what the apps cannot use.")
        .arg(sizeForPeople(files->size));
}

void NewDialog::preview()
{
    m_recipe->setEnabled(m_starts->currentRow() <= 0);
    m_factory->setEnabled(m_ota->isChecked());
    m_fileSystemSize->setEnabled(m_fileSystem->currentIndex() > 0);
    Layout layout{.settings = {.flashSize = m_flash->flashSize()}};
    try {
        m_design = generate();
        const Table table = checkDesign(m_design);
        layout = layoutOf(table);
        m_verdict->setText(table.diagnostics.isEmpty() ? roundingNote(layout.partitions)
                                                       : table.diagnostics.first().message);
    } catch (const Failure &failure) {
        m_verdict->setText(failure.message());
    }
    m_create->setEnabled(!layout.partitions.isEmpty());
    m_map->setScene(sceneOf(layout, {}, {}, std::nullopt));
}

} // namespace esparted::gui
