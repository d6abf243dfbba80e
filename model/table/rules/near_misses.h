#pragma once

#include "model/table/keywords.h"

namespace esparted {

/// The one keyword that the text is a typo, a short form or a common other name of. Empty if there is none.
QString keywordMeant(const QString &text, const QList<Keyword> &keywords);

/// The same for a cell of flags. Empty unless every word in it is understood.
QString flagsMeant(const QString &text);

} // namespace esparted
