#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace esparted {

/// A stored file as text that can be edited without changing a byte that the user did not touch.
struct EditableText {
    /// With "\n" between lines.
    QString text;
    bool hasBom = false;
    bool usesCrLf = false;

    /// Nothing for what is not UTF-8, is large, has control characters, or mixes line endings.
    static std::optional<EditableText> of(const QByteArray &bytes);
    QByteArray bytes() const;
};

} // namespace esparted
