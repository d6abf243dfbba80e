#include "app/gui/layout/proposal_dialog.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/map/map_view.h"
#include "model/support/tr.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace esparted::gui {

ProposalDialog::ProposalDialog(Document &document, const QHash<int, qint64> &leastSizes, QWidget *parent)
    : QDialog(parent), m_document(document), m_leastSizes(leastSizes), m_form(new QFormLayout), m_map(new MapView),
      m_effects(plainLabel()), m_alarmIcon(new QLabel), m_alarm(plainLabel())
{
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_effects->setObjectName("effects");
    m_alarm->setObjectName("alarm");
    auto *alarmRow = new QHBoxLayout;
    alarmRow->addWidget(m_alarmIcon, 0, Qt::AlignTop);
    alarmRow->addWidget(m_alarm, 1);
    m_effects->setAlignment(Qt::AlignTop);

    auto *column = new QVBoxLayout(this);
    column->addLayout(m_form);
    column->addWidget(m_map, 1);
    column->addLayout(alarmRow);
    column->addWidget(m_effects);
    column->addStrut(56 * fontMetrics().height());
    // The upper band is narrower here than in the window, so more of its names stand upright.
    m_map->setMinimumHeight(16 * fontMetrics().height());
}

void ProposalDialog::finishForm(int selectedId)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout()->addWidget(buttons);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ProposalDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ProposalDialog::reject);
    // The file may be reloaded while this is open.
    connect(&m_document, &Document::changed, this, &ProposalDialog::refresh);
    m_map->setHighlights({.selectedId = selectedId});
    refresh();
}

Layout ProposalDialog::presentLayout() const
{
    Layout present = visibleLayoutOf(m_document.table());
    present.floors = m_document.floors();
    return withLeastSizes(present, m_leastSizes);
}

std::optional<qint64> ProposalDialog::usedBytes(const Partition &partition) const
{
    return m_document.usedBytes(partition);
}

void ProposalDialog::refresh()
{
    m_proposal.reset();
    try {
        m_proposal = propose(withLeastSizes(m_document.layout(), m_leastSizes));
        const Proposal told = m_proposal.value_or(Proposal());
        say(told.effects, Severity::Warning, told.warning);
    } catch (const Failure &failure) {
        say({}, Severity::Error, failure.message());
    }
    const Layout present = presentLayout();
    showMap(present, m_proposal ? m_proposal->layout : present);
    m_ok->setEnabled(m_proposal.has_value());
}

void ProposalDialog::showMap(const Layout &present, const Layout &proposed)
{
    BoardPicture now{present};
    for (const Partition &partition : present.partitions) {
        now.origins.insert(partition.id, partition.id);
        if (const std::optional<qint64> used = usedBytes(partition))
            now.usedBytes.insert(partition.id, *used);
    }
    MapScene scene = sceneOf(proposed, now.usedBytes, {}, now);
    scene.board->caption = Tr::tr("Before");
    scene.layout.caption = Tr::tr("After");
    m_map->setScene(scene);
}

void ProposalDialog::say(const QString &effects, Severity severity, const QString &alarm)
{
    m_effects->setText(effects);
    m_alarm->setText(alarm);
    m_alarmIcon->setPixmap(
        severityIcon(severity, palette()).pixmap(QSize(1, 1) * fontMetrics().height(), devicePixelRatio()));
    m_alarm->setVisible(!alarm.isEmpty());
    m_alarmIcon->setVisible(!alarm.isEmpty());
    m_effects->setMinimumHeight(0);
    // Room for the usual sentences, so that the map holds still during typing.
    const int usual = 5 * fontMetrics().height();
    const int textWidth = qMax(width(), layout()->minimumSize().width()) - 4 * fontMetrics().height();
    const int taken = alarm.isEmpty() ? 0 : m_alarm->heightForWidth(textWidth) + layout()->spacing();
    m_effects->setMinimumHeight(qMax(usual - taken, m_effects->heightForWidth(textWidth)));
    // A window does not grow by itself for text that wraps.
    if (const int needed = layout()->totalHeightForWidth(width()); isVisible() && needed > height())
        resize(width(), needed);
}

void ProposalDialog::accept()
{
    if (!m_proposal)
        return;
    disconnect(&m_document, nullptr, this, nullptr);
    m_document.changeLayout(undoLabel(), m_proposal->layout);
    QDialog::accept();
}

} // namespace esparted::gui
