#include "model/support/thread_safety.h"
#include "tests/support/suite.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    esparted::letThreadsEndSafely();
    const QCoreApplication application(argc, argv);
    return esparted::test::runSuites(QCoreApplication::arguments());
}
