#include "model/support/language.h"
#include "tests/support/suite.h"

#include <QFile>

using namespace esparted;

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstAvailableWishWins()
    {
        QCOMPARE(bestLanguage({"fr-FR", "de-AT", "en-US"}), "de");
        QCOMPARE(bestLanguage({"en-GB", "de-DE"}), "en");
        QCOMPARE(bestLanguage({"zh-Hans-CN"}), "zh_CN");
        QCOMPARE(bestLanguage({"C"}), "en");
        QCOMPARE(bestLanguage({"../nonsense"}), "en");
    }

    void everyLanguageIsEmbedded()
    {
        for (const Language &language : availableLanguages().mid(1))
            QVERIFY2(QFile::exists(":/translations/esparted_" + language.code + ".qm"), qPrintable(language.code));
    }
};

ESPARTED_TEST(LanguageTest)
#include "language_test.moc"
