#include <QApplication>
#include <QWidget>

// The peer for the editor's start-up.
int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QWidget window;
    window.show();
    return QApplication::exec();
}
