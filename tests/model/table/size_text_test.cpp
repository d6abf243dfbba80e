#include "model/support/units.h"
#include "model/table/size_text.h"
#include "tests/support/suite.h"

using namespace esparted;

class SizeTextTest : public QObject {
    Q_OBJECT

    static qint64 typed(const QString &text, qint64 present = 1280 * KB, qint64 flashSize = 4 * MB)
    {
        return typedSize(text, {present, flashSize}).value_or(-1);
    }

    static qint64 found(const QString &output) { return appSizeInBuildOutput(output).value_or(-1); }

private slots:
    void sizesSideBySideShareAUnit()
    {
        QCOMPARE(sizeInKilobytes(24 * KB), "24 KB");
        QCOMPARE(sizeInKilobytes(1280 * KB), "1280 KB");
        QCOMPARE(sizeInKilobytes(MB), "1024 KB");
        QCOMPARE(sizeInKilobytes(64), "64 B");
    }

    void aBareNumberGetsTheUnitThatMakesSense()
    {
        QCOMPARE(typed("64"), 64 * KB);
        QCOMPARE(typed("1536", 20 * KB), 1536 * KB);
        QCOMPARE(typed("2"), 2 * MB);
        QCOMPARE(typed("1.5"), 1536 * KB);
        QCOMPARE(typed("0,5"), 512 * KB);
        QCOMPARE(typed("4096"), 4 * KB);
        QCOMPARE(typed("1534210"), 1534210);
        QCOMPARE(typed("1,534,210"), 1534210);
        QCOMPARE(typed("9999999999"), 9999999999);
        QCOMPARE(typed("0"), 0);
    }

    void ofTwoUnitsTheNearerToThePresentSizeWins()
    {
        QCOMPARE(typed("8192", 6 * MB, 16 * MB), 8 * MB);
        QCOMPARE(typed("8192", 20 * KB, 16 * MB), 8 * KB);
        QCOMPARE(typed("8", 6 * MB, 16 * MB), 8 * MB);
        QCOMPARE(typed("8", 20 * KB, 16 * MB), 8 * KB);
    }

    void aUnitIsTakenAsWritten()
    {
        QCOMPARE(typed("64 B"), 64);
        QCOMPARE(typed("0x40"), 64);
        QCOMPARE(typed("1K"), KB);
        QCOMPARE(typed(" 1,5 MB "), 1536 * KB);
        QCOMPARE(typed("1.1M"), 1128 * KB);
        for (const char *unclear : {"", "much", "010", "1,024", "1.024K"})
            QCOMPARE(typed(unclear), -1);
    }

    void findsTheAppInBuildOutput()
    {
        const QString variables = "Global variables use 43968 bytes (13%) of dynamic memory.";
        QCOMPARE(found("Sketch uses 1534210 bytes"), 1534210);
        QCOMPARE(found("Sketch uses 1,534,210 bytes (117%) of program storage space. Maximum is 1310720 bytes.\n" +
                       variables),
                 1534210);
        QCOMPARE(found("Der Sketch verwendet 1.534.210 Bytes (117%) des Programmspeicherplatzes."), 1534210);
        QCOMPARE(found("Error: app partition is too small for binary my app.bin size 0x147770:\n"
                       "  - Part 'factory' 0/0 @ 0x10000 size 0x100000 (overflow 0x47770)"),
                 0x147770);
        QCOMPARE(found("Bootloader binary size 0x6860 bytes.\napp.bin binary size 0xf1230 bytes."), 0xf1230);
        QCOMPARE(found("Error: The program size (1742137 bytes) is greater than maximum allowed (1740800 bytes)"),
                 1742137);
        QCOMPARE(found("RAM: [= ] 13.5% (used 44000 bytes from 327680 bytes)\n"
                       "Flash: [==] 100.1% (used 1742137 bytes from 1740800 bytes)"),
                 1742137);
        QCOMPARE(found(variables), -1);
        QCOMPARE(found("1536K"), -1);
    }
};

ESPARTED_TEST(SizeTextTest)
#include "size_text_test.moc"
