#pragma once

#include "model/editor/document.h"

#include <QLockFile>
#include <QTimer>

namespace esparted {

struct Draft {
    QString path; ///< The file that was being edited, if any.
    Design design;
};

QByteArray encodeDraft(const Draft &draft);
/// Throws Failure::Invalid for damage, or a later version of the format.
Draft decodeDraft(const QByteArray &bytes);

/// Keeps unsaved edits in the user's data folder while the program runs, and removes them when it ends in order.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document &document, QObject *parent = nullptr);
    ~Recovery() override;

    /// Reopens the newest draft that a crashed run left, and says whether there was one. Others wait for a later run.
    bool recoverAbandoned(const QString &onlyOfFile = {});
    void saveNow();

signals:
    void failed(const QString &message);

private:
    Document &m_document;
    QString m_file;
    QLockFile m_lock;
    QTimer m_delay;
};

} // namespace esparted
