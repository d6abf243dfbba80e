#pragma once

#include "app/gui/common/banner.h"
#include "app/gui/device/board_link.h"
#include "model/image/built_binary.h"

#include <QDateTime>

class QBoxLayout;
class QStackedWidget;

namespace esparted::gui {

class AppView;
class ContentsBrowser;
class HintPage;

/// The Contents tab: what the selected partition is for and what it holds, with the pending changes.
class ContentsPanel : public QWidget {
    Q_OBJECT

public:
    ContentsPanel(Document &document, DeviceSession &session, PendingChanges &changes, BoardLink &link,
                  QWidget *parent = nullptr);

    // Each shows something that has no row, until a row is selected.
    void showOutsideTable(const Partition &place);
    void showBootloader();
    /// A built file of the document.
    void showFile(const QString &path);

    /// What is on show, if it is a place on the board.
    const std::optional<Place> &place() const { return m_place; }
    /// A name for the tab. Empty if nothing is selected.
    QString subject() const { return m_subject; }
    /// Beside the title.
    void addControl(QWidget *control);
    void finishEditing();

signals:
    void shown();
    void noticed(esparted::Severity severity, const QString &message);
    void formatWanted(const QPoint &at);

private:
    struct Bootloader {};
    /// The current row, unless it is one of the others.
    using Choice = std::variant<std::monostate, Partition, Bootloader, QString>;

    void choose(const Choice &choice);
    void follow();
    void forgetWhatIsGone();
    void presentRow(const Partition &row);
    void presentFile(const QString &path);
    void presentApp(const Partition &partition);
    void presentData(const Place &place, const QString &purpose);
    void presentHint(const QString &text, const QList<Banner::Choice> &choices = {});
    void presentImage(const FirmwareImage &image, const QStringList &remarks, const QByteArray &bytes = {});
    ContentsBrowser &browserFor(const ContentFormat &format);
    void queue(const ContentEdit &edit, const QString &sentence, const QString &mergeKey);
    const BinaryFile &binaryAt(const QString &path);

    Document &m_document;
    DeviceSession &m_session;
    PendingChanges &m_changes;
    BoardLink &m_link;
    Choice m_choice;
    std::optional<Place> m_place;
    QString m_subject;
    QBoxLayout *m_header;
    QLabel *m_title;
    QLabel *m_description;
    QStackedWidget *m_pages;
    HintPage *m_hint;
    // Made when first needed.
    AppView *m_app = nullptr;
    ContentsBrowser *m_files = nullptr;
    ContentsBrowser *m_keys = nullptr;
    /// The file that was read last, so that an edit of the table does not read it again.
    std::optional<BinaryFile> m_binary;
    QDateTime m_binaryChanged;
};

} // namespace esparted::gui
