#include "app/gui/window/settings_bar.h"

#include "app/gui/common/banner.h"
#include "app/gui/common/choice_boxes.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolBar>

namespace esparted::gui {

void addSettingsControls(QToolBar *toolBar, Document &document, Banner *banner)
{
    const auto addLabelled = [toolBar](const QString &text, QWidget *control) {
        auto *label = new QLabel(text);
        label->setContentsMargins(8, 0, 4, 0);
        label->setBuddy(control);
        // As one, so that a narrow window does not part them.
        auto *pair = new QWidget;
        auto *row = new QHBoxLayout(pair);
        row->setContentsMargins({});
        row->setSpacing(0);
        row->addWidget(label);
        row->addWidget(control);
        pair->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        toolBar->addWidget(pair);
    };
    auto *chip = new ChipBox;
    auto *flash = new FlashSizeBox;
    auto *offset = new QLineEdit;
    offset->setAccessibleName(Tr::tr("Table offset"));
    offset->setFixedWidth(offset->fontMetrics().horizontalAdvance("0x000000") + 12);
    toolBar->addSeparator();
    addLabelled(Tr::tr("Chip"), chip);
    addLabelled(Tr::tr("Flash"), flash);
    addLabelled(Tr::tr("Table at"), offset);
    toolBar->addSeparator();

    const auto show = [=, &document] {
        const TableSettings &settings = document.design().settings;
        chip->setChip(settings.chip);
        flash->setFlashSize(settings.flashSize.value_or(4 * MB));
        if (!offset->isModified())
            offset->setText(hexText(settings.tableOffset));
    };
    const auto change = [=, &document](const std::function<void(TableSettings &)> &edit) {
        Design design = document.design();
        try {
            edit(design.settings);
            document.change(Tr::tr("Change settings"), design);
        } catch (const Failure &failure) {
            banner->say(Severity::Warning, failure.message());
        }
        show();
    };
    QObject::connect(chip, &QComboBox::activated, chip,
                     [=] { change([=](TableSettings &settings) { settings.chip = chip->chip(); }); });
    QObject::connect(flash, &QComboBox::activated, flash,
                     [=] { change([=](TableSettings &settings) { settings.flashSize = flash->flashSize(); }); });
    QObject::connect(offset, &QLineEdit::editingFinished, offset, [=] {
        offset->setModified(false);
        change([=](TableSettings &settings) {
            settings.tableOffset = requireNumber(offset->text(), offset->accessibleName());
        });
    });
    QObject::connect(&document, &Document::changed, toolBar, show);
    show();
}

} // namespace esparted::gui
