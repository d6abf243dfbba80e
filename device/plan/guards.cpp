#include "device/plan/guards.h"

#include "device/board/inspect.h"
#include "device/plan/guard_refusal.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

void refuseUnlessForced(const Force &force, const QString &cause)
{
    if (!force.passes(cause))
        throw GuardRefusal(cause, Tr::tr("To do it anyway, use --force."), {way::Force{cause}});
}

void requireWholeFlash(const BoardInfo &info)
{
    if (info.flash.isPartitionImage)
        throw Failure(Failure::Invalid, info.tableProblem, Tr::tr("Its partition is called 0, as in 'ls 0'."));
}

void requireUnsecured(const BoardInfo &info, Touches touches, const Force &force)
{
    const SecurityState &security = info.flash.security;
    if (security.secureDownload) {
        refuseUnlessForced(force,
                           Tr::tr("The chip is in secure download mode, so nothing can be checked or backed up."));
    } else if (security.flashEncryption || info.tableState == TableState::Encrypted) {
        refuseUnlessForced(force, Tr::tr("The flash is encrypted, and plain bytes in it stop the board from booting."));
    } else if (security.secureBoot && touches == Touches::BootChain) {
        refuseUnlessForced(force, Tr::tr("Secure boot is on, and the board starts only what is signed with its key."));
    }
}

void requireWritable(const BoardInfo &info, const Partition &partition, const Overrides &overrides)
{
    if (partition.isReadOnly() && !overrides.ignoreReadOnly) {
        throw GuardRefusal(Tr::tr("'%1' is read-only.").arg(plainText(partition.name)),
                           Tr::tr("To change it anyway, use --ignore-readonly."), {way::IgnoreReadOnly()});
    }
    const bool isVerified =
        partition.isApp() || partition.type == type::bootloader || partition.type == type::partitionTable;
    requireUnsecured(info, isVerified ? Touches::BootChain : Touches::Data,
                     overrides.pastSecurity ? Force(true) : overrides.force);
    requireWithinFlash(info, {partition}, true);
}

void requireImageForChip(const BoardInfo &info, const Chip *builtFor, const Force &force)
{
    if (builtFor != nullptr && info.flash.chip != nullptr && builtFor != info.flash.chip) {
        refuseUnlessForced(
            force, Tr::tr("The image is built for the %1, not the %2.").arg(builtFor->name, info.flash.chip->name));
    }
}

QString imageSizeHint(const BoardInfo &info)
{
    return info.flash.isImageFile
               ? Tr::tr("An image's flash size is that of its file or of its bootloader's header, whichever is larger.")
               : QString();
}

void requireWithinFlash(const BoardInfo &info, const Partitions &partitions, const Force &force)
{
    const qint64 stated = info.bootloaderReach();
    for (const Partition &partition : partitions) {
        if (partition.end() > info.flashSize) {
            throw Failure(Failure::Refused,
                          Tr::tr("'%1' ends at %2, past the end of the %3 flash.")
                              .arg(plainText(partition.name), hexText(partition.end()), sizeForPeople(info.flashSize)),
                          imageSizeHint(info));
        }
    }
    for (const Partition &partition : partitions) {
        if (partition.end() <= stated)
            continue;
        const QString cause =
            Tr::tr("'%1' ends at %2, but the bootloader is built for %3 of flash and would reject the table.")
                .arg(plainText(partition.name), hexText(partition.end()), sizeForPeople(stated));
        if (force.passes(cause))
            return;
        throw GuardRefusal(
            cause,
            Tr::tr("To set the size in its header too, use --set-flash-size %1.").arg(sizeForJson(info.flashSize)),
            {way::SetFlashSize{info.flashSize}, way::Force{cause}});
    }
}

QString wrongTablePlace(const BoardInfo &info, qint64 tableOffset)
{
    const qint64 actual = info.otherTableOffset.value_or(info.tableOffset);
    if (tableOffset == actual)
        return {};
    return Tr::tr("This table is for offset %1, but the board's bootloader reads it at %2.")
        .arg(hexText(tableOffset), hexText(actual));
}

void requireTablePlace(const BoardInfo &info, qint64 tableOffset)
{
    if (const QString cause = wrongTablePlace(info, tableOffset); !cause.isEmpty()) {
        throw Failure(Failure::Refused, cause,
                      Tr::tr("Use the board's offset, or flash a bootloader that is built for the new one."));
    }
    const qint64 leastEnd = (info.flash.chip != nullptr ? info.flash.chip->bootloaderOffset : 0) + sectorSize;
    if (const qint64 end = qMax(bootloaderRange(info).end(), leastEnd); tableOffset < end) {
        throw Failure(Failure::Refused,
                      Tr::tr("A table at %1 would be written over the bootloader, which ends at %2.")
                          .arg(hexText(tableOffset), hexText(end)),
                      Tr::tr("Give the table offset that the bootloader is built for."));
    }
}

} // namespace esparted
