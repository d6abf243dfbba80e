#pragma once

#include "app/gui/device/board_link.h"
#include "model/image/built_binary.h"

#include <QDateTime>
#include <QWidget>

class QLabel;
class QPushButton;

namespace esparted::gui {

class ContentsView;
class ImageView;

/// What the selected partition is for, and what it holds: an image, files or keys.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(Document &document, DeviceSession &session, BoardLink &link, QWidget *parent = nullptr);

    /// Shows one of the board's partitions that no row continues, or its bootloader, until another row is selected.
    void showOnBoard(int partitionId);
    /// Shows a built file of the document until another row is selected.
    void showFile(const QString &path);

signals:
    void noticed(const QString &message);

protected:
    void focusInEvent(QFocusEvent *event) override;

private:
    void follow();
    void describeRow(const Partition &partition, QStringList &lines);
    void describeOnBoard(const Partition &partition, QStringList &lines);
    void describeFile(const QString &path, QStringList &lines);
    const BinaryFile &binaryAt(const QString &path);
    void showImage(const FirmwareImage &image, const QByteArray &bytes = {});
    void showContents(const PartitionContents &contents);
    void addView(QWidget *view);

    Document &m_document;
    DeviceSession &m_session;
    BoardLink &m_link;
    int m_boardId = 0;
    int m_readableId = 0;
    QString m_file;
    QWidget *m_shown = nullptr;
    QLabel *m_title;
    QLabel *m_text;
    QPushButton *m_read;
    // Made when first needed.
    ImageView *m_image = nullptr;
    ContentsView *m_contents = nullptr;
    /// The file that was read last, so that an edit of the table does not read it again.
    std::optional<BinaryFile> m_binary;
    QDateTime m_binaryChanged;
};

} // namespace esparted::gui
