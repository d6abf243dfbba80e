#include "app/gui/contents/file_view.h"

#include "app/gui/common/hint_page.h"
#include "app/gui/common/prompts.h"
#include "model/image/image_report.h"
#include "model/support/tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QLabel>
#include <QPlainTextEdit>

namespace esparted::gui {

FileView::FileView(QWidget *parent)
    : QStackedWidget(parent), m_hint(new HintPage), m_editor(fixedTextView(Tr::tr("Text of the file"))),
      m_hex(fixedTextView(Tr::tr("Bytes of the file"))), m_picture(new QLabel)
{
    m_editor->setReadOnly(false);
    // It would take a dropped file's address for text.
    m_editor->setAcceptDrops(false);
    m_editor->setPlaceholderText(Tr::tr("The file is empty. Type to fill it."));
    m_picture->setAccessibleName(Tr::tr("Picture"));
    m_picture->setAlignment(Qt::AlignCenter);
    m_picture->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (QWidget *page : std::initializer_list<QWidget *>{m_hint, m_editor, m_hex, m_picture})
        addWidget(page);

    constexpr int pauseMs = 400;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMs);
    connect(&m_pause, &QTimer::timeout, this, &FileView::finishEditing);
    connect(m_editor, &QPlainTextEdit::textChanged, this, &FileView::takeTyping);
}

void FileView::takeTyping()
{
    // The first key is reported at once, so that Apply is ready. The rest waits for a pause.
    m_hasTyping = true;
    if (!m_pause.isActive())
        finishEditing();
    m_pause.start();
}

void FileView::finishEditing()
{
    if (!std::exchange(m_hasTyping, false) || !m_text || !m_file)
        return;
    // toPlainText() would turn no-break spaces into spaces.
    m_text->text =
        m_editor->document()->toRawText().replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
    if (const QByteArray bytes = m_text->bytes(); bytes != m_file->data) {
        m_file = StoredFile{m_file->path, false, bytes, QDateTime::currentDateTime()};
        emit edited(StoredFile(*m_file));
    }
}

void FileView::showFile(const StoredFile *file, const QString &hint)
{
    m_hint->setHint(hint);
    if (file != nullptr && m_file && file->path == m_file->path && file->data == m_file->data)
        return;
    m_hasTyping = false;
    m_pause.stop();
    m_file = file == nullptr || file->isFolder ? std::nullopt : std::optional(*file);
    present();
}

void FileView::setShowsHex(bool showsHex)
{
    finishEditing();
    m_showsHex = showsHex;
    present();
}

bool FileView::presentPicture()
{
    // A board's files are untrusted, so only the usual formats are decoded, and only to a modest size.
    constexpr qint64 mostPixels = 16 << 20;
    QBuffer bytes;
    bytes.setData(m_file->data);
    for (const char *format : {"png", "jpeg", "gif", "bmp", "ico"}) {
        bytes.close();
        QImageReader reader(&bytes, format);
        reader.setAutoDetectImageFormat(false);
        const QSize whole = reader.canRead() ? reader.size() : QSize();
        if (whole.isEmpty() || qint64{whole.width()} * whole.height() > mostPixels)
            continue;
        QPixmap picture = QPixmap::fromImage(reader.read());
        if (picture.isNull())
            return false;
        if (whole.width() > width() || whole.height() > height()) {
            picture = picture.scaled(size() * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatio());
        }
        m_picture->setPixmap(picture);
        m_picture->setToolTip(QString("%1 × %2").arg(whole.width()).arg(whole.height()));
        setCurrentWidget(m_picture);
        return true;
    }
    return false;
}

void FileView::present()
{
    m_text = m_file && !m_showsHex ? EditableText::of(m_file->data) : std::nullopt;
    if (!m_file) {
        setCurrentWidget(m_hint);
    } else if (m_text) {
        const QSignalBlocker quiet(m_editor);
        m_editor->setPlainText(m_text->text);
        setCurrentWidget(m_editor);
    } else if (m_showsHex || !presentPicture()) {
        constexpr qsizetype mostShown = 16 * KB;
        QStringList lines = hexDump(m_file->data.left(mostShown));
        if (m_file->data.size() > mostShown)
            lines
                << Tr::tr("Extract the file to see the other %1.").arg(sizeForPeople(m_file->data.size() - mostShown));
        m_hex->setPlainText(lines.join('\n'));
        setCurrentWidget(m_hex);
    }
}

} // namespace esparted::gui
