#pragma once

#include "app/gui/device/board_link.h"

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
    /// Shows a built file until another row is selected.
    void showFile(const QString &path);

signals:
    void noticed(const QString &message);

private:
    void follow();
    void describeRow(const Partition &partition, QStringList &lines);
    void describeOnBoard(const Partition &partition, QStringList &lines);
    void describeFile(const QString &path, QStringList &lines);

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
    ImageView *m_image;
    ContentsView *m_contents;
};

} // namespace esparted::gui
