#pragma once

#include <future>

namespace esparted::gui {

/// Finding the system's fonts is the longest step of starting. This does it on other threads, meanwhile.
class FontLoader {
public:
    /// Reads Fontconfig's files, where it is used. Make it before the QApplication.
    FontLoader();

    /// Fills Qt's font database. The result must end before the QApplication does.
    [[nodiscard]] std::future<void> listFamilies();

private:
    std::future<void> m_configured;
};

} // namespace esparted::gui
