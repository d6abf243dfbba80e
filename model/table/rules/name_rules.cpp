#include "model/table/csv/csv_cells.h"
#include "model/table/rules/rules.h"

#include <QHash>

namespace esparted::rules {
namespace {

void checkNameItself(const Row &row, Table &table)
{
    const QString &name = row.partition.name;
    if (name.toUtf8().size() >= nameFieldBytes) {
        table.report(problem::nameTooLong, row, Field::Name,
                     Tr::tr("'%1' has %2 bytes. Keep it to 15, or firmware may not find the partition by name.")
                         .arg(nameOf(row), QString::number(name.toUtf8().size())));
    }
    if (name.isEmpty()) {
        table.report(problem::oddName, row, Field::Name, Tr::tr("This partition has no name."));
    } else if (name.contains('"') || name.contains(QChar::ReplacementCharacter) || name.startsWith("//") ||
               plainText(name) != name) {
        table.report(problem::oddName, row, Field::Name,
                     Tr::tr("The name '%1' holds quotes, slashes or unprintable characters, and ESP-IDF stores them as "
                            "part of it.")
                         .arg(nameOf(row)));
    } else if (row.line == 0 && writableName(name) != name) {
        table.report(problem::oddName, row, Field::Name, whyNameIsUnwritable(name));
    }
}

bool namesAnotherKind(const Partition &partition, const ExtraSubtypes &extras)
{
    // Arduino's libraries look for the name "spiffs", whichever file system they mount.
    if (partition.isFileSystem() && partition.name == "spiffs")
        return false;
    bool isKeyword = false;
    for (const Keyword &type : typeKeywords()) {
        if (type.name == partition.name)
            return type.value != partition.type;
        for (const Keyword &subtype : subtypeKeywords(type.value, extras)) {
            if (subtype.name != partition.name)
                continue;
            if (type.value == partition.type && subtype.value == partition.subtype)
                return false;
            isKeyword = true;
        }
    }
    return isKeyword;
}

} // namespace

void checkNames(const Rows &rows, Table &table)
{
    QHash<QString, const Row *> byName;
    QHash<QByteArray, const Row *> byStoredName;
    for (const Row &row : rows) {
        const Partition &partition = row.partition;
        checkNameItself(row, table);
        if (byName.contains(partition.name)) {
            table.report(problem::duplicateName, row, Field::Name,
                         Tr::tr("Another partition is already named '%1'.").arg(nameOf(row)));
        } else if (const Row *other = byStoredName.value(partition.storedName())) {
            table.report(problem::nameCollision, row, Field::Name,
                         Tr::tr("'%1' and '%2' are the same once cut to 16 bytes.").arg(nameOf(row), nameOf(*other)));
        }
        byName.insert(partition.name, &row);
        byStoredName.insert(partition.storedName(), &row);

        if (namesAnotherKind(partition, table.settings.extraSubtypes)) {
            table.report(problem::nameMismatch, row, Field::Name,
                         Tr::tr("'%1' is the keyword of another kind of partition. Check the type and subtype.")
                             .arg(nameOf(row)));
        }
    }
}

} // namespace esparted::rules
