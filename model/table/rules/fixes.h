#pragma once

#include "model/table/layout/layout.h"

namespace esparted {

struct Fix {
    QString label;
    Design result;
};

/// A change that removes the diagnostic and adds no error, if one is known. A corrected keyword may reveal errors.
/// `table` is checkDesign(design).
std::optional<Fix> fixFor(const Design &design, const Table &table, const Diagnostic &diagnostic,
                          const QHash<int, SizeFloor> &floors = {});

} // namespace esparted
