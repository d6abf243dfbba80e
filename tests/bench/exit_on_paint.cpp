#include <QCoreApplication>
#include <QEvent>
#include <QGenericPlugin>
#include <QSize>

#include <cstdlib>

/// With "-plugin exit-on-paint:CLASS", ends any Qt program once a frame with such a widget is drawn.
/// So the benchmark times the editor as it is shipped. Every window gets the same size.
class ExitOnPaint : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "exit_on_paint.json")

public:
    QObject *create(const QString & /*key*/, const QString &className) override
    {
        m_className = className.toLatin1();
        QCoreApplication::instance()->installEventFilter(this);
        return new QObject;
    }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::WinIdChange)
            watched->setProperty("size", QSize(1280, 720));
        if (event->type() == QEvent::Paint && watched->inherits(m_className.constData()))
            QMetaObject::invokeMethod(
                this, [] { std::_Exit(0); }, Qt::QueuedConnection);
        return false;
    }

private:
    QByteArray m_className;
};

#include "exit_on_paint.moc"
