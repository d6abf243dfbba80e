#include "app/gui/commands/view_commands.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/theme.h"
#include "device/loader/stub.h"
#include "model/support/language.h"
#include "model/support/tr.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace esparted::gui {
namespace {

using Choices = QList<std::pair<QString, QString>>;

/// A menu of which one entry is ticked, and remembered under `key`.
void addChoices(QMenu *menu, const QString &key, const Choices &choices,
                const std::function<void(const QString &)> &use)
{
    auto *group = new QActionGroup(menu);
    for (const auto &choice : choices) {
        QAction *action = menu->addAction(choice.second, menu, [key, use, value = choice.first] {
            QSettings().setValue(key, value);
            use(value);
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toString() == choice.first);
        group->addAction(action);
    }
}

void addPlaces(const Workspace &workspace, QMenu *menu)
{
    Workbench &views = workspace.views;
    const QList<std::pair<QString, QWidget *>> places{
        {Tr::tr("Flash Map"), views.map},   {Tr::tr("Partitions"), views.grid}, {Tr::tr("Problems"), views.problems},
        {Tr::tr("CSV Text"), views.csv},    {Tr::tr("Changes"), views.pending}, {Tr::tr("Contents"), views.contents},
        {Tr::tr("Project"), views.project}, {Tr::tr("Console"), views.console}, {Tr::tr("Side Bar"), views.source}};
    for (int index = 0; index < places.size(); ++index) {
        QWidget *place = places[index].second;
        const auto isThere = [workspace, place] {
            const bool needsNoTable = place == workspace.views.contents || place == workspace.views.pending;
            return place == workspace.views.project
                       ? workspace.document.project() && workspace.hasLayout()
                       : workspace.hasLayout() || (needsNoTable && workspace.session.state());
        };
        workspace.rules.enableWhen(isThere, menu->addAction(places[index].first,
                                                            Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), &views,
                                                            [&views, place] { views.goTo(place); }));
    }
}

} // namespace

void addViewCommands(const Workspace &workspace, QMenu *menu, const std::function<void()> &languageChosen)
{
    FlashMap *map = workspace.views.map;
    QAction *trueScale = menu->addAction(Tr::tr("&True Scale"), Qt::CTRL | Qt::Key_T);
    trueScale->setToolTip(Tr::tr("Draws partitions in proportion to their size. The wheel zooms."));
    trueScale->setCheckable(true);
    QObject::connect(trueScale, &QAction::toggled, map, [map](bool on) {
        map->setTrueScale(on);
        QSettings().setValue("trueScale", on);
    });
    trueScale->setChecked(QSettings().value("trueScale").toBool());

    const auto zoom = [map, &document = workspace.document](double factor) {
        const int row = document.table().indexOf(document.currentId());
        const Range focus = document.table().rows.value(row).partition.range();
        map->zoom(factor, row < 0 ? map->width() / 2.0 : map->xOf(focus.offset + focus.size / 2));
    };
    menu->addAction(Tr::tr("Zoom &In"), map, [zoom] { zoom(2); })
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(Tr::tr("Zoom &Out"), QKeySequence::ZoomOut, map, [zoom] { zoom(0.5); });
    menu->addAction(Tr::tr("Show &All"), Qt::CTRL | Qt::Key_0, map, &MapView::resetZoom);
    menu->addSeparator();

    addChoices(menu->addMenu(Tr::tr("T&heme")), "theme",
               {{"", Tr::tr("System")}, {"light", Tr::tr("Light")}, {"dark", Tr::tr("Dark")}}, useTheme);
    Choices languages{{"", Tr::tr("System")}};
    for (const Language &language : availableLanguages())
        languages.append({language.code, language.nativeName});
    QMenu *languageMenu = menu->addMenu(Tr::tr("&Language"));
    addChoices(languageMenu, "language", languages, [languageChosen](const QString &code) {
        useLanguage(code);
        languageChosen();
    });
    // The window is built anew for a language, which would end a QEMU that it started.
    QObject::connect(menu, &QMenu::aboutToShow, languageMenu, [languageMenu, &session = workspace.session] {
        languageMenu->setEnabled(!session.isBusy() && (!session.state() || session.state()->info.flash.isImageFile));
    });
    menu->addSeparator();
    addPlaces(workspace, menu);
}

void addHelpCommands(QWidget *window, QMenu *menu)
{
    menu->addAction(Tr::tr("&Using the Map"), QKeySequence::HelpContents, window, [window] {
        QMessageBox::information(
            window, Tr::tr("Using the Map"),
            Tr::tr("Drag just inside a partition's end to resize it and push later ones along. Drag the "
                   "border between two to trade space. Drag the body to move or reorder. Escape cancels, "
                   "and Shift gives 4 KB steps. Double-click free space to add a partition.") +
                "\n\n" +
                Tr::tr("Up and Down select. Left and Right resize; with Shift they move the start, with "
                       "Alt the shared border, with Ctrl the partition."));
    });
    QAction *about = menu->addAction(Tr::tr("&About ESParted"), window, [window] {
        QMessageBox box(QMessageBox::NoIcon, "ESParted", "ESParted " ESPARTED_VERSION, QMessageBox::Close, window);
        box.setIconPixmap(applicationIcon().pixmap(64));
        box.setInformativeText(
            Tr::tr("A partition editor for ESP32-family chips. Free software under the GNU GPL, version 3 or "
                   "later. It uses Qt, QCustomPlot, Material Icons and Espressif's flasher stub. Its translations are "
                   "model-translated."));
        if (const QString licence = stubLicence(); !licence.isEmpty())
            box.setDetailedText(Tr::tr("The licence of Espressif's flasher stub:") + "\n\n" + licence.trimmed());
        box.exec();
    });
    about->setMenuRole(QAction::AboutRole);
}

} // namespace esparted::gui
