#pragma once

#include "app/gui/device/device_session.h"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace esparted::gui {

/// The session's step, its time left and Cancel. It shows only while the session is busy.
class ProgressRow : public QWidget {
    Q_OBJECT

public:
    explicit ProgressRow(DeviceSession &session, QWidget *parent = nullptr);

private:
    void showProgress(const QString &step, qint64 done, qint64 total);

    QLabel *m_label;
    QProgressBar *m_bar;
    QString m_step;
    QElapsedTimer m_clock;
};

/// "40 s" or "3 min"
QString durationText(qint64 seconds);

} // namespace esparted::gui
