#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace esparted {

/// What esptool's --flash-mode, --flash-freq and --flash-size set in a bootloader's header. What is empty is kept.
struct FlashSettings {
    QString mode;      ///< "dio"
    QString frequency; ///< "80m"
    std::optional<qint64> size;
    /// Takes the size from the chip.
    bool detectsSize = false;

    /// Takes the words that esptool does, "keep" and "detect" among them. An empty one changes nothing.
    /// Throws Failure::Invalid for a size that a header cannot state.
    void take(const QString &modeWord, const QString &frequencyWord, const QString &sizeWord);
};

/// Throws Failure::Invalid unless an image's header can state this size.
void requireHeaderFlashSize(qint64 size);

/// The image with these settings in its header, and its appended SHA-256 renewed. A signature no longer fits.
/// Throws Failure::Invalid for a setting that its chip does not have.
QByteArray withFlashSettings(QByteArray image, const FlashSettings &settings);

} // namespace esparted
