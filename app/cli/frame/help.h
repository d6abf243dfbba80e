#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

QStringList overviewHelp(const Commands &commands);
QStringList commandHelp(const Command &command);

/// "--name VALUE", or with its choices.
QString optionSynopsis(const Option &option);

} // namespace esparted::cli
