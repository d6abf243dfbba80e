#pragma once

#include "model/contents/contents.h"
#include "model/contents/editable_text.h"

#include <QStackedWidget>
#include <QTimer>

class QLabel;
class QPlainTextEdit;

namespace esparted::gui {

class HintPage;

/// One stored file: as text to edit, as a picture, or in hex.
class FileView : public QStackedWidget {
    Q_OBJECT

public:
    explicit FileView(QWidget *parent = nullptr);

    /// Null shows a hint. The text that is being typed stays, if the file is what the typing made it.
    void showFile(const StoredFile *file, const QString &hint);
    void setShowsHex(bool showsHex);
    /// Reports typing that has not been reported yet.
    void finishEditing();

signals:
    void edited(const esparted::StoredFile &file);

private:
    void present();
    bool presentPicture();
    void takeTyping();

    std::optional<StoredFile> m_file;
    std::optional<EditableText> m_text;
    bool m_showsHex = false;
    bool m_hasTyping = false;
    QTimer m_pause;
    HintPage *m_hint;
    QPlainTextEdit *m_editor;
    QPlainTextEdit *m_hex;
    QLabel *m_picture;
};

} // namespace esparted::gui
