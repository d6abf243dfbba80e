#include <QApplication>
#include <QWidget>

#include <cstdlib>

namespace {

/// The peer for the editor's start-up. It ends as soon as it is painted.
class EmptyWindow : public QWidget {
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QMetaObject::invokeMethod(
            this, [] { std::_Exit(0); }, Qt::QueuedConnection);
    }
};

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    EmptyWindow window;
    window.resize(1280, 720);
    window.show();
    return QApplication::exec();
}
