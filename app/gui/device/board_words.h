#pragma once

#include "app/gui/device/board_state.h"

// How the window words what is on a board.
namespace esparted::gui {

/// "weather 1.4.2", or what can be said of an app that has no name.
QString appName(const FirmwareImage &image);

/// "LittleFS, 27 files" or "41 keys".
QString listingSummary(const ContentsListing &listing);

/// "weather 1.4.2, boots", "LittleFS" or "empty".
QString holdingText(const BoardState &state, const Partition &partition);

struct BootSummary {
    enum Verdict { Boots, Unchecked, Fails };
    Verdict verdict = Unchecked;
    QString text;
};
BootSummary bootSummary(const BoardState &state);

/// Sentences on security, the table and an interrupted change.
QStringList boardRemarks(const BoardState &state);

QString journalDate(const JournalInfo &journal);
QString journalState(const JournalInfo &journal);

} // namespace esparted::gui
