#include "app/gui/contents/contents_panel.h"

#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/prompts.h"
#include "app/gui/contents/app_view.h"
#include "app/gui/contents/file_browser.h"
#include "app/gui/contents/key_browser.h"
#include "app/gui/device/board_words.h"
#include "app/gui/device/progress_row.h"
#include "device/board/app_names.h"
#include "device/plan/matching.h"
#include "model/support/tr.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QStackedWidget>

namespace esparted::gui {
namespace {

QString purposeOf(const Partition &partition)
{
    if (partition.isOtaSlot())
        return Tr::tr("A slot for over-the-air updates. One slot runs while another takes the update.");
    if (partition.isApp())
        return Tr::tr("An app. Drop a built .bin on the window to see whether it fits.");
    if (partition.isFileSystem())
        return Tr::tr("A file system, such as LittleFS, SPIFFS or FAT.");
    if (partition.isData(subtype::nvs))
        return Tr::tr("Settings as keys and values, such as Wi-Fi passwords.");
    if (partition.isData(subtype::otadata))
        return Tr::tr("Records which OTA slot boots. It is always 8 KB.");
    if (partition.isData(subtype::phy))
        return Tr::tr("Radio settings, for firmware that does not have them built in.");
    if (partition.isData(subtype::coredump))
        return Tr::tr("Holds the state of the last crash.");
    return {};
}

} // namespace

ContentsPanel::ContentsPanel(Document &document, DeviceSession &session, PendingChanges &changes, BoardLink &link,
                             QWidget *parent)
    : QWidget(parent), m_document(document), m_session(session), m_changes(changes), m_link(link),
      m_header(new QHBoxLayout), m_title(boldLabel()), m_description(mutedLabel()), m_pages(new QStackedWidget),
      m_hint(new HintPage)
{
    m_title->setWordWrap(false);
    m_header->addWidget(m_title);
    m_header->addWidget(m_description, 1);
    m_pages->addWidget(m_hint);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 4);
    column->addLayout(m_header);
    column->addWidget(m_pages, 1);

    connect(&link, &BoardLink::changed, this, &ContentsPanel::follow);
    connect(&document, &Document::currentChanged, this, [this](int id) {
        if (id != 0 || std::holds_alternative<std::monostate>(m_choice))
            choose({});
    });
    follow();
}

void ContentsPanel::addControl(QWidget *control)
{
    m_header->addWidget(control);
}

void ContentsPanel::showOutsideTable(const Partition &place)
{
    choose(place);
}

void ContentsPanel::showBootloader()
{
    choose(Bootloader());
}

void ContentsPanel::showFile(const QString &path)
{
    choose(path);
}

void ContentsPanel::choose(const Choice &choice)
{
    finishEditing();
    m_choice = choice;
    if (!std::holds_alternative<std::monostate>(choice))
        m_document.setCurrentId(0);
    follow();
}

void ContentsPanel::finishEditing()
{
    for (ContentsBrowser *browser : {m_files, m_keys}) {
        if (browser != nullptr)
            browser->finishEditing();
    }
}

void ContentsPanel::forgetWhatIsGone()
{
    const std::optional<BoardState> &state = m_session.state();
    const TableSettings &settings = m_document.design().settings;
    bool isThere = !std::holds_alternative<Bootloader>(m_choice) || (state && state->info.bootloader);
    if (const auto *path = std::get_if<QString>(&m_choice))
        isThere = *path == settings.app.value_or(BuiltBinary()).path ||
                  *path == settings.bootloader.value_or(BuiltBinary()).path;
    // After a change the flash is searched anew, and until then it is not known whether the files are still there.
    if (const auto *place = std::get_if<Partition>(&m_choice))
        isThere =
            state && (!m_session.isIdle() || std::ranges::count(state->unlisted, place->range(), &Unlisted::range) > 0);
    if (!isThere)
        m_choice = {};
}

void ContentsPanel::follow()
{
    forgetWhatIsGone();
    const std::optional<BoardState> &state = m_session.state();
    const int row = m_document.table().indexOf(m_document.currentId());
    m_place.reset();
    m_subject.clear();
    m_description->clear();
    if (const std::optional<Partition> lone = state ? state->info.lonePartition() : std::nullopt) {
        m_subject = plainText(QFileInfo(state->info.flash.location).fileName());
        presentData({*lone}, {});
    } else if (const auto *path = std::get_if<QString>(&m_choice)) {
        m_subject = plainText(QFileInfo(*path).fileName());
        presentFile(*path);
    } else if (const auto *place = std::get_if<Partition>(&m_choice)) {
        m_subject = place->name;
        presentData({*place}, {});
    } else if (std::holds_alternative<Bootloader>(m_choice)) {
        m_subject = Tr::tr("Bootloader");
        presentImage(*state->info.bootloader, {});
    } else if (row >= 0) {
        m_subject = plainText(m_document.table().rows[row].partition.name);
        presentRow(m_document.table().rows[row].partition);
    } else {
        presentHint(Tr::tr("Select a partition to see what it is for and what it holds."));
    }
    m_title->setText(m_subject);
    setFocusTarget(this, m_pages->currentWidget());
    emit shown();
}

void ContentsPanel::presentHint(const QString &text, const QList<Banner::Choice> &choices)
{
    m_hint->setHint(text.trimmed(), choices);
    m_pages->setCurrentWidget(m_hint);
}

void ContentsPanel::presentImage(const FirmwareImage &image, const QStringList &remarks, const QByteArray &bytes)
{
    if (m_app == nullptr) {
        m_app = new AppView;
        m_pages->addWidget(m_app);
    }
    if (!image.runsFromRam() || image.app)
        m_description->setText(appName(image));
    m_app->showImage(image, remarks, bytes);
    m_pages->setCurrentWidget(m_app);
}

const BinaryFile &ContentsPanel::binaryAt(const QString &path)
{
    const QFileInfo file(path);
    if (!m_binary || m_binary->built.path != path || m_binaryChanged != file.lastModified() ||
        m_binary->bytes.size() != file.size()) {
        m_binary = readBinaryFile(path);
        m_binaryChanged = file.lastModified();
    }
    return *m_binary;
}

void ContentsPanel::presentFile(const QString &path)
{
    try {
        const BinaryFile &file = binaryAt(path);
        presentImage(file.image, {}, file.bytes);
    } catch (const Failure &failure) {
        presentHint(failure.message());
    }
}

void ContentsPanel::presentRow(const Partition &row)
{
    m_place = m_link.placeOf(row.id);
    const std::optional<BuiltBinary> &built = m_document.design().settings.app;
    if (m_place && m_place->partition.isApp() && m_place->newRowId == 0)
        presentApp(m_place->partition);
    else if (m_place && !row.isApp())
        presentData(*m_place, purposeOf(row));
    else if (row.isApp() && built)
        presentFile(built->path);
    else if (m_session.state())
        presentHint(purposeOf(row) + '\n' + Tr::tr("Apply the layout to see what it holds."));
    else
        presentHint(purposeOf(row) + '\n' + Tr::tr("Connect a board, or open a flash image, to see what it holds."));
}

void ContentsPanel::presentApp(const Partition &partition)
{
    const BoardState &state = *m_session.state();
    const AppSlot slot = state.info.apps.value(partition.id);
    QStringList remarks{slot.problem};
    if (m_changes.isEdited({partition}))
        remarks << Tr::tr("A pending change replaces this.");
    if (!slot.image) {
        presentHint(remarks.join('\n').trimmed().isEmpty() ? purposeOf(partition) + '\n' + Tr::tr("It is empty.")
                                                           : remarks.join('\n'));
        return;
    }
    if (const Partition *started = state.info.startedApp(); started != nullptr && started->id == partition.id)
        remarks.prepend(bootSummary(state.info).text);
    if (!slot.otaState.isEmpty() && slot.otaState != "undefined")
        remarks << Tr::tr("Rollback state: %1").arg(slot.otaState);
    presentImage(*slot.image, remarks);
}

void ContentsPanel::presentData(const Place &place, const QString &purpose)
{
    m_place = place;
    const BoardState &state = *m_session.state();
    const Partition partition = place.partition;
    const Usage usage = place.newRowId != 0 ? Usage{.blank = true} : state.usage.value(partition.id);
    const std::shared_ptr<const ContentsListing> listing = m_changes.listing(place);
    if (listing && listing->format != nullptr) {
        const QString age = state.hasRun ? Tr::tr("The firmware has run since this was read.") : QString();
        m_description->setText(sentences(listing->description + (sentences(listing->problem, age).isEmpty() ? "" : "."),
                                         sentences(listing->problem, age)));
        ContentsBrowser &browser = browserFor(*listing->format);
        browser.showListing(listing, m_changes.editedPaths(place));
        m_pages->setCurrentWidget(&browser);
    } else if (!listing && (!usage.format.isEmpty() || partition.id == 0 || !state.usage.contains(partition.id))) {
        const QString time = durationText(usage.usedBytes.value_or(partition.size) / state.info.flash.readRate);
        presentHint(purpose + '\n' + Tr::tr("It has not been read yet, which takes about %1.").arg(time),
                    {{Tr::tr("Read Contents"), [this, partition] { m_session.readContents(partition); }}});
    } else {
        QString holding = listing ? listing->problem : usage.problem;
        if (partition.isData(subtype::otadata))
            holding = bootSummary(state.info).text;
        else if (holding.isEmpty())
            holding = listing ? Tr::tr("It is empty.") : Tr::tr("It holds data, but no NVS, LittleFS, SPIFFS or FAT.");
        QList<Banner::Choice> choices;
        if (mayHoldFiles(partition) && listing && listing->problem.isEmpty())
            choices.append({Tr::tr("Make a File System"),
                            [this] { emit formatWanted(m_hint->mapToGlobal(m_hint->rect().center())); }});
        presentHint(purpose + '\n' + holding, choices);
    }
}

ContentsBrowser &ContentsPanel::browserFor(const ContentFormat &format)
{
    ContentsBrowser *&browser = format.holdsKeys() ? m_keys : m_files;
    if (browser == nullptr) {
        browser = format.holdsKeys() ? static_cast<ContentsBrowser *>(new KeyBrowser) : new FileBrowser;
        m_pages->addWidget(browser);
        connect(browser, &ContentsBrowser::edited, this, &ContentsPanel::queue);
        connect(browser, &ContentsBrowser::noticed, this,
                [this](const QString &message) { emit noticed(Severity::Note, message); });
    }
    return *browser;
}

void ContentsPanel::queue(const ContentEdit &edit, const QString &sentence, const QString &mergeKey)
{
    try {
        if (!m_place)
            throw Failure(Failure::Invalid, Tr::tr("The board is gone, so the last edit was not taken."));
        const Place place = *m_place;
        const QString key = QString("%1 %2 ").arg(place.newRowId).arg(place.partition.offset) + mergeKey;
        m_changes.add({EditWish{place.partition, edit}, Tr::tr("%1: %2").arg(m_subject, sentence), place.newRowId},
                      mergeKey.isEmpty() ? QString() : key);
    } catch (const Failure &failure) {
        emit noticed(Severity::Warning, failure.message());
        follow();
    }
}

} // namespace esparted::gui
