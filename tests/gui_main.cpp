#include "model/support/thread_safety.h"
#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char **argv)
{
    esparted::letThreadsEndSafely();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("esparted");
    return esparted::test::runSuites(QApplication::arguments());
}
