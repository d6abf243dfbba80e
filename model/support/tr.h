#pragma once

#include <QCoreApplication>

namespace esparted {

/// The one translation context: write Tr::tr("A whole sentence.").
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(ESParted)
};

} // namespace esparted
