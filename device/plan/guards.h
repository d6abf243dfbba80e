#pragma once

#include "device/board/board_info.h"
#include "device/plan/wish.h"

// Each guard throws Failure::Refused with the reason. `force` passes only those that say so.
namespace esparted {

enum class Touches { Data, BootChain };

/// Flash encryption and secure download mode; and secure boot, for what is verified at boot.
void requireUnsecured(const BoardInfo &info, Touches touches, const Force &force);

/// Refuses a partition that is read-only, secured or past the chip's end.
void requireWritable(const BoardInfo &info, const Partition &partition, const Overrides &overrides);

/// Refuses a bootloader or an app for another chip.
void requireImageForChip(const BoardInfo &info, const Chip *builtFor, const Force &force);

/// For a refusal about the flash's size. Empty for a chip.
QString imageSizeHint(const BoardInfo &info);

/// Refuses partitions that end past the chip, or, unless forced, past the size in the bootloader's header.
void requireWithinFlash(const BoardInfo &info, const Partitions &partitions, const Force &force);

/// Refuses a table that the bootloader would not find, or that would be written over it.
void requireTablePlace(const BoardInfo &info, qint64 tableOffset);

/// Empty if the bootloader reads its table there.
QString wrongTablePlace(const BoardInfo &info, qint64 tableOffset);

/// Throws Failure::Invalid for an image of one partition.
void requireWholeFlash(const BoardInfo &info);

/// A refusal that --force passes.
void refuseUnlessForced(const Force &force, const QString &cause);

} // namespace esparted
