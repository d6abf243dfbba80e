#pragma once

#include "model/image/firmware_image.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QToolButton;

namespace esparted::gui {

/// An app or bootloader: a short summary, and folded away its segments and all that its headers say.
class AppView : public QWidget {
    Q_OBJECT

public:
    explicit AppView(QWidget *parent = nullptr);

    /// `bytes` may be empty, for an image of which only the headers were read.
    void showImage(const FirmwareImage &image, const QStringList &remarks, const QByteArray &bytes = {});

private:
    class SegmentBar;
    void fold();

    QLabel *m_summary;
    QToolButton *m_unfold;
    SegmentBar *m_bar;
    QPlainTextEdit *m_report;
};

} // namespace esparted::gui
