#include "model/project/formats/settings_tree.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/tr.h"

// In a release build, toml++ turns its assertions into promises to the optimiser, and bad input breaks some of them.
#pragma push_macro("NDEBUG")
#undef NDEBUG
#define TOML_ASSERT(condition) static_cast<void>(0)
#define TOML_ENABLE_FORMATTERS 0
#define TOML_MAX_NESTED_VALUES 32
#include <toml++/toml.h>
#pragma pop_macro("NDEBUG")

namespace esparted::project {
namespace {

/// toml++ 3.3 has undefined behaviour on some characters beyond ASCII, so it gets those percent-encoded.
QByteArray asAscii(const QByteArray &text)
{
    QByteArray ascii;
    for (const char byte : text) {
        const QByteArray one(1, byte);
        ascii += byte == '%' || static_cast<uchar>(byte) >= 0x80 ? one.toPercentEncoding() : one;
    }
    return ascii;
}

QString fromAscii(std::string_view text)
{
    return QString::fromUtf8(
        QByteArray::fromPercentEncoding(QByteArray(text.data(), static_cast<qsizetype>(text.size()))));
}

QString tomlText(const toml::node &node)
{
    if (const auto *number = node.as_integer())
        return QString::number(number->get());
    QStringList entries;
    if (const toml::array *list = node.as_array()) {
        for (const toml::node &entry : *list)
            entries << tomlText(entry);
    }
    return node.is_string() ? fromAscii(node.as_string()->get()) : entries.join('\n');
}

void addToml(SettingsTree &tree, const toml::table &table, const QString &prefix, const QString &file)
{
    constexpr int longestPath = 256;
    for (const auto &[key, node] : table) {
        const QString path = prefix + fromAscii(key.str());
        if (!node.is_table())
            tree.insert(path, {tomlText(node), file + ':' + QString::number(node.source().begin.line)});
        else if (path.size() < longestPath)
            addToml(tree, *node.as_table(), path + '/', file);
    }
}

} // namespace

SettingsTree parseToml(const QByteArray &text, const QString &file)
{
    constexpr qint64 largestToml = 128 * KB;
    if (text.size() > largestToml)
        throw fileTooLarge(file, largestToml);
    // Each dot of a key nests a table, and toml++ has no limit for those.
    constexpr int mostDots = 64;
    for (const QByteArray &line : text.split('\n')) {
        if (line.count('.') > mostDots && !line.trimmed().startsWith('#'))
            throw Failure(Failure::Invalid,
                          plainText(file) + ": " + Tr::tr("This is nested more than %1 deep.").arg(mostDots));
    }
    try {
        SettingsTree tree;
        addToml(tree, toml::parse(asAscii(text).toStdString()), {}, file);
        return tree;
    } catch (const toml::parse_error &error) {
        throw Failure(Failure::Invalid,
                      plainText(file + ':' + QString::number(error.source().begin.line) + ": " + error.what()));
    }
}

} // namespace esparted::project
