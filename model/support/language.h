#pragma once

#include <QList>
#include <QString>

namespace esparted {

struct Language {
    QString code; ///< As in "zh_CN".
    QString nativeName;
};

/// English, which has the code "en", comes first.
QList<Language> availableLanguages();

/// The code of the first of `wanted` (as in "de-AT") that is available, or "en".
QString bestLanguage(const QStringList &wanted);

/// Makes Tr::tr() and Qt's own texts speak that language; an empty code means the system's.
/// Needs the application object, and its thread.
void useLanguage(const QString &code);

} // namespace esparted
