#include "model/support/files.h"
#include "tests/support/sim/simulated_board.h"

#include <QCoreApplication>

#include <cstdio>

using namespace esparted;

// A simulated ESP32-C3 with the given flash file, as a peer that answers at once. It prints its port, serves until its
// input ends, and then saves the flash.
int main(int argc, char **argv)
try {
    const QCoreApplication application(argc, argv);
    const QString path = QCoreApplication::arguments().value(1);
    const test::SimulatedBoard board(*chipNamed("esp32c3"), readFile(path, maxFlashImageBytes));
    std::puts(qPrintable(board.port()));
    std::fflush(stdout);
    while (std::getchar() != EOF) {
    }
    writeFile(path, board.flash());
    return 0;
} catch (const Failure &failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
