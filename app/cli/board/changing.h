#pragma once

#include "app/cli/board/board_session.h"
#include "device/plan/plan.h"

// What the commands that write to a board share.
namespace esparted::cli {

Option dryRunOption();
Option allowLossOption();
Option ignoreReadOnlyOption();
/// --move and --set-flash-size
Options carryOptions();
/// --dry-run, --no-backup and --force
Options overwriteOptions();

Overrides overridesFrom(const Arguments &arguments);
QList<Move> movesFrom(const Arguments &arguments);
/// Empty without --set-flash-size.
Wishes flashSizeWishes(const Arguments &arguments);

QJsonObject planJson(const Plan &plan);
QStringList planLines(const Plan &plan);

/// Ends a command that was given --dry-run.
ExitStatus finishDryRun(BoardSession &session, const Plan &plan, const QJsonObject &extra = {});

/// Applies a plan that has no losses, without a question. Returns whether anything differed.
bool applyAtOnce(BoardSession &session, const Plan &plan);

/// As reviewAndApply(), but without a question, and the plan's steps are the result.
ExitStatus applyAndReport(BoardSession &session, const Arguments &arguments, const Plan &plan);

/// Shows the plan, asks, applies it and ends the command with `doneLine`. It honours --dry-run and --allow-loss.
ExitStatus reviewAndApply(BoardSession &session, const Arguments &arguments, const Plan &plan, const QString &doneLine);

} // namespace esparted::cli
