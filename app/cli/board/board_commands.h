#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

/// ports, analyze, boot-slot, backup and restore
Commands inspectionCommands();
/// Those of ESP-IDF's parttool.py.
Commands parttoolCommands();
/// plan, apply and write-table
Commands repartitionCommands();
Command installCommand();
/// undo, rollback, resume and backups
Commands historyCommands();
/// ls, extract and those below
Commands contentsCommands();
/// put, rm, set and format
Commands contentEditCommands();

} // namespace esparted::cli
