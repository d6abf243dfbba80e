#pragma once

#include <QAbstractButton>

namespace esparted::gui {

/// A large button with an icon, a title and a line that explains it. Both are plain text.
class StartTile : public QAbstractButton {
    Q_OBJECT

public:
    /// A `description` that is too long wraps once; a path loses its middle instead.
    StartTile(const QIcon &icon, const QString &title, const QString &description, bool isPath = false);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QString m_title;
    QString m_description;
    bool m_isPath;
};

} // namespace esparted::gui
