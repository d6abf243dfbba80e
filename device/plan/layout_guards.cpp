#include "device/plan/layout_guards.h"

#include "device/plan/guards.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/rules/check.h"

namespace esparted {
namespace {

void requireValidTable(const BoardInfo &info, const LayoutWish &wish)
{
    TableSettings settings = info.settings();
    settings.flashSize.reset();
    settings.md5 = keepsMd5(info, wish);
    QStringList errors;
    for (const Diagnostic &diagnostic : checkPartitions(wish.wanted, settings).diagnostics) {
        if (diagnostic.severity() == Severity::Error)
            errors << diagnostic.message;
    }
    if (wish.wanted.isEmpty())
        errors << Tr::tr("The table has no partitions.");
    if (!errors.isEmpty())
        throw Failure(Failure::Invalid, errors.join('\n'));
}

/// Older releases of ESP-IDF built tables that break its newer rules.
void requireNoOverlaps(const BoardInfo &info, Partitions rows)
{
    rows.removeIf([](const Partition &row) { return row.isPrimary(); });
    std::ranges::stable_sort(rows, {}, &Partition::offset);
    qint64 end = info.tableOffset + sectorSize;
    for (const Partition &row : std::as_const(rows)) {
        if (row.offset < end || row.offset % sectorSize != 0) {
            throw Failure(Failure::Invalid,
                          Tr::tr("In the firmware's table, '%1' overlaps what is before it, or starts inside a sector.")
                              .arg(plainText(row.name)));
        }
        end = row.end();
    }
}

void requireSameRecoveryBootloader(const BoardInfo &info, const LayoutWish &wish, const Force &force)
{
    const auto isRecovery = [](const Partition &partition) {
        return partition.type == type::bootloader && partition.subtype == subtype::recovery;
    };
    for (const Partition &present : info.table.partitions) {
        for (const Partition &wanted : wish.wanted) {
            if (isRecovery(present) && isRecovery(wanted) && present.offset != wanted.offset) {
                refuseUnlessForced(
                    force,
                    Tr::tr("The chip looks for its recovery bootloader at %1 only.").arg(hexText(present.offset)));
            }
        }
    }
}

/// Secure boot v1 appends a zero version word and 64 bytes of signature.
bool tableIsSigned(FlashView &flash, const BoardInfo &info)
{
    constexpr qint64 signatureBytes = 68;
    const Range signature{info.tableOffset + tableBytes, signatureBytes};
    if (info.tableState != TableState::Ok)
        return false;
    // A flash file that was made of zeros has those here too.
    const QByteArray bytes = flash.read(signature);
    return readU32(bytes, 0) == 0 && bytes.count('\0') < signatureBytes;
}

} // namespace

bool keepsMd5(const BoardInfo &info, const LayoutWish &wish)
{
    return wish.md5 && (info.tableState != TableState::Ok || info.table.hasMd5);
}

void requireSafeLayout(Planner &planner, const BoardInfo &info, const LayoutWish &wish, bool comesWithApp)
{
    const Force &force = planner.overrides().force;
    const SecurityState &security = info.flash.security;
    if (security.secureDownload)
        throw Failure(Failure::Refused, info.tableProblem);
    if (!wish.tableOnly && (security.flashEncryption || info.tableState == TableState::Encrypted))
        throw Failure(Failure::Refused, Tr::tr("The flash is encrypted, and encrypted data cannot be moved."));
    requireUnsecured(info, Touches::BootChain, force);

    requireTablePlace(info, wish.tableOffset.value_or(info.tableOffset));
    for (const Partition &partition : wish.wanted) {
        if (partition.isPrimary() && partition.type == type::partitionTable)
            requireTablePlace(info, partition.offset);
    }
    if (comesWithApp)
        requireNoOverlaps(info, wish.wanted);
    else
        requireValidTable(info, wish);
    requireWithinFlash(info, wish.wanted, force);
    requireSameRecoveryBootloader(info, wish, force);
    if (!comesWithApp && tableIsSigned(planner.flash(), planner.info()) &&
        encodeTable(wish.wanted, keepsMd5(info, wish)) != encodeTable(info.table.partitions, info.table.hasMd5))
        refuseUnlessForced(force, Tr::tr("The table is signed, and its signature will not fit the new one."));
}

} // namespace esparted
