#include "app/gui/common/font_loader.h"

#include <QFontDatabase>
#include <QLibrary>

#include <clocale>

namespace esparted::gui {

FontLoader::FontLoader()
{
#ifdef Q_OS_LINUX
    // Qt does this too, but the locale must not change under the other thread.
    std::setlocale(LC_ALL, "");
    if (const QFunctionPointer init = QLibrary::resolve("fontconfig", 1, "FcInit"))
        m_configured = std::async(std::launch::async, [init] { reinterpret_cast<int (*)()>(init)(); });
#endif
}

std::future<void> FontLoader::listFamilies()
{
    if (!m_configured.valid())
        return {};
    return std::async(std::launch::async, [this] {
        m_configured.wait();
        QFontDatabase::families();
    });
}

} // namespace esparted::gui
