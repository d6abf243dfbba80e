#include "app/gui/panels/image_view.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "model/image/image_report.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHelpEvent>
#include <QPainter>
#include <QPlainTextEdit>
#include <QToolTip>
#include <QVBoxLayout>

namespace esparted::gui {

class ImageView::SegmentBar : public QWidget {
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

ImageView::ImageView(QWidget *parent)
    : QWidget(parent), m_bar(new SegmentBar), m_report(fixedTextView(Tr::tr("Image details")))
{
    m_bar->setAccessibleName(Tr::tr("Segments"));
    m_report->setMinimumHeight(3 * fontMetrics().height());
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_bar);
    column->addWidget(m_report, 1);
    setFocusProxy(m_report);
}

void ImageView::showImage(const FirmwareImage &image, const QByteArray &bytes)
{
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

QPlainTextEdit *fixedTextView(const QString &accessibleName)
{
    auto *view = new QPlainTextEdit;
    view->setAccessibleName(accessibleName);
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    view->setFont(fixedFont());
    return view;
}

} // namespace esparted::gui
