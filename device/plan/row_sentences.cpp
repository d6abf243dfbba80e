#include "device/plan/row_sentences.h"

#include "device/plan/matching.h"
#include "device/plan/unallocated.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

namespace esparted {
namespace {

QString kindOf(const Partition &row)
{
    return typeName(row.type) + '/' + subtypeName(row.type, row.subtype);
}

/// What changes in a row other than its place.
QString rowChanges(const Partition &before, const Partition &after)
{
    QString text;
    if (before.storedName() != after.storedName()) {
        // Nothing finds an app by its name.
        text = (before.isApp() ? Tr::tr("It takes over from '%1'.")
                               : Tr::tr("It is renamed from '%1', which firmware may still look for."))
                   .arg(plainText(before.name));
    }
    if (before.type != after.type || before.subtype != after.subtype)
        text = sentences(text, Tr::tr("It becomes %1.").arg(kindOf(after)));
    if (before.flags != after.flags)
        text = sentences(text, Tr::tr("Its flags change."));
    return text;
}

QString placeChange(const Partition &before, const Partition &after, const Carry &carry)
{
    const QString name = plainText(after.name);
    if (carry.how.isEmpty())
        return Tr::tr("'%1' moves from %2 to %3, byte for byte.")
            .arg(name, hexText(before.offset), hexText(after.offset));
    if (before.offset == after.offset)
        return Tr::tr("'%1' changes from %2 to %3.")
            .arg(name, sizeInKilobytes(before.size), sizeInKilobytes(after.size));
    return Tr::tr("'%1' changes from %2 at %3 to %4 at %5.")
        .arg(name, sizeInKilobytes(before.size), hexText(before.offset), sizeInKilobytes(after.size),
             hexText(after.offset));
}

} // namespace

QString rowSentence(const Partition &before, const Partition &after, const Carry &carry)
{
    if (carry.fate == PlanStep::Lost)
        return sentences(Tr::tr("The contents of '%1' are lost.").arg(plainText(before.name)), carry.how);
    const QString changes = rowChanges(before, after);
    if (carry.fate != PlanStep::Kept)
        return sentences(sentences(placeChange(before, after, carry), carry.how), changes);
    const QString stays =
        changes.isEmpty() ? Tr::tr("'%1' stays as it is.") : Tr::tr("'%1' keeps its place and contents.");
    return sentences(stays.arg(plainText(after.name)), changes);
}

QString subtypeWarning(const Partition &after, const QString &format)
{
    static const QHash<QString, quint8> subtypes{
        {"NVS", subtype::nvs}, {"FAT", subtype::fat}, {"SPIFFS", subtype::spiffs}, {"LittleFS", subtype::littlefs}};
    // MicroPython goes by the bytes, whatever the subtype says, but knows no SPIFFS.
    const bool saysNothing = format != "NVS" && mayHoldFiles(after) &&
                             (!after.isFileSystem() || (after.name == microPythonRowName && format != "SPIFFS"));
    if (format.isEmpty() || after.isData(subtypes.value(format)) || saysNothing)
        return {};
    return Tr::
        tr("'%1' becomes %2, but holds %3, which is not converted. Firmware that goes by the subtype may format it.")
            .arg(plainText(after.name), kindOf(after), format);
}

} // namespace esparted
