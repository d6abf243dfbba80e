#include "app/gui/sidebar/layout_card.h"

#include "app/gui/common/choice_boxes.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/prompts.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace esparted::gui {

LayoutCard::LayoutCard(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_heading(mutedLabel()), m_name(boldLabel()), m_source(mutedLabel()),
      m_environment(new QComboBox), m_profile(new QComboBox), m_chip(new ChipBox), m_flash(new FlashSizeBox),
      m_offset(new QLineEdit)
{
    m_environment->setAccessibleName(Tr::tr("Environment"));
    m_environment->setToolTip(m_environment->accessibleName());
    m_environment->setMaxVisibleItems(20);
    m_profile->addItems({"ESP-IDF", "Arduino"});
    m_profile->setAccessibleName(Tr::tr("Profile"));
    m_profile->setToolTip(Tr::tr("Arduino uploads to fixed addresses, so its layouts have more rules."));
    m_environment->setToolTip(Tr::tr("Environment"));
    m_offset->setAccessibleName(Tr::tr("Table offset"));
    // A long name must not widen the side bar.
    for (QWidget *widget : std::initializer_list<QWidget *>{m_name, m_source, m_environment, m_chip, m_flash, m_offset})
        widget->setMinimumWidth(1);

    auto *form = new QFormLayout;
    form->addRow(Tr::tr("Profile"), m_profile);
    form->addRow(Tr::tr("Chip"), m_chip);
    form->addRow(Tr::tr("Flash"), m_flash);
    form->addRow(Tr::tr("Table at"), m_offset);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (QWidget *widget : std::initializer_list<QWidget *>{m_heading, m_name, m_source, m_environment})
        column->addWidget(widget);
    column->addLayout(form);

    connect(m_environment, &QComboBox::activated, this,
            [this] { emit environmentChosen(m_environment->currentData().toString()); });
    connect(m_profile, &QComboBox::activated, this, [this](int index) {
        change([index](TableSettings &settings) { settings.profile = static_cast<Profile>(index); });
    });
    connect(m_chip, &QComboBox::activated, this,
            [this] { change([this](TableSettings &settings) { settings.chip = m_chip->chip(); }); });
    connect(m_flash, &QComboBox::activated, this,
            [this] { change([this](TableSettings &settings) { settings.flashSize = m_flash->flashSize(); }); });
    connect(m_offset, &QLineEdit::editingFinished, this, [this] {
        m_offset->setModified(false);
        change([this](TableSettings &settings) {
            settings.tableOffset = requireNumber(m_offset->text(), m_offset->accessibleName());
        });
    });
    connect(&document, &Document::changed, this, &LayoutCard::follow);
    connect(&document, &Document::fileChanged, this, &LayoutCard::follow);
    follow();
}

void LayoutCard::change(const std::function<void(TableSettings &)> &edit)
{
    Design design = m_document.design();
    try {
        edit(design.settings);
        m_document.change(Tr::tr("Change settings"), design);
    } catch (const Failure &failure) {
        emit refused(failure.message());
    }
    follow();
}

void LayoutCard::follow()
{
    const TableSettings &settings = m_document.design().settings;
    m_profile->setCurrentIndex(static_cast<int>(settings.profile));
    m_chip->setChip(settings.chip);
    m_flash->setFlashSize(settings.flashSize.value_or(4 * MB));
    if (!m_offset->isModified())
        m_offset->setText(hexText(settings.tableOffset));
    showSource();
}

void LayoutCard::showSource()
{
    const std::optional<Project> &project = m_document.project();
    const QString file = withBreaks(plainText(QFileInfo(m_document.path()).fileName()));
    m_heading->setText((project ? Tr::tr("Project") : Tr::tr("Layout")).toUpper());
    m_name->setText(project                    ? withBreaks(plainText(QFileInfo(project->folder).fileName()))
                    : m_document.isFromBoard() ? Tr::tr("From the board")
                    : file.isEmpty()           ? Tr::tr("Untitled")
                                               : file);
    m_name->setToolTip(plainToolTip(shownPath(project ? project->folder : m_document.path())));
    m_source->setText(project ? project->kind + ", " + (file.isEmpty() ? Tr::tr("built-in table") : file) : QString());
    m_source->setVisible(project.has_value());

    QStringList environments = project ? project->environments : QStringList();
    environments.removeIf([&](const QString &name) { return project->otherPlatforms.contains(name); });
    if (m_environment->property("names").toStringList() != environments) {
        m_environment->setProperty("names", environments);
        m_environment->clear();
        for (const QString &name : std::as_const(environments))
            m_environment->addItem(plainText(name), name);
    }
    m_environment->setCurrentIndex(project ? m_environment->findData(project->environment) : -1);
    m_environment->setVisible(!environments.isEmpty());
    setFocusTarget(this, environments.isEmpty() ? m_profile : m_environment);
}

} // namespace esparted::gui
