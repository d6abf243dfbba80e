#include "app/gui/commands/board_table.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QFileInfo>

namespace esparted::gui {

BoardTable::BoardTable(const Workspace &workspace, FileCommands &files)
    : QObject(workspace.window), m_workspace(workspace), m_document(workspace.document), m_files(files)
{
    // Queued, so that greet() and settle() see the editor as it was.
    connect(&workspace.session, &DeviceSession::stateChanged, this, &BoardTable::follow, Qt::QueuedConnection);
    connect(&workspace.session, &DeviceSession::busyChanged, this, &BoardTable::follow, Qt::QueuedConnection);
}

void BoardTable::follow()
{
    if (!m_workspace.isReady() || !isUnedited())
        return;
    const BoardState &state = *m_workspace.session.state();
    if (m_document.mirrors(state.info.table.partitions) || (!hasTable() && m_document.isBlank()))
        return;
    // Left in the editor, the board's former table would be applied with the next change.
    if (!m_workspace.changes.hasWishes() || (hasTable() && !state.unfinished))
        m_workspace.changes.keepThrough([this] { load(); });
}

bool BoardTable::hasTable() const
{
    const std::optional<BoardState> &state = m_workspace.session.state();
    return state && state->info.tableState == TableState::Ok;
}

bool BoardTable::isUnedited() const
{
    return m_document.isBlank() || (m_document.isFromBoard() && !m_document.isModified());
}

bool BoardTable::differs() const
{
    return hasTable() && (m_document.isBlank() || m_workspace.changes.queue().layout);
}

void BoardTable::load()
{
    const BoardInfo &info = m_workspace.session.state()->info;
    const QString selected =
        m_document.table().rows.value(m_document.table().indexOf(m_document.currentId())).partition.name;
    TableSettings settings = info.usableSettings();
    if (!hasTable()) {
        m_document.start({.settings = settings});
        return;
    }
    if (m_document.isFromBoard())
        settings.profile = m_document.design().settings.profile;
    const Partitions &entries = info.table.partitions;
    m_document.startFrom(entries, settings);
    m_workspace.views.map->resetZoom();
    if (const auto same = std::ranges::find(entries, selected, &Partition::name); same != entries.end())
        m_document.setCurrentId(same->id);
}

void BoardTable::tellOfLoad(const QList<Banner::Choice> &choices)
{
    const qint64 size = m_workspace.session.state()->info.flashSize;
    const qint64 used = m_document.design().settings.flashEnd();
    QString message = choices.isEmpty() ? QString() : Tr::tr("This is the table on the board.");
    if (used < size) {
        message =
            sentences(message, Tr::tr("The board has %1 of flash, but its bootloader is built for %2. To use the rest, "
                                      "choose the larger size at the left.")
                                   .arg(sizeForPeople(size), sizeForPeople(used)));
    }
    const QString renamed = m_document.renamedRowsNotice();
    if (!sentences(message, renamed).isEmpty())
        m_workspace.banner.say(renamed.isEmpty() ? Severity::Note : Severity::Warning, sentences(message, renamed),
                               choices);
}

void BoardTable::greet(bool wasOpened)
{
    const bool givesWay = isUnedited() || (wasOpened && !m_document.isModified() && hasTable());
    if (!givesWay || m_workspace.changes.hasWishes()) {
        if (differs() && !isUnedited() &&
            !m_document.wasLoadedFrom(m_workspace.session.state()->info.table.partitions)) {
            m_workspace.banner.say(Severity::Note,
                                   Tr::tr("The board has another table. Apply would give it the one that is open."),
                                   {{Tr::tr("Load the Board's Table"), [this] { loadOnRequest(); }}});
        }
        return;
    }
    // The layout that gives way may be the very one that the user came to apply.
    QList<Banner::Choice> choices;
    const std::optional<Project> &project = m_document.project();
    const QString path = project ? project->folder : m_document.path();
    if (!path.isEmpty() && differs()) {
        const QString file = m_document.path().isEmpty() ? path : m_document.path();
        choices.append({withoutMnemonic(Tr::tr("Use %1 Instead").arg(plainText(QFileInfo(file).fileName()))),
                        [this, file, environment = project ? project->environment : QString()] {
                            m_files.openTable(file, environment);
                        }});
    } else if (!m_document.isBlank() && m_workspace.changes.queue().layout) {
        choices.append({Tr::tr("Use the Previous Layout"), [this, design = m_document.design()] {
                            if (m_files.mayDiscard())
                                m_document.startUnsaved(design);
                        }});
    }
    load();
    if (hasTable())
        tellOfLoad(choices);
}

bool BoardTable::loadOnRequest()
{
    if (!m_files.mayDiscard() || !hasTable())
        return false;
    m_workspace.banner.hide();
    load();
    tellOfLoad({});
    return true;
}

void BoardTable::settle(const Partitions &planned)
{
    const bool wasRescued = m_workspace.changes.isTableOnly() && m_document.path().isEmpty();
    m_workspace.changes.discard();
    if (m_document.isFromBoard() || m_document.isBlank() || wasRescued)
        load();
    else
        m_document.rememberNames(planned);
    // The rows' ties to the board follow from the names.
    m_document.recheck();
}

} // namespace esparted::gui
