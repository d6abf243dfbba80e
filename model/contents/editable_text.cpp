#include "model/contents/editable_text.h"

#include "model/support/units.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr QByteArrayView utf8Mark = "\xef\xbb\xbf";

/// Text widgets give the last of these meanings of their own.
bool survivesAnEditor(QChar letter)
{
    return (letter >= u' ' || letter == u'\n' || letter == u'\t') && letter != QChar::LineSeparator &&
           letter != QChar::ParagraphSeparator && letter != QChar::ObjectReplacementCharacter &&
           !letter.isNonCharacter();
}

} // namespace

std::optional<EditableText> EditableText::of(const QByteArray &bytes)
{
    if (bytes.size() > MB)
        return std::nullopt;
    EditableText result{.hasBom = bytes.startsWith(utf8Mark), .usesCrLf = bytes.contains("\r\n")};
    result.text = QString::fromUtf8(bytes.sliced(result.hasBom ? utf8Mark.size() : 0)).replace("\r\n", "\n");
    if (!std::ranges::all_of(std::as_const(result.text), survivesAnEditor) || result.bytes() != bytes)
        return std::nullopt;
    return result;
}

QByteArray EditableText::bytes() const
{
    QByteArray encoded = text.toUtf8();
    if (usesCrLf)
        encoded.replace("\n", "\r\n");
    return hasBom ? encoded.prepend(utf8Mark) : encoded;
}

} // namespace esparted
