#include "app/gui/changes/changes_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/icons.h"
#include "model/support/tr.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace esparted::gui {

ChangesPanel::ChangesPanel(DeviceSession &session, PendingChanges &changes, BoardLink &link, QWidget *parent)
    : QStackedWidget(parent), m_session(session), m_changes(changes), m_hint(new HintPage), m_list(new QListWidget),
      m_drop(new QPushButton(iconOf(Glyph::Close), Tr::tr("Drop This Change")))
{
    m_list->setAccessibleName(Tr::tr("Changes"));
    m_list->setFrameShape(NoFrame);
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_drop->setEnabled(false);
    m_drop->setToolTip(Tr::tr("Changes of the layout are taken back with Undo."));
    auto *row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 4);
    row->addWidget(mutedLabel(Tr::tr("Nothing touches the board until you apply these.")), 1);
    row->addWidget(m_drop);
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(m_list, 1);
    column->addLayout(row);
    addWidget(m_hint);
    addWidget(page);
    setFocusTarget(this, m_list);

    m_list->addAction(m_drop->text(), QKeySequence::Delete, m_drop, &QPushButton::click)
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(m_list, &QListWidget::currentRowChanged, this, [this] { m_drop->setEnabled(currentChange() >= 0); });
    connect(m_drop, &QPushButton::clicked, this, [this] { m_changes.remove(currentChange()); });
    connect(&link, &BoardLink::changed, this, &ChangesPanel::follow);
    follow();
}

void ChangesPanel::setEvidence(const QStringList &sentences)
{
    m_evidence = sentences;
    follow();
}

qsizetype ChangesPanel::currentChange() const
{
    const QVariant index = m_list->currentItem() == nullptr ? QVariant() : m_list->currentItem()->data(Qt::UserRole);
    return index.isValid() ? index.toInt() : -1;
}

void ChangesPanel::follow()
{
    if (!m_changes.isTableOnly())
        m_evidence.clear();
    const QList<ChangeLine> lines = m_changes.lines();
    QStringList texts;
    for (const ChangeLine &line : lines)
        texts << sentences(line.sentence,
                           line.setAside.isEmpty() ? QString() : Tr::tr("Not applied: %1").arg(line.setAside));
    m_count = std::ranges::count(lines, QString(), &ChangeLine::setAside);
    m_hint->setHint(
        m_session.state() ? Tr::tr("Nothing is pending. Resize a partition, edit a file or install firmware, and it "
                                   "waits here for Apply.")
        : m_changes.hasWishes()
            ? Tr::tr("The pending changes wait for their board to be connected again.")
            : Tr::tr("Connect a board, or open a flash image, to see what this layout would change on it."));
    setCurrentIndex(lines.isEmpty() ? 0 : 1);
    if (std::exchange(m_shown, texts + m_evidence) != texts + m_evidence) {
        m_list->clear();
        for (qsizetype row = 0; row < lines.size(); ++row) {
            const QIcon icon = !lines[row].setAside.isEmpty()
                                   ? severityIcon(Severity::Warning, palette())
                                   : iconOf(lines[row].index < 0 ? Glyph::Resize : Glyph::Changes);
            (new QListWidgetItem(icon, texts[row], m_list))->setData(Qt::UserRole, lines[row].index);
        }
        for (const QString &sentence : std::as_const(m_evidence))
            new QListWidgetItem(severityIcon(Severity::Note, palette()), sentence, m_list);
    }
    emit changed();
}

} // namespace esparted::gui
