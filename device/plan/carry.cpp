#include "device/plan/carry.h"

#include "device/plan/content_edits.h"
#include "model/contents/nvs/format.h"
#include "model/contents/remains.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

namespace esparted {
namespace {

Range wholeSectorsIn(const Partition &row)
{
    return {row.offset, alignDown(row.size, sectorSize)};
}

class Carrier {
public:
    Carrier(Planner &planner, const CarrySource &source, Partition after, bool movesData)
        : m_planner(planner), m_flash(planner.flash()), m_source(source), m_before(source.row),
          m_after(std::move(after)), m_name(plainText(m_after.name)), m_movesData(movesData)
    {
    }

    Carry carry()
    {
        if (m_source.appLength > m_before.size)
            return carryOverrunningApp(*m_source.appLength);
        if (m_source.foreignStart > 0)
            return carryWhatAnAppLeft();
        if (m_before.size == m_after.size)
            return carried({}, copyOf(m_before.size));
        if (isBlankFrom(0))
            return carried(Tr::tr("It is empty."), std::nullopt);
        if (m_source.appLength)
            return carryApp(*m_source.appLength);
        const std::optional<RecognisedContents> found = liveContents(m_flash, m_before);
        if (!found)
            return carryBytes();
        return found->format->holdsKeys() ? carryKeys(*found) : carryFiles(*found);
    }

    Carry leave()
    {
        if (isBlankFrom(m_source.foreignStart) && !m_source.appLength) {
            return carried(m_flash.isBlank(m_after.range())
                               ? Tr::tr("It is empty.")
                               : Tr::tr("It was empty, and now covers older bytes, which are not erased."),
                           std::nullopt);
        }
        if (m_before.offset != m_after.offset)
            return stranded();
        Carry result = carry();
        result.extent.reset();
        return result;
    }

private:
    Extent copyOf(qint64 length) const { return {{m_after.offset, length}, m_before.offset}; }
    Extent copyOfWhatFits() const { return copyOf(qMin(m_before.size, m_after.size)); }

    Carry carried(const QString &how, std::optional<Extent> extent, const QString &warning = {}) const
    {
        return {m_before.size == m_after.size ? PlanStep::Moved : PlanStep::Resized, how, std::move(extent), warning};
    }

    static Carry lost(const QString &why) { return {PlanStep::Lost, why}; }
    static Carry stranded()
    {
        return lost(Tr::tr("Writing only the table does not carry them over. Use 'apply' instead."));
    }

    static Carry appTooLong(qint64 length)
    {
        return lost(Tr::tr("Its app needs %1.").arg(sizeInKilobytes(alignUp(length, sectorSize))));
    }

    Range from(qint64 start) const { return {m_before.offset + start, qMax<qint64>(0, m_before.size - start)}; }
    bool isBlankFrom(qint64 start) const { return start >= m_before.size || m_flash.isBlank(from(start)); }
    bool fitsAsItIs() const { return isBlankFrom(m_after.size); }

    qint64 usedExtent() const
    {
        const Ranges used = m_flash.usedSectors(m_before.range());
        return used.isEmpty() ? 0 : qMin(used.last().end(), m_before.end()) - m_before.offset;
    }

    Carry carryBytes() const
    {
        if (fitsAsItIs())
            return carried(Tr::tr("Its bytes stay as they are."), copyOfWhatFits());
        return lost(Tr::tr("It holds data of no known format, which needs %1.").arg(sizeInKilobytes(usedExtent())));
    }

    Carry carryApp(qint64 length) const
    {
        if (length > m_after.size)
            return appTooLong(length);
        const QString warning =
            fitsAsItIs()
                ? QString()
                : Tr::tr("%1 of data behind the app in '%2' does not fit, and is left out. It may be the rest of "
                         "an older app, or data that this one uses. Keeping it needs %3.")
                      .arg(sizeInKilobytes(totalSize(m_flash.usedSectors(from(m_after.size)))), m_name,
                           sizeInKilobytes(usedExtent()));
        return carried(Tr::tr("Its app stays whole."), copyOfWhatFits(), warning);
    }

    Carry carryOverrunningApp(qint64 length) const
    {
        if (length > m_after.size)
            return appTooLong(length);
        return carried(Tr::tr("Its app, which was longer than the slot, now fits whole."), copyOf(length));
    }

    Carry carryWhatAnAppLeft() const
    {
        const qint64 start = m_source.foreignStart;
        if (isBlankFrom(start))
            return carried(Tr::tr("It holds only the end of the app before it, and is empty afterwards."),
                           std::nullopt);
        Carry result = carryBytes();
        if (result.extent) {
            result.extent = Extent{{m_after.offset + start, result.extent->to.size - start}, m_before.offset + start};
            result.warning =
                Tr::tr("An app had overwritten the first %1 of '%2', so what is left there may not be usable.")
                    .arg(sizeInKilobytes(alignUp(start, sectorSize)), m_name);
        }
        return result;
    }

    Carry carryBeforeOtherBytes(const ContentFormat &format) const
    {
        const QString why = Tr::tr("Its %1 is not resized, because other bytes follow it, up to %2.")
                                .arg(format.name(), sizeInKilobytes(usedExtent()));
        return fitsAsItIs() ? carried(why, copyOfWhatFits()) : lost(why);
    }

    Carry carryKeys(const RecognisedContents &found) const
    {
        if (!isBlankFrom(found.span))
            return carryBeforeOtherBytes(*found.format);
        // NVS takes erased pages at its end into use.
        if (m_after.size > m_before.size) {
            const bool coversOldBytes =
                !m_movesData && !m_flash.isBlank({m_before.end(), m_after.size - m_before.size});
            return coversOldBytes ? stranded() : carryBytes();
        }
        if (!m_movesData)
            return stranded();
        const QByteArray bytes = readWhole();
        const qint64 foreign = foreignNvsBytes(bytes);
        return rebuild(*found.format, bytes,
                       foreign == 0 ? QString()
                                    : Tr::tr("%1 of '%2' holds other bytes than NVS pages. The firmware would erase "
                                             "them in time, and they are left out.")
                                          .arg(sizeInKilobytes(foreign), plainText(m_before.name)));
    }

    Carry carryFiles(const RecognisedContents &found) const
    {
        const ContentFormat &format = *found.format;
        if (!isBlankFrom(found.span))
            return carryBeforeOtherBytes(format);
        const bool hasOwnSize = !fillsPartition(found);
        // Its firmware states the size, and would not mount one of another.
        if (hasOwnSize && found.span <= m_after.size) {
            return carried(Tr::tr("Its %1 never filled it, and keeps its own size of %2.")
                               .arg(format.name(), sizeInKilobytes(found.span)),
                           copyOfWhatFits());
        }
        if (!m_movesData)
            return stranded();
        const QByteArray bytes = readWhole();
        const Overwritten overwritten = findOverwritten(format, bytes.left(found.span));
        if (overwritten == Overwritten::Yes || (overwritten == Overwritten::CannotTell && !namesFileSystem()))
            return carryRemains(format);
        QString warning;
        if (hasOwnSize) {
            warning = Tr::tr("The %1 in '%2' had a size of its own, %3. Firmware that states that size will not mount "
                             "the smaller one.")
                          .arg(format.name(), m_name, sizeInKilobytes(found.span));
        } else if (!namesFileSystem()) {
            warning = Tr::tr("'%1' holds %2, though its subtype names no file system. Only its files are carried over.")
                          .arg(plainText(m_before.name), format.name());
        }
        return rebuild(format, bytes, warning);
    }

    /// A file system outside the table has no subtype to speak against it.
    bool namesFileSystem() const { return m_before.isFileSystem() || m_before.id == 0; }

    /// Either the other bytes are alive, and a rebuild would drop them, or the file system is, and needs one.
    Carry carryRemains(const ContentFormat &format) const
    {
        const QString doubt =
            Tr::tr("Other data may have been written over its %1, which is therefore not resized.").arg(format.name());
        if (!namesFileSystem() && fitsAsItIs()) {
            return carried(Tr::tr("Its bytes stay as they are."), copyOfWhatFits(),
                           Tr::tr("'%1' holds the remains of %2 under other data. They are not resized.")
                               .arg(plainText(m_before.name), format.name()));
        }
        return {
            PlanStep::Lost,
            sentences(doubt, Tr::tr("Its bytes are copied as far as they fit, but the firmware may not mount them.")),
            copyOfWhatFits()};
    }

    /// With large blocks, one that fills its partition can still end a little short of it.
    bool fillsPartition(const RecognisedContents &found) const
    {
        constexpr qint64 largestBlock = 64 * KB;
        const qint64 size = wholeSectorsIn(m_before).size;
        if (found.span >= size || size - found.span >= largestBlock)
            return found.span >= size;
        try {
            const std::unique_ptr<Contents> contents = found.format->open(readWhole());
            contents->giveUp(contents->damaged());
            MemorySource rebuilt(contents->rebuild(size));
            return found.format->recognise(rebuilt) == found.span;
        } catch (const Failure &failure) {
            if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
                throw;
            return false;
        }
    }

    QByteArray readWhole() const
    {
        m_planner.progress().begin(Tr::tr("Reading"), wholeSectorsIn(m_before).size);
        return m_flash.read(wholeSectorsIn(m_before));
    }

    Carry rebuild(const ContentFormat &format, const QByteArray &bytes, const QString &warning) const
    {
        try {
            const std::unique_ptr<Contents> contents = format.open(bytes);
            const QList<PlanStep> losses = giveUpDamaged(*contents, m_before.name);
            const QByteArray image = contents->rebuild(alignDown(m_after.size, sectorSize));
            for (const PlanStep &loss : losses)
                m_planner.add(loss);
            const QString how = !losses.isEmpty()    ? Tr::tr("Its %1 is rebuilt with all that is intact.")
                                : format.holdsKeys() ? Tr::tr("Its %1 is rebuilt with every key.")
                                                     : Tr::tr("Its %1 is rebuilt with every file.");
            Carry result = carried(how.arg(format.name()), Extent::of(m_after.offset, image), warning);
            result.isPartial = !losses.isEmpty();
            return result;
        } catch (const Failure &failure) {
            return lost(failure.message());
        }
    }

    Planner &m_planner;
    FlashView &m_flash;
    const CarrySource &m_source;
    const Partition &m_before;
    Partition m_after;
    QString m_name;
    bool m_movesData;
};

} // namespace

Carry carryContents(Planner &planner, const CarrySource &source, const Partition &after)
{
    return Carrier(planner, source, after, true).carry();
}

Carry leaveContents(Planner &planner, const CarrySource &source, const Partition &after)
{
    return Carrier(planner, source, after, false).leave();
}

std::optional<RecognisedContents> liveContents(FlashView &flash, const Partition &row)
{
    FlashSource source(flash, wholeSectorsIn(row));
    return liveContents(source, row);
}

std::optional<RecognisedContents> liveContents(ByteSource &source, const Partition &row)
{
    if (row.isData(subtype::nvs))
        return holdsNvsPage(source) ? std::optional(RecognisedContents{&nvs::format(), source.size()}) : std::nullopt;
    return row.isApp() ? std::nullopt : recogniseContents(source);
}

QString formatIn(FlashView &flash, const Partition &row)
{
    const std::optional<RecognisedContents> found = liveContents(flash, row);
    return found ? found->format->name() : QString();
}

} // namespace esparted
