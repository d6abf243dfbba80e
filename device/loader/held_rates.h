#pragma once

#include <QDate>
#include <QString>

#include <optional>

// The baud rate that held for each adapter that failed at a higher one. It only saves time, so a file that cannot be
// read or written is no error.
namespace esparted {

/// Empty again after 30 days, so that one bad cable does not slow an adapter for good.
std::optional<int> heldRate(const QString &adapterId, QDate today = QDate::currentDate());
void rememberHeldRate(const QString &adapterId, int rate, QDate today = QDate::currentDate());

QString heldRatesPath();

} // namespace esparted
