#include "app/gui/device/inspector.h"

#include "app/gui/common/prompts.h"
#include "app/gui/device/device_panel.h"
#include "app/gui/panels/contents_view.h"
#include "app/gui/panels/image_view.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QFocusEvent>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

QString purposeOf(const Partition &partition)
{
    if (partition.isOtaSlot())
        return Tr::tr("A slot for over-the-air updates. One slot runs while another takes the update.");
    if (partition.isApp())
        return Tr::tr("An app. Drop a built .bin on the window to see whether it fits.");
    if (partition.isFileSystem())
        return Tr::tr("A file system. The firmware, not the subtype, decides which one.");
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

QString imageSummary(const FirmwareImage &image)
{
    const QString size = sizeForPeople(image.length());
    if (image.app)
        return plainText(QString("%1 %2, ESP-IDF %3, %4")
                             .arg(image.app->projectName, image.app->version, image.app->idfVersion, size));
    return image.header.chip->name + (", " + size);
}

} // namespace

Inspector::Inspector(Document &document, DeviceSession &session, BoardLink &link, QWidget *parent)
    : QWidget(parent), m_document(document), m_session(session), m_link(link), m_title(plainLabel()),
      m_text(plainLabel()), m_read(new QPushButton(Tr::tr("Read Contents")))
{
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_title);
    column->addWidget(m_text);
    column->addWidget(m_read, 0, Qt::AlignLeft);
    column->addStretch(1);

    connect(m_read, &QPushButton::clicked, this, [this] { m_session.readContents(m_readableId); });
    connect(&session, &DeviceSession::stateChanged, this, [this, listed = Partitions()]() mutable {
        const Partitions now = m_session.state() ? m_session.state()->info.table.partitions : Partitions();
        if (std::exchange(listed, now) != now && m_boardId != 0)
            showOnBoard(0);
    });
    connect(&link, &BoardLink::changed, this, &Inspector::follow);
    connect(&document, &Document::currentChanged, this, [this] { showOnBoard(0); });
    follow();
}

void Inspector::showOnBoard(int partitionId)
{
    m_boardId = partitionId;
    m_file.clear();
    follow();
}

void Inspector::showFile(const QString &path)
{
    m_boardId = 0;
    m_file = path;
    follow();
}

void Inspector::follow()
{
    const std::optional<BoardState> &state = m_session.state();
    const std::optional<Partition> onBoard = state ? state->partition(m_boardId) : std::nullopt;
    const TableSettings &settings = m_document.design().settings;
    if (m_file != settings.app.value_or(BuiltBinary()).path &&
        m_file != settings.bootloader.value_or(BuiltBinary()).path)
        m_file.clear();
    const int row = m_document.table().indexOf(m_document.currentId());
    QStringList lines;
    m_shown = nullptr;
    m_readableId = 0;
    if (!m_file.isEmpty()) {
        m_title->setText(plainText(QFileInfo(m_file).fileName()));
        describeFile(m_file, lines);
    } else if (state && m_boardId == bootloaderItemId && state->info.bootloader) {
        m_title->setText(Tr::tr("Bootloader"));
        showImage(*state->info.bootloader);
    } else if (onBoard) {
        m_title->setText(plainText(onBoard->name));
        describeOnBoard(*onBoard, lines);
    } else if (row >= 0) {
        describeRow(m_document.table().rows[row].partition, lines);
    } else {
        m_title->clear();
        lines << Tr::tr("Select a partition to see what it is for and what it holds.");
    }
    lines.removeAll(QString());
    m_text->setText(lines.join('\n'));
    m_text->setTextInteractionFlags(m_title->text().isEmpty() ? Qt::NoTextInteraction : Qt::TextSelectableByMouse);
    m_title->setVisible(!m_title->text().isEmpty());
    m_read->setVisible(m_readableId != 0);
    for (QWidget *view : std::initializer_list<QWidget *>{m_image, m_contents}) {
        if (view != nullptr)
            view->setVisible(view == m_shown);
    }
}

void Inspector::addView(QWidget *view)
{
    auto *column = static_cast<QVBoxLayout *>(layout());
    column->insertWidget(column->count() - 1, view, 100);
}

void Inspector::showImage(const FirmwareImage &image, const QByteArray &bytes)
{
    if (m_image == nullptr) {
        m_image = new ImageView;
        addView(m_image);
    }
    m_image->showImage(image, bytes);
    m_shown = m_image;
}

void Inspector::showContents(const PartitionContents &contents)
{
    if (contents.files.isEmpty() && contents.keys.isEmpty() && contents.damaged.isEmpty())
        return;
    if (m_contents == nullptr) {
        m_contents = new ContentsView;
        addView(m_contents);
        connect(m_contents, &ContentsView::extracted, this, &Inspector::noticed);
    }
    m_contents->showContents(contents.files, contents.keys, contents.damaged);
    m_shown = m_contents;
}

void Inspector::focusInEvent(QFocusEvent *event)
{
    QWidget *inner = m_read->isVisible() ? m_read : m_shown;
    if (inner != nullptr)
        inner->setFocus(event->reason());
}

const BinaryFile &Inspector::binaryAt(const QString &path)
{
    const QFileInfo file(path);
    if (!m_binary || m_binary->built.path != path || m_binaryChanged != file.lastModified() ||
        m_binary->bytes.size() != file.size()) {
        m_binary = readBinaryFile(path);
        m_binaryChanged = file.lastModified();
    }
    return *m_binary;
}

void Inspector::describeRow(const Partition &partition, QStringList &lines)
{
    m_title->setText(plainText(partition.name) + ", " + sizeForPeople(partition.size));
    const std::optional<BuiltBinary> &app = m_document.design().settings.app;
    if (const std::optional<Partition> origin = m_link.originOf(partition.id))
        describeOnBoard(*origin, lines);
    else if (partition.isApp() && app)
        describeFile(app->path, lines);
    if (m_shown == nullptr)
        lines.prepend(purposeOf(partition));
}

void Inspector::describeFile(const QString &path, QStringList &lines)
{
    try {
        const BinaryFile &file = binaryAt(path);
        lines << imageSummary(file.image);
        if (!file.image.integrity->isIntact())
            lines << Tr::tr("The image is corrupt: its checksum or hash is wrong. Build or download it again.");
        showImage(file.image, file.bytes);
    } catch (const Failure &failure) {
        lines << failure.message();
    }
}

void Inspector::describeOnBoard(const Partition &partition, QStringList &lines)
{
    const BoardState &state = *m_session.state();
    const AppSlot slot = state.info.apps.value(partition.id);
    if (slot.image) {
        lines << Tr::tr("On the board: %1").arg(imageSummary(*slot.image));
        showImage(*slot.image);
    } else if (state.contents.contains(partition.id)) {
        const PartitionContents contents = state.contents[partition.id];
        lines << Tr::tr("On the board: %1")
                     .arg(contents.description.isEmpty() ? holdingText(state, partition) : contents.description)
              << contents.problem;
        showContents(contents);
    } else {
        const Usage usage = state.usage.value(partition.id);
        lines << Tr::tr("On the board: %1").arg(holdingText(state, partition)) << usage.problem;
        m_readableId = usage.format.isEmpty() ? 0 : partition.id;
    }
    lines << slot.problem;
    if (const Partition *app = state.info.startedApp(); app != nullptr && partition.isData(subtype::otadata))
        lines << Tr::tr("%1: %2").arg(state.info.bootVerdict(), plainText(app->name));
    if (!slot.otaState.isEmpty() && slot.otaState != "undefined")
        lines << Tr::tr("Rollback state: %1").arg(slot.otaState);
}

} // namespace esparted::gui
