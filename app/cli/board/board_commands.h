#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

/// ports, analyze, boot-slot, backup and restore
Commands inspectionCommands();
/// Those of ESP-IDF's parttool.py.
Commands parttoolCommands();
/// plan, apply, write-table, resume, rollback and backups
Commands repartitionCommands();
/// ls and extract
Commands contentsCommands();

} // namespace esparted::cli
