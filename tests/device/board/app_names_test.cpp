#include "device/board/app_names.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class AppNamesTest : public QObject {
    Q_OBJECT

    static QString nameOf(const QByteArray &project) { return appName(readImage(sampleApp(project, 20 * KB))); }

private slots:
    void anAppGoesByItsProjectAndVersion() { QCOMPARE(nameOf("weather"), "weather 1.0"); }

    void aSketchDoesNotGoByTheNameOfArduinosLibraries()
    {
        for (const char *project : {"arduino-lib-builder", "esp32-arduino-lib-builder"})
            QCOMPARE(nameOf(project), "an Arduino sketch");
    }

    void aNameStaysPlainText() { QVERIFY(!nameOf("a\x1b[2Jb").contains('\x1b')); }
};

ESPARTED_TEST(AppNamesTest)
#include "app_names_test.moc"
