#pragma once

#include "device/link/link.h"

namespace esparted {

/// The end of a ROM's boot log in download mode.
constexpr QByteArrayView loaderBanner = "waiting for download";

/// What a chip has sent, taken as text rather than as replies. It tells why there is no answer.
class Overheard {
public:
    void add(QByteArrayView bytes);

    /// The first few kilobytes.
    QByteArray start() const { return m_start; }
    /// How often the ROM has announced download mode.
    int banners() const { return m_banners; }
    /// The strapping pins as the ROM last logged them, as in "0x13". Empty if it logged none.
    QString bootMode() const { return m_bootMode; }
    bool hasBootLog() const { return m_banners > 0 || !m_bootMode.isEmpty(); }

    /// Says which it was (wrong boot mode, firmware that was not reset, noise or silence) and what to do.
    Failure noAnswer(const Link &link) const;

private:
    QByteArray m_start;
    QByteArray m_tail;
    QString m_bootMode;
    int m_banners = 0;
};

} // namespace esparted
