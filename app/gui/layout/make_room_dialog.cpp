#include "app/gui/layout/make_room_dialog.h"

#include "app/gui/common/prompts.h"
#include "model/image/built_binary.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/layout/app_room.h"
#include "model/table/size_text.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace esparted::gui {

MakeRoomDialog::MakeRoomDialog(Document &document, const QHash<int, qint64> &leastSizes, qint64 suggestedAppSize,
                               QWidget *parent)
    : ProposalDialog(document, leastSizes, parent), m_size(new QLineEdit), m_reading(new QLabel),
      m_wantsHeadroom(new QCheckBox(Tr::tr("Leave a fifth more for it to &grow")))
{
    setWindowTitle(Tr::tr("Make Room for an App"));
    m_size->setPlaceholderText(Tr::tr("Type a size such as 1.5M, or paste the build's error message"));
    m_reading->setObjectName("reading");
    m_reading->setMinimumWidth(fontMetrics().horizontalAdvance("= 10000 KB"));
    m_wantsHeadroom->setChecked(true);
    auto *choose = new QPushButton(Tr::tr("Choose &App…"));

    auto *label = new QLabel(Tr::tr("App &size"));
    label->setBuddy(m_size);
    auto *sizeRow = new QHBoxLayout;
    sizeRow->addWidget(m_size, 1);
    sizeRow->addWidget(m_reading);
    sizeRow->addWidget(choose);
    form()->addRow(label, sizeRow);
    form()->addRow(QString(), m_wantsHeadroom);
    if (const qsizetype slotCount = slotsForApp(presentLayout()).size(); slotCount > 1)
        addSlotChoice(slotCount);

    if (suggestedAppSize > 0)
        fillIn(suggestedAppSize);
    connect(m_size, &QLineEdit::textChanged, this, &MakeRoomDialog::refresh);
    connect(m_wantsHeadroom, &QCheckBox::toggled, this, &MakeRoomDialog::refresh);
    connect(choose, &QPushButton::clicked, this, &MakeRoomDialog::chooseApp);
    finishForm(0);
    m_size->setFocus();
}

void MakeRoomDialog::addSlotChoice(qsizetype slotCount)
{
    auto *allSlots = new QRadioButton(Tr::tr("&Keep %1, for OTA updates").arg(slotCount));
    m_oneSlot = new QRadioButton(Tr::tr("Only o&ne, without OTA updates"));
    allSlots->setChecked(true);
    auto *row = new QHBoxLayout;
    row->addWidget(allSlots);
    row->addWidget(m_oneSlot, 1);
    form()->addRow(Tr::tr("App slots"), row);
    connect(m_oneSlot, &QRadioButton::toggled, this, &MakeRoomDialog::refresh);
}

void MakeRoomDialog::fillIn(qint64 appSize)
{
    m_size->setText(QString::number(appSize) + " B");
    m_size->selectAll();
}

void MakeRoomDialog::chooseApp()
{
    const QString path = askOpenPath(this, Tr::tr("Choose the App"), imageFilter());
    if (path.isEmpty())
        return;
    attempt(this, [&] {
        const BinaryFile file = readAppFile(path);
        if (!file.isApp()) {
            throw Failure(Failure::Invalid, Tr::tr("%1 is a bootloader, not an app.").arg(shownPath(path)),
                          Tr::tr("Choose the app's file, or a merged image."));
        }
        fillIn(file.built.size);
    });
    m_size->setFocus();
}

std::optional<Proposal> MakeRoomDialog::propose(const Layout &present)
{
    const QString text = m_size->text().trimmed();
    const std::optional<qint64> reported = appSizeInBuildOutput(text);
    const SizeContext context{slotsForApp(present).value(0).size, present.settings.flashSize};
    m_appSize = qMax<qint64>(0, reported ? *reported : typedSize(text, context).value_or(0));
    m_reading->setText(m_appSize > 0 ? "= " + sizeInKilobytes(alignUp(m_appSize, KB)) : QString());
    if (text.isEmpty())
        return std::nullopt;
    if (m_appSize == 0) {
        throw Failure(Failure::Invalid, Tr::tr("This names no app size."),
                      Tr::tr("Type one such as 1.5M, or paste a line such as \"Sketch uses 1534210 bytes\"."));
    }
    return proposeRoom(present,
                       {m_appSize, m_wantsHeadroom->isChecked(), m_oneSlot != nullptr && m_oneSlot->isChecked()});
}

QString MakeRoomDialog::undoLabel() const
{
    return Tr::tr("Make room for the app");
}

std::optional<qint64> MakeRoomDialog::usedBytes(const Partition &partition) const
{
    const bool takesApp = m_appSize > 0 && slotsForApp(presentLayout()).contains(partition);
    return takesApp ? m_appSize : ProposalDialog::usedBytes(partition);
}

} // namespace esparted::gui
