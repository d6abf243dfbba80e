#pragma once

#include "model/image/firmware_image.h"

#include <QWidget>

class QPlainTextEdit;

namespace esparted::gui {

/// An app or bootloader: its segments drawn to scale, and all that its headers say.
class ImageView : public QWidget {
    Q_OBJECT

public:
    explicit ImageView(QWidget *parent = nullptr);

    /// `bytes` may be empty, for an image of which only the headers were read.
    void showImage(const FirmwareImage &image, const QByteArray &bytes = {});

private:
    class SegmentBar;
    SegmentBar *m_bar;
    QPlainTextEdit *m_report;
};

/// A read-only view of text in columns.
QPlainTextEdit *fixedTextView(const QString &accessibleName);

} // namespace esparted::gui
