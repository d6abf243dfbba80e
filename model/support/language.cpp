#include "model/support/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

#include <clocale>

namespace esparted {
namespace {

void replaceTranslator(QPointer<QTranslator> &translator, const QString &file)
{
    delete translator;
    if (file.isEmpty())
        return;
    translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QList<Language> availableLanguages()
{
    return {{"en", "English"}, {"de", "Deutsch"}, {"zh_CN", "简体中文"}};
}

QString bestLanguage(const QStringList &wanted)
{
    for (const QString &name : wanted) {
        const QLocale locale(name);
        for (const Language &language : availableLanguages()) {
            if (QLocale(language.code).language() == locale.language())
                return language.code;
        }
    }
    return "en";
}

void useLanguage(const QString &code)
{
    static QPointer<QTranslator> ours;
    static QPointer<QTranslator> qts;
    const QString chosen = bestLanguage(code.isEmpty() ? QLocale::system().uiLanguages() : QStringList{code});
    const bool isEnglish = chosen == "en";
    replaceTranslator(qts, isEnglish ? "" : QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + chosen);
    replaceTranslator(ours, isEnglish ? "" : ":/translations/esparted_" + chosen);
#ifdef LC_MESSAGES
    // Messages quote the C library's reasons, such as "Permission denied".
    std::setlocale(LC_MESSAGES, isEnglish ? "C" : "");
#endif
}

} // namespace esparted
