#pragma once

#include "app/gui/device/board_state.h"

// How the window words what is on a board.
namespace esparted::gui {

/// "LittleFS, 27 files" or "41 keys".
QString listingSummary(const ContentsListing &listing);

/// "weather 1.4.2, boots", "LittleFS" or "empty".
QString holdingText(const BoardState &state, const Partition &partition);

/// Whether a board boots, in a sentence.
struct BootSummary {
    enum Verdict { Boots, Unchecked, Fails };
    Verdict verdict = Unchecked;
    QString text;
};
BootSummary bootSummary(const BoardInfo &info);

/// Sentences on security, the table and an interrupted change.
QStringList boardRemarks(const BoardState &state);

QString journalDate(const JournalInfo &journal);
QString journalState(const JournalInfo &journal);

} // namespace esparted::gui
