#include "device/plan/plan_guards.h"

#include "device/flash/flash_reader.h"
#include "device/plan/guards.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/rules/check.h"

namespace esparted {
namespace {

void requireValidTable(const BoardInfo &info, const PlanRequest &request)
{
    TableSettings settings = info.settings();
    settings.flashSize.reset();
    settings.md5 = info.tableState == TableState::Ok ? info.table.hasMd5 : request.md5;
    QStringList errors;
    for (const Diagnostic &diagnostic : checkPartitions(request.wanted, settings).diagnostics) {
        if (diagnostic.severity() == Severity::Error)
            errors << diagnostic.message;
    }
    if (request.wanted.isEmpty())
        errors << Tr::tr("The table has no partitions.");
    if (!errors.isEmpty())
        throw Failure(Failure::Invalid, errors.join('\n'));
}

void requireSameRecoveryBootloader(const BoardInfo &info, const PlanRequest &request)
{
    const auto isRecovery = [](const Partition &partition) {
        return partition.type == type::bootloader && partition.subtype == subtype::recovery;
    };
    for (const Partition &present : info.table.partitions) {
        for (const Partition &wanted : request.wanted) {
            if (isRecovery(present) && isRecovery(wanted) && present.offset != wanted.offset) {
                refuseUnlessForced(
                    request.force,
                    Tr::tr("The chip looks for its recovery bootloader at %1 only.").arg(hexText(present.offset)));
            }
        }
    }
}

/// Secure boot v1 appends a zero version word and 64 bytes of signature.
bool tableIsSigned(Board &board)
{
    constexpr qint64 signatureBytes = 68;
    const Range signature{board.info().tableOffset + tableBytes, signatureBytes};
    if (board.info().tableState != TableState::Ok)
        return false;
    // A flash file that was made of zeros has those here too.
    const QByteArray bytes = board.reader().read(signature);
    return readU32(bytes, 0) == 0 && bytes.count('\0') < signatureBytes;
}

} // namespace

void requireSafeRequest(Board &board, const PlanRequest &request)
{
    const BoardInfo &info = board.info();
    const SecurityState &security = info.flash.security;
    if (security.secureDownload)
        throw Failure(Failure::Refused, info.tableProblem);
    requireNoUnfinishedChange(board);
    if (!request.tableOnly && (security.flashEncryption || info.tableState == TableState::Encrypted))
        throw Failure(Failure::Refused, Tr::tr("The flash is encrypted, and encrypted data cannot be moved."));
    requireUnsecured(info, Touches::BootChain, request.force);

    requireTablePlace(info, request.tableOffset.value_or(info.tableOffset));
    for (const Partition &partition : request.wanted) {
        if (partition.isPrimary() && partition.type == type::partitionTable)
            requireTablePlace(info, partition.offset);
    }
    requireValidTable(info, request);
    requireWithinFlash(info, request.wanted, request.force);
    requireSameRecoveryBootloader(info, request);
    if (tableIsSigned(board) && encodeTable(request.wanted, false) != encodeTable(info.table.partitions, false))
        refuseUnlessForced(request.force, Tr::tr("The table is signed, and its signature will not fit the new one."));
}

} // namespace esparted
