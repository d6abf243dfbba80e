#include "app/gui/layout/resize_dialog.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"
#include "model/table/layout/resizing.h"
#include "model/table/numbers.h"
#include "model/table/size_text.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

#include <algorithm>

namespace esparted::gui {
namespace {

/// The limits, and between them the steps that the map's keys take.
QList<qint64> sliderStops(const SizeLimits &limits, bool isApp)
{
    QList<qint64> stops;
    for (qint64 size = limits.least; size < limits.most;) {
        stops << size;
        const qint64 step = isApp || size >= 4 * appAlignment ? appAlignment : sectorSize;
        size = alignDown(size, step) + step;
    }
    return stops << limits.most;
}

} // namespace

ResizeDialog::ResizeDialog(Document &document, int rowId, const QHash<int, qint64> &leastSizes, QWidget *parent)
    : ProposalDialog(document, leastSizes, parent),
      m_row(document.table().rows.value(document.table().indexOf(rowId)).partition),
      m_size(new QLineEdit(sizeInKilobytes(m_row.size))), m_reading(new QLabel), m_slider(new QSlider(Qt::Horizontal)),
      m_least(new QLabel), m_most(new QLabel),
      m_keepsSlotsEqual(new QCheckBox(Tr::tr("Keep the OTA slots &equal"), this))
{
    setWindowTitle(Tr::tr("Resize '%1'").arg(plainTitle(m_row.name)));
    if (m_row.size % KB != 0)
        m_size->setText(hexText(m_row.size));
    m_size->setPlaceholderText("1.5M, 1536K, 0x180000");
    m_size->setFixedWidth(12 * fontMetrics().height());
    m_slider->setAccessibleName(Tr::tr("Size"));
    m_slider->setPageStep(4);
    m_reading->setObjectName("reading");
    m_least->setObjectName("least");
    m_most->setObjectName("most");

    auto *label = new QLabel(Tr::tr("New &size"));
    label->setBuddy(m_size);
    auto *sizeRow = new QHBoxLayout;
    sizeRow->addWidget(m_size);
    sizeRow->addWidget(m_reading, 1);
    sizeRow->addWidget(m_keepsSlotsEqual);
    form()->addRow(label, sizeRow);
    auto *sliderRow = new QHBoxLayout;
    sliderRow->addWidget(m_least);
    sliderRow->addWidget(m_slider, 1);
    sliderRow->addWidget(m_most);
    form()->addRow(sliderRow);
    setTabOrder(m_size, m_keepsSlotsEqual);
    setTabOrder(m_keepsSlotsEqual, m_slider);

    Partitions others = presentLayout().partitions;
    others.removeIf(
        [&](const Partition &other) { return !m_row.isOtaSlot() || !other.isOtaSlot() || other.id == rowId; });
    m_keepsSlotsEqual->setHidden(others.isEmpty());
    m_keepsSlotsEqual->setChecked(document.linkedSlots() ||
                                  std::ranges::count(others, m_row.size, &Partition::size) == others.size());

    connect(m_size, &QLineEdit::textChanged, this, &ResizeDialog::refresh);
    connect(m_keepsSlotsEqual, &QCheckBox::toggled, this, &ResizeDialog::refresh);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int stop) { m_size->setText(sizeInKilobytes(m_stops.value(stop))); });
    m_slider->setEnabled(false);
    finishForm(rowId);
    m_size->setFocus();
    m_size->selectAll();
}

void ResizeDialog::showLimits(const Layout &present)
{
    const SizeLimits limits = sizeLimits(present, m_row.id);
    m_least->setText(Tr::tr("Smallest: %1").arg(sizeInKilobytes(limits.least)));
    m_most->setText(Tr::tr("Largest: %1").arg(sizeInKilobytes(limits.most)));
    m_stops = sliderStops(limits, m_row.isApp());
    m_slider->setMaximum(static_cast<int>(m_stops.size()) - 1);
    m_slider->setEnabled(m_stops.size() > 1);
}

std::optional<Proposal> ResizeDialog::propose(const Layout &present)
{
    Layout linked = present;
    linked.linkedSlots = m_keepsSlotsEqual->isChecked();
    const QSignalBlocker blocker(m_slider);
    m_reading->clear();
    showLimits(linked);

    const QString text = m_size->text().trimmed();
    if (text.isEmpty())
        return std::nullopt;
    const std::optional<qint64> typed = typedSize(text, {m_row.size, present.settings.flashSize});
    if (!typed)
        throw Failure(Failure::Invalid, whyNotANumber(text));
    const qint64 size = legalSize(present, m_row, *typed);
    m_reading->setText(QString("= %1 (%2)").arg(sizeInKilobytes(size), hexText(size)));
    m_slider->setValue(static_cast<int>(std::ranges::lower_bound(m_stops, size) - m_stops.begin()));
    return proposeSize(linked, m_row.id, size);
}

QString ResizeDialog::undoLabel() const
{
    return Tr::tr("Resize '%1'").arg(plainText(m_row.name));
}

} // namespace esparted::gui
