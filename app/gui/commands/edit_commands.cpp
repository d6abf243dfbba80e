#include "app/gui/commands/edit_commands.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/icons.h"
#include "app/gui/layout/make_room_dialog.h"
#include "app/gui/layout/resize_dialog.h"
#include "app/gui/sidebar/settings_dialog.h"
#include "model/editor/row_editing.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/layout/layout_commands.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace esparted::gui {

EditCommands::EditCommands(const Workspace &workspace, QMenu *editMenu, QMenu *layoutMenu, QToolBar *toolBar)
    : QObject(workspace.window), m_workspace(workspace), m_document(workspace.document)
{
    workspace.views.grid->setContextMenuPolicy(Qt::ActionsContextMenu);
    workspace.views.map->setContextMenuPolicy(Qt::ActionsContextMenu);
    addHistory(editMenu, toolBar);
    addRowCommands(editMenu, layoutMenu, toolBar);
    addLayoutCommands(layoutMenu);
}

void EditCommands::perform(const std::function<void()> &command)
{
    m_workspace.views.finishEditing();
    try {
        command();
    } catch (const Failure &failure) {
        m_workspace.banner.say(Severity::Warning, failure.message());
    }
}

void EditCommands::tellWhoGaveWay(const std::function<void()> &command)
{
    const Partitions before = m_document.table().partitions();
    command();
    const QString notice = shrinkNotice(before, m_document.table().partitions());
    if (notice.isEmpty())
        return;
    m_workspace.banner.say(Severity::Warning, notice);
    // It tells of this one step, so it goes with the next or with an undo.
    Banner *banner = &m_workspace.banner;
    connect(
        m_document.undoStack(), &QUndoStack::indexChanged, banner,
        [banner, notice] {
            if (banner->message() == notice)
                banner->hide();
        },
        Qt::SingleShotConnection);
}

void EditCommands::addHistory(QMenu *menu, QToolBar *toolBar)
{
    QAction *undo = m_document.undoStack()->createUndoAction(this, Tr::tr("&Undo"));
    QAction *redo = m_document.undoStack()->createRedoAction(this, Tr::tr("&Redo"));
    undo->setIcon(iconOf(Glyph::Undo));
    redo->setIcon(iconOf(Glyph::Redo));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setIconText(Tr::tr("Undo"));
    redo->setIconText(Tr::tr("Redo"));
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addSeparator();
    menu->addActions({undo, redo});
    menu->addSeparator();
}

QAction *EditCommands::rowAction(QMenu *menu, const QString &text, const QKeySequence &keys,
                                 const std::function<void()> &command)
{
    QAction *action = menu->addAction(text, keys, this, [this, command] { perform(command); });
    action->setShortcutContext(Qt::WidgetShortcut);
    m_workspace.views.grid->addAction(action);
    m_workspace.views.map->addAction(action);
    return action;
}

void EditCommands::addRowCommands(QMenu *menu, QMenu *layoutMenu, QToolBar *toolBar)
{
    QMenu *add = menu->addMenu(iconOf(Glyph::Add), Tr::tr("&Add"));
    m_workspace.rules.enableWhen([this] { return m_workspace.hasLayout(); }, add->menuAction());
    connect(add, &QMenu::aboutToShow, this, [this, add] {
        add->clear();
        for (const PartitionTemplate &choice : partitionTemplates(m_document.table()))
            add->addAction(swatchIcon(choice.partition), choice.title, this, [this, choice] {
                perform([&] { tellWhoGaveWay([&] { addPartition(m_document, choice.partition); }); });
            });
    });
    toolBar->addAction(add->menuAction());
    auto *addButton = static_cast<QToolButton *>(toolBar->widgetForAction(add->menuAction()));
    addButton->setPopupMode(QToolButton::InstantPopup);
    m_workspace.views.grid->addAction(add->menuAction());
    m_workspace.views.map->addAction(add->menuAction());
    m_workspace.views.grid->parentWidget()->addAction(Tr::tr("Add partition"), Qt::Key_Insert, addButton,
                                                      &QToolButton::showMenu);

    const auto ids = [this] { return m_workspace.views.grid->selectedIds(); };
    const auto copy = [=, this] { QGuiApplication::clipboard()->setText(copiedRows(m_document, ids())); };
    const auto move = [this](int steps) {
        m_document.changeLayout(Tr::tr("Reorder"), reordered(m_document.layout(), m_document.currentId(), steps));
    };
    const QList<QAction *> needRow{
        rowAction(menu, Tr::tr("Re&move"), QKeySequence::Delete, [=, this] { removeRows(m_document, ids()); }),
        rowAction(menu, Tr::tr("Dupl&icate"), Qt::CTRL | Qt::Key_D,
                  [=, this] { tellWhoGaveWay([&] { duplicateRows(m_document, ids()); }); }),
        rowAction(menu, Tr::tr("Move U&p"), Qt::CTRL | Qt::Key_Up, [=] { move(-1); }),
        rowAction(menu, Tr::tr("Move &Down"), Qt::CTRL | Qt::Key_Down, [=] { move(1); }),
        rowAction(menu, Tr::tr("Cu&t"), QKeySequence::Cut,
                  [=, this] {
                      copy();
                      removeRows(m_document, ids());
                  }),
        rowAction(menu, Tr::tr("&Copy"), QKeySequence::Copy, copy),
    };
    rowAction(menu, Tr::tr("Pa&ste"), QKeySequence::Paste,
              [this] { tellWhoGaveWay([this] { pasteRows(m_document, QGuiApplication::clipboard()->text()); }); });
    needRow.first()->setIcon(iconOf(Glyph::Remove));
    addSizeCommands(layoutMenu, toolBar);
    toolBar->addAction(needRow.first());
    for (QAction *action : needRow)
        m_workspace.rules.enableWhen([this] { return m_document.currentId() != 0 && m_workspace.hasLayout(); }, action);
    menu->addSeparator();
    menu->addAction(Tr::tr("Apply the Next &Fix"), Qt::CTRL | Qt::Key_Period, m_workspace.views.problems,
                    &ProblemsPanel::applyFix);
}

void EditCommands::addSizeCommands(QMenu *menu, QToolBar *toolBar)
{
    QAction *resize = menu->addAction(iconOf(Glyph::Resize), Tr::tr("Resi&ze…"), Qt::CTRL | Qt::Key_R, this, [this] {
        m_workspace.views.finishEditing();
        ResizeDialog(m_document, m_document.currentId(), m_workspace.link.leastSizes(), m_workspace.window).exec();
    });
    resize->setToolTip(Tr::tr("Gives the selected partition a size that you type."));
    QAction *room =
        menu->addAction(iconOf(Glyph::MakeRoom), Tr::tr("&Make Room for an App…"), Qt::CTRL | Qt::Key_M, this, [this] {
            m_workspace.views.finishEditing();
            const qint64 built = m_document.design().settings.app.value_or(BuiltBinary()).size;
            MakeRoomDialog(m_document, m_workspace.link.leastSizes(), built, m_workspace.window).exec();
        });
    room->setIconText(Tr::tr("Make Room"));
    room->setToolTip(Tr::tr("For a sketch or an app that is too big: grows the app slots until it fits."));
    m_workspace.rules.enableWhen([this] { return m_document.currentId() != 0 && m_workspace.hasLayout(); }, resize);
    m_workspace.rules.enableWhen([this] { return !m_document.table().rows.isEmpty() && m_workspace.hasLayout(); },
                                 room);
    toolBar->addActions({resize, room});
    m_workspace.views.grid->insertAction(m_workspace.views.grid->actions().value(1), resize);
    m_workspace.views.map->insertAction(m_workspace.views.map->actions().value(1), resize);
    menu->addSeparator();
}

QAction *EditCommands::layoutAction(QMenu *menu, const QString &text,
                                    const std::function<Layout(const Layout &)> &command)
{
    QAction *action = menu->addAction(text);
    connect(action, &QAction::triggered, this, [this, action, command] {
        perform([&] {
            tellWhoGaveWay([&] { m_document.changeLayout(action->iconText(), command(m_document.layout())); });
        });
    });
    return m_workspace.rules.enableWhen([this] { return m_workspace.hasLayout(); }, action);
}

void EditCommands::addLayoutCommands(QMenu *menu)
{
    QAction *fill = layoutAction(menu, Tr::tr("&Fill the Free Space"),
                                 [this](const Layout &layout) { return filled(layout, m_document.currentId()); });
    fill->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    fill->setStatusTip(Tr::tr("Gives all free space to the selected partition, or else to the file system."));
    m_workspace.views.map->addAction(fill);
    m_workspace.views.grid->addAction(fill);
    layoutAction(menu, Tr::tr("Close &Gaps"), withoutGaps);
    layoutAction(menu, Tr::tr("&Reflow"), reflowed)
        ->setStatusTip(Tr::tr("Pushes partitions along until none overlaps another or the table."));
    QMenu *fit = menu->addMenu(Tr::tr("Fi&t to Flash Size"));
    for (qint64 size = MB; size <= 128 * MB; size *= 2)
        layoutAction(fit, sizeForPeople(size), [size](const Layout &layout) { return fitted(layout, size); });

    menu->addSeparator();
    layoutAction(menu, Tr::tr("Make OTA Slots &Equal"), withEqualSlots);
    QAction *link = menu->addAction(Tr::tr("&Link OTA Slots While Dragging"));
    link->setCheckable(true);
    link->setChecked(m_document.linkedSlots());
    connect(link, &QAction::toggled, &m_document, &Document::setLinkedSlots);
    m_workspace.views.map->addAction(link);

    menu->addSeparator();
    const auto textAction = [&](const QString &text, Design (*command)(Design)) {
        QAction *action = menu->addAction(text);
        connect(action, &QAction::triggered, this,
                [=, this] { perform([&] { m_document.change(action->iconText(), command(m_document.design())); }); });
        return m_workspace.rules.enableWhen([this] { return m_workspace.hasLayout(); }, action);
    };
    textAction(Tr::tr("&Pin Offsets"), withPinnedOffsets)
        ->setStatusTip(Tr::tr("Writes every offset out, so that all toolchains agree on them."));
    textAction(Tr::tr("&Unpin Offsets"), withUnpinnedOffsets);
    menu->addSeparator();
    QAction *settings =
        menu->addAction(iconOf(Glyph::Settings), Tr::tr("Table &Settings…"), Qt::CTRL | Qt::Key_Comma, this, [this] {
            SettingsDialog dialog(m_document.design().settings, m_workspace.window);
            if (dialog.exec() == QDialog::Accepted)
                m_document.change(Tr::tr("Change settings"), {m_document.design().text, dialog.settings()});
        });
    m_workspace.rules.enableWhen([this] { return m_workspace.hasLayout(); }, settings);
}

} // namespace esparted::gui
