#pragma once

#include "model/table/diagnostic.h"

namespace esparted::problem {

inline constexpr Problem badRow{"bad-row", Severity::Error, IdfStep::Reading};
inline constexpr Problem unknownType{"unknown-type", Severity::Error, IdfStep::Reading};
inline constexpr Problem unknownSubtype{"unknown-subtype", Severity::Error, IdfStep::Reading};
inline constexpr Problem badNumber{"bad-number", Severity::Error, IdfStep::Reading};
inline constexpr Problem missingField{"missing-field", Severity::Error, IdfStep::Reading};
inline constexpr Problem unknownFlag{"unknown-flag", Severity::Error, IdfStep::Reading};
inline constexpr Problem unknownVariable{"unknown-variable", Severity::Error, IdfStep::Reading};
inline constexpr Problem bootloaderOffsetUnknown{"bootloader-offset-unknown", Severity::Error, IdfStep::Reading};
inline constexpr Problem badName{"bad-name", Severity::Error, IdfStep::Reading};
inline constexpr Problem outOfOrder{"out-of-order", Severity::Error, IdfStep::Reading};

inline constexpr Problem overlap{"overlap", Severity::Error, IdfStep::Verifying};
inline constexpr Problem misalignedOffset{"misaligned-offset", Severity::Error, IdfStep::Verifying};
inline constexpr Problem misalignedSize{"misaligned-size", Severity::Error, IdfStep::Verifying};
inline constexpr Problem duplicateName{"duplicate-name", Severity::Error, IdfStep::Verifying};
inline constexpr Problem otadataSize{"otadata-size", Severity::Error, IdfStep::Verifying};
inline constexpr Problem otadataDuplicate{"otadata-duplicate", Severity::Error, IdfStep::Verifying};
inline constexpr Problem readonlyNotAllowed{"readonly-not-allowed", Severity::Error, IdfStep::Verifying};
inline constexpr Problem nvsTooSmall{"nvs-too-small", Severity::Error, IdfStep::Verifying};

inline constexpr Problem outOfRange{"out-of-range", Severity::Error, IdfStep::Writing};
inline constexpr Problem exceedsFlash{"exceeds-flash", Severity::Error, IdfStep::Writing};
inline constexpr Problem tooManyEntries{"too-many-entries", Severity::Error, IdfStep::Writing};

inline constexpr Problem badTableOffset{"bad-table-offset", Severity::Error};
inline constexpr Problem appTooLarge{"app-too-large", Severity::Error};
inline constexpr Problem bootloaderTooLarge{"bootloader-too-large", Severity::Error};

inline constexpr Problem idfSpelling{"idf-spelling", Severity::Warning};
inline constexpr Problem keywordTooNew{"keyword-too-new", Severity::Warning};
inline constexpr Problem nameTooLong{"name-too-long", Severity::Warning};
inline constexpr Problem nameCollision{"name-collision", Severity::Warning};
inline constexpr Problem oddName{"odd-name", Severity::Warning};
inline constexpr Problem emptyPartition{"empty-partition", Severity::Warning};
inline constexpr Problem partialSector{"partial-sector", Severity::Warning};
inline constexpr Problem unknownFlagBits{"unknown-flag-bits", Severity::Warning};
inline constexpr Problem ignoredFlag{"ignored-flag", Severity::Warning};
inline constexpr Problem noApp{"no-app", Severity::Warning};
inline constexpr Problem otadataMissing{"otadata-missing", Severity::Warning};
inline constexpr Problem otaSlotGap{"ota-slot-gap", Severity::Warning};
inline constexpr Problem otaSlotsUnequal{"ota-slots-unequal", Severity::Warning};
inline constexpr Problem otaSlotDuplicate{"ota-slot-duplicate", Severity::Warning};
inline constexpr Problem noDefaultNvs{"no-default-nvs", Severity::Warning};
inline constexpr Problem nvsEncryptedFlag{"nvs-encrypted-flag", Severity::Warning};
inline constexpr Problem appAbove16mb{"app-above-16mb", Severity::Warning};
inline constexpr Problem appFitsSome{"app-fits-some", Severity::Warning};
inline constexpr Problem arduinoFixedOffset{"arduino-fixed-offset", Severity::Warning};
inline constexpr Problem arduinoFsLabel{"arduino-fs-label", Severity::Warning};
inline constexpr Problem spiffsTooLarge{"spiffs-too-large", Severity::Warning};
inline constexpr Problem otaNoSlot{"ota-no-slot", Severity::Warning};

inline constexpr Problem nameMismatch{"name-mismatch", Severity::Note};
inline constexpr Problem appNearlyFull{"app-nearly-full", Severity::Note};
inline constexpr Problem unusedSpace{"unused-space", Severity::Note};

} // namespace esparted::problem
