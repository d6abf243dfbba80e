#include "app/gui/contents/app_view.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "model/image/image_report.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHelpEvent>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QToolButton>
#include <QToolTip>
#include <QVBoxLayout>

namespace esparted::gui {

namespace {

QStringList imageFacts(const FirmwareImage &image)
{
    QStringList facts{Tr::tr("%1, for the %2.").arg(sizeForPeople(image.length()), image.header.chip->name)};
    const BootloaderDescription loader = image.bootloader.value_or(BootloaderDescription());
    const QString idf = plainText(image.app ? image.app->idfVersion : loader.idfVersion);
    const QString time = plainText(image.app ? image.app->compileTime : loader.compileTime).trimmed();
    if (!idf.isEmpty())
        facts << (time.isEmpty() ? Tr::tr("Built with ESP-IDF %1.").arg(idf)
                                 : Tr::tr("Built with ESP-IDF %1, on %2.").arg(idf, time));
    if (image.signature.scheme != SignatureScheme::None)
        facts << Tr::tr("It is signed.");
    if (image.integrity) {
        facts << (image.integrity->isIntact()
                      ? Tr::tr("Its checksums are right.")
                      : Tr::tr("The image is corrupt: its checksum or hash is wrong. Build or download it again."));
    }
    return facts;
}

} // namespace

class AppView::SegmentBar : public QWidget {
public:
    void setImage(const FirmwareImage &image)
    {
        m_pieces.clear();
        m_length = image.length();
        for (const Segment &segment : image.segments) {
            const QStringList &types = segment.memoryTypes;
            const bool inFlash = types.contains("IROM") || types.contains("DROM");
            const QRgb color = types.contains("PADDING") ? 0x8c8c8c
                               : !inFlash                ? 0xe69f00
                               : m_pieces.isEmpty()      ? 0x009e73
                                                         : 0x56b4e9;
            m_pieces.append({{segment.dataOffset(), segment.length}, types.join(", "), color});
        }
        if (image.signature.scheme != SignatureScheme::None)
            m_pieces.append({{image.signature.start, image.signature.end - image.signature.start},
                             Tr::tr("Signature"),
                             QRgb(0xcc79a7)});
        update();
    }

    QSize sizeHint() const override { return {100, fontMetrics().height() + 12}; }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        for (const Piece &piece : std::as_const(m_pieces)) {
            const QRect area = rectOf(piece);
            painter.fillRect(area, mixed(piece.color, palette().color(QPalette::Base), 0.35));
            painter.fillRect(area.left(), 0, area.width(), 3, piece.color);
            if (area.width() > fontMetrics().horizontalAdvance("IROM"))
                painter.drawText(area, Qt::AlignCenter,
                                 fontMetrics().elidedText(piece.title, Qt::ElideRight, area.width()));
        }
    }

    bool event(QEvent *event) override
    {
        if (event->type() != QEvent::ToolTip)
            return QWidget::event(event);
        const auto *help = static_cast<QHelpEvent *>(event);
        for (const Piece &piece : std::as_const(m_pieces)) {
            if (rectOf(piece).contains(help->pos()))
                QToolTip::showText(help->globalPos(),
                                   plainToolTip(piece.title + '\n' + sizeForPeople(piece.range.size)), this);
        }
        return true;
    }

private:
    struct Piece {
        Range range;
        QString title;
        QColor color;
    };

    QRect rectOf(const Piece &piece) const
    {
        const auto x = [this](qint64 offset) { return static_cast<int>(offset * (width() - 2) / m_length); };
        return {x(piece.range.offset), 0, qMax(2, x(piece.range.end()) - x(piece.range.offset) - 1), height()};
    }

    QList<Piece> m_pieces;
    qint64 m_length = 1;
};

AppView::AppView(QWidget *parent)
    : QWidget(parent), m_summary(plainLabel()), m_unfold(new QToolButton), m_bar(new SegmentBar),
      m_report(fixedTextView(Tr::tr("Image details")))
{
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_unfold->setText(Tr::tr("Full Report"));
    m_unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_unfold->setAutoRaise(true);
    m_unfold->setCheckable(true);
    m_bar->setAccessibleName(Tr::tr("Segments"));
    m_report->setMinimumHeight(3 * fontMetrics().height());

    auto *left = new QVBoxLayout;
    left->addWidget(m_summary);
    left->addWidget(m_unfold, 0, Qt::AlignLeft);
    left->addStretch();
    auto *right = new QVBoxLayout;
    right->addWidget(m_bar);
    right->addWidget(m_report, 1);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(left, 2);
    row->addLayout(right, 3);
    setFocusTarget(this, m_unfold);
    connect(m_unfold, &QToolButton::toggled, this, &AppView::fold);
    fold();
}

void AppView::fold()
{
    m_unfold->setIcon(iconOf(m_unfold->isChecked() ? Glyph::Expanded : Glyph::Next));
    m_bar->setVisible(m_unfold->isChecked());
    m_report->setVisible(m_unfold->isChecked());
}

void AppView::showImage(const FirmwareImage &image, const QStringList &remarks, const QByteArray &bytes)
{
    QStringList facts = imageFacts(image) + remarks;
    facts.removeAll(QString());
    m_summary->setText(facts.join('\n'));
    m_bar->setImage(image);
    QStringList lines = imageReport(image, bytes.isEmpty() ? image.length() : bytes.size());
    if (image.app && !bytes.isEmpty()) {
        constexpr qint64 customBytesShown = 256;
        lines << QString() << Tr::tr("After the app description, where a custom one would be:")
              << hexDump(
                     bytes.mid(image.customDescription.offset, qMin(customBytesShown, image.customDescription.size)));
    }
    for (QString &line : lines)
        line = plainText(line);
    if (const QString text = lines.join('\n'); text != m_report->toPlainText())
        m_report->setPlainText(text);
}

} // namespace esparted::gui
