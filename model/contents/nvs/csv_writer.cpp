#include "model/contents/nvs/csv.h"

#include "model/contents/nvs/keys.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QRegularExpression>

namespace esparted::nvs {
namespace {

/// Numbers and PEM blocks start like a formula, but cannot refer to anything or call it.
bool looksLikeFormula(const QString &text)
{
    static const QRegularExpression start(R"(\A\s*[=+@-])");
    static const QRegularExpression harmless(R"(\A([+-]?[0-9.]*|-----BEGIN [A-Za-z0-9+/= \n-]*)\z)");
    return start.match(text).hasMatch() && !harmless.match(text).hasMatch();
}

bool needsEscaping(const QByteArray &bytes, Formulas formulas)
{
    // nvs_partition_gen.py drops each line that starts with '#', even within quotes.
    const QString text = QString::fromUtf8(bytes);
    const QString withoutBreaks = QString(text).remove('\n').remove('\t');
    return text.toUtf8() != bytes || plainText(withoutBreaks) != withoutBreaks || text.contains("\n#") ||
           (formulas == Formulas::Escaped && looksLikeFormula(text));
}

bool nameNeedsEscaping(const QByteArray &name, Formulas formulas)
{
    const QString text = QString::fromUtf8(name);
    return needsEscaping(name, formulas) || text != text.trimmed();
}

QByteArray cellOf(const QByteArray &bytes, bool isEscaped)
{
    if (isEscaped) {
        const QByteArray encoded = bytes.toPercentEncoding();
        return encoded.startsWith('-') ? "%2D" + encoded.sliced(1) : encoded;
    }
    static const QRegularExpression special(R"([,;"\n\t]|\A[\s#]|\s\z)",
                                            QRegularExpression::UseUnicodePropertiesOption);
    return special.match(QString::fromUtf8(bytes)).hasMatch() ? '"' + QByteArray(bytes).replace('"', "\"\"") + '"'
                                                              : bytes;
}

} // namespace

KeysCsv writeKeysCsv(const QList<RawKey> &keys, Formulas formulas)
{
    KeysCsv csv{"key,type,encoding,value\n"};
    QSet<std::pair<QByteArray, QByteArray>> written;
    for (const RawKey &key : keys) {
        // nvs_partition_gen.py ignores a namespace's encoding, so its keys are escaped too, to stop it.
        bool isEscaped = nameNeedsEscaping(key.space, formulas);
        if (key.key.isEmpty()) {
            csv.bytes += cellOf(key.space, isEscaped) + (isEscaped ? ",namespace,escaped(),\n" : ",namespace,,\n");
            continue;
        }
        const bool isString = key.type == stringType;
        if (!isKnown(key.type) || (isString && !key.value.endsWith('\0')) || written.contains({key.space, key.key})) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The key \"%1\" has several types or an unknown one, which a CSV cannot hold.")
                              .arg(plainText(key.path())),
                          Tr::tr("List the keys without --csv, or set that key anew."));
        }
        written.insert({key.space, key.key});
        const StoredKey shown = describeKey(key);
        const QByteArray value = isString ? key.value.chopped(1) : shown.value.toLatin1();
        const QByteArray encoding = shown.type == "blob" ? "hex2bin" : shown.type.toLatin1();
        isEscaped = isEscaped || nameNeedsEscaping(key.key, formulas) || (isString && needsEscaping(value, formulas));
        if (isEscaped)
            csv.escaped << key.path();
        csv.bytes += cellOf(key.key, isEscaped) + ",data," + (isEscaped ? "escaped(" + encoding + ')' : encoding) +
                     ',' + cellOf(value, isEscaped) + '\n';
    }
    return csv;
}

} // namespace esparted::nvs
