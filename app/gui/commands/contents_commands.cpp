#include "app/gui/commands/contents_commands.h"

#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "device/board/backup.h"
#include "device/plan/matching.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>

namespace esparted::gui {

ContentsCommands::ContentsCommands(const Workspace &workspace, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace)
{
    addFormatCommands(menu);
    menu->addSeparator();
    addWholeCommands(menu);

    ContentsPanel *panel = workspace.views.contents;
    // SPIFFS is what most people have, and what they are told to leave.
    auto *toLittleFs = new QPushButton(iconOf(Glyph::Convert), Tr::tr("Convert to LittleFS"));
    auto *all = new QPushButton(Tr::tr("Partition"));
    all->setMenu(menu);
    panel->addControl(toLittleFs);
    panel->addControl(all);
    const auto follow = [this, toLittleFs, all] {
        toLittleFs->setVisible(presentFormat() != nullptr && presentFormat()->id() == "spiffs");
        all->setVisible(place().has_value());
    };
    follow();
    connect(panel, &ContentsPanel::shown, this, follow);
    connect(toLittleFs, &QPushButton::clicked, this, [this] { format(formats().first(), true); });
    connect(panel, &ContentsPanel::formatWanted, this, [this](const QPoint &at) { m_empty->popup(at); });
}

QList<ContentsCommands::Format> ContentsCommands::formats()
{
    return {{"littlefs", "LittleFS"},
            {"spiffs", "SPIFFS"},
            {"fat", "FAT"},
            {"fat", Tr::tr("FAT without wear levelling"), false},
            {"nvs", "NVS"}};
}

const ContentFormat *ContentsCommands::presentFormat() const
{
    if (!m_workspace.session.state() || !takesFormat())
        return nullptr;
    if (const auto listing = m_workspace.changes.listing(*place()))
        return listing->format;
    // Unread contents are known by their first bytes, unless a pending change makes them something else.
    if (m_workspace.changes.isEdited(*place()))
        return nullptr;
    const QString name = m_workspace.session.state()->usage.value(place()->partition.id).format;
    const auto found = std::ranges::find(contentFormats(), name, &ContentFormat::name);
    return found == contentFormats().end() ? nullptr : *found;
}

bool ContentsCommands::takesFormat() const
{
    return place() && (mayHoldFiles(place()->partition) || place()->partition.isData(subtype::nvs));
}

void ContentsCommands::addFormatCommands(QMenu *menu)
{
    ActionRules &rules = m_workspace.rules;
    QMenu *convert = menu->addMenu(iconOf(Glyph::Convert), Tr::tr("&Convert, with Its Files, to"));
    m_empty = menu->addMenu(Tr::tr("&Format as an Empty"));
    rules.enableWhen([this] { return presentFormat() != nullptr && !presentFormat()->holdsKeys(); },
                     convert->menuAction());
    rules.enableWhen([this] { return takesFormat(); }, m_empty->menuAction());
    for (const Format &each : formats()) {
        m_empty->addAction(each.title, this, [this, each] { format(each, false); });
        if (!contentFormatWithId(each.id).holdsKeys())
            convert->addAction(each.title, this, [this, each] { format(each, true); });
    }
}

void ContentsCommands::addWholeCommands(QMenu *menu)
{
    ActionRules &rules = m_workspace.rules;
    const auto isOnBoard = [this] { return place() && place()->newRowId == 0; };
    const auto isInFlash = [this] { return place() && m_workspace.hasLayout(); };
    rules.enableWhen([=, this] { return isInFlash() && place()->partition.isApp(); },
                     menu->addAction(Tr::tr("&Boot This App"), this, [this] {
                         queue(BootSlotWish{place()->partition.name}, Tr::tr("Boot it next."));
                     }));
    rules.enableWhen([=, this] { return isOnBoard() && m_workspace.isReady(); },
                     menu->addAction(Tr::tr("&Save to a File…"), this, &ContentsCommands::save));
    rules.enableWhen(isInFlash, menu->addAction(Tr::tr("&Write from a File…"), this, &ContentsCommands::writeFromFile));
    rules.enableWhen([=] { return isOnBoard() && isInFlash(); }, menu->addAction(Tr::tr("&Erase"), this, [this] {
        queue(PartitionWish{place()->partition}, Tr::tr("Erase all that it holds."));
    }));
}

void ContentsCommands::queue(const Wish &wish, const QString &sentence)
{
    m_workspace.queue({wish, Tr::tr("%1: %2").arg(m_workspace.views.contents->subject(), sentence), place()->newRowId});
}

void ContentsCommands::format(const Format &wanted, bool keepsFiles)
{
    if (place()) {
        queue(FormatWish{place()->partition, wanted.id, {.wearLevelling = wanted.wearLevelling}, keepsFiles},
              (keepsFiles ? Tr::tr("Convert it to %1, with its files.") : Tr::tr("Format it as an empty %1."))
                  .arg(wanted.title));
    }
}

void ContentsCommands::save()
{
    static const QRegularExpression unsafe("[^\\w-]");
    const Partition partition = place()->partition;
    const QString path = askSavePath(m_workspace.window, Tr::tr("Save the Partition"), imageFilter(),
                                     QString(partition.name).replace(unsafe, "_") + ".bin");
    if (path.isEmpty())
        return;
    m_workspace.session.run(DeviceSession::Effect::Reads, [this, partition, path](Board &board) {
        saveFromBoard(board, path, board.read(partition.range()), Access::OwnerOnly);
        return [this, path] {
            m_workspace.banner.say(Severity::Note, Tr::tr("Read and verified: %1").arg(shownPath(path)));
        };
    });
}

void ContentsCommands::writeFromFile()
{
    const QString path = askOpenPath(m_workspace.window, Tr::tr("Write the Partition from a File"), imageFilter());
    if (path.isEmpty() || !place())
        return;
    attempt(m_workspace.window, [&] {
        queue(PartitionWish{place()->partition, readFile(path, maxFlashImageBytes)},
              Tr::tr("Replace all that it holds with %1.").arg(plainText(QFileInfo(path).fileName())));
    });
}

} // namespace esparted::gui
