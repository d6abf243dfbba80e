#include "device/plan/carry.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

class Carrier {
public:
    Carrier(Planner &planner, Partition before, Partition after)
        : m_planner(planner), m_reader(planner.flash()), m_before(std::move(before)), m_after(std::move(after)),
          m_name(plainText(m_after.name))
    {
    }

    Carry carry()
    {
        if (m_before.size == m_after.size) {
            const QString sentence = Tr::tr("'%1' moves from %2 to %3, byte for byte.")
                                         .arg(m_name, hexText(m_before.offset), hexText(m_after.offset));
            return {PlanStep::Moved, sentence, copyOf(m_before.size)};
        }
        if (m_reader.isBlank(m_before.range()))
            return resized(Tr::tr("It is empty."), std::nullopt);
        if (const std::optional<FirmwareImage> image = m_planner.info().apps.value(m_before.id).image)
            return carryApp(*image);
        const ContentFormat *format = formatInside();
        // NVS takes erased pages at its end into use.
        if (format != nullptr && !(format->holdsKeys() && m_after.size > m_before.size))
            return rebuild(*format);
        if (const std::optional<RecognisedContents> found = recognised(); found && format == nullptr)
            return carryWithTrailingBytes(*found);
        if (fitsAsItIs())
            return resized(Tr::tr("Its bytes stay as they are."), copyOf(qMin(m_before.size, m_after.size)));
        return lost(Tr::tr("It holds data of no known format, which needs %1.").arg(sizeForPeople(usedExtent())));
    }

    Carry leave()
    {
        const PlanStep::Fate fate = m_before.size == m_after.size ? PlanStep::Moved : PlanStep::Resized;
        if (m_reader.isBlank(m_before.range())) {
            const QString how = m_reader.isBlank(m_after.range())
                                    ? Tr::tr("It is empty.")
                                    : Tr::tr("It was empty, and now covers older bytes, which are not erased.");
            return {fate, resized(how, std::nullopt).sentence};
        }
        if (m_before.offset == m_after.offset && staysUsable())
            return resized(Tr::tr("Its bytes stay as they are."), std::nullopt);
        return lost(Tr::tr("Writing only the table does not carry them over. Use 'apply' instead."));
    }

private:
    Extent copyOf(qint64 length) const { return {{m_after.offset, length}, m_before.offset}; }

    Carry resized(const QString &how, std::optional<Extent> extent) const
    {
        if (m_before.offset == m_after.offset) {
            const QString what = Tr::tr("'%1' changes from %2 to %3.")
                                     .arg(m_name, sizeForPeople(m_before.size), sizeForPeople(m_after.size));
            return {PlanStep::Resized, sentences(what, how), std::move(extent)};
        }
        const QString what = Tr::tr("'%1' changes from %2 at %3 to %4 at %5.")
                                 .arg(m_name, sizeForPeople(m_before.size), hexText(m_before.offset),
                                      sizeForPeople(m_after.size), hexText(m_after.offset));
        return {PlanStep::Resized, sentences(what, how), std::move(extent)};
    }

    Carry lost(const QString &why) const
    {
        return {PlanStep::Lost, sentences(Tr::tr("The contents of '%1' are lost.").arg(plainText(m_before.name)), why)};
    }

    bool isBlankFrom(qint64 start) const
    {
        return start >= m_before.size || m_reader.isBlank({m_before.offset + start, m_before.size - start});
    }

    bool fitsAsItIs() const { return isBlankFrom(m_after.size); }

    qint64 usedExtent() const
    {
        const Ranges used = m_reader.usedSectors(m_before.range());
        return used.isEmpty() ? 0 : qMin(used.last().end(), m_before.end()) - m_before.offset;
    }

    Range wholeSectors() const { return {m_before.offset, alignDown(m_before.size, sectorSize)}; }

    std::optional<RecognisedContents> recognised() const
    {
        FlashSource source(m_reader, wholeSectors());
        return m_before.isApp() ? std::nullopt : recogniseContents(source);
    }

    Carry carryWithTrailingBytes(const RecognisedContents &found) const
    {
        const QString why = Tr::tr("Its %1 is not resized, because other bytes follow it, up to %2.")
                                .arg(found.format->name(), sizeForPeople(usedExtent()));
        return fitsAsItIs() ? resized(why, copyOf(qMin(m_before.size, m_after.size))) : lost(why);
    }

    /// Null also where other bytes follow the file system, since a rebuild would drop those.
    const ContentFormat *formatInside() const
    {
        const std::optional<RecognisedContents> found = recognised();
        return found && isBlankFrom(found->span) ? found->format : nullptr;
    }

    bool staysUsable() const
    {
        if (const std::optional<FirmwareImage> image = m_planner.info().apps.value(m_before.id).image)
            return image->length() <= m_after.size;
        const ContentFormat *format = formatInside();
        if (format == nullptr)
            return fitsAsItIs();
        return format->holdsKeys() && m_after.size > m_before.size &&
               m_reader.isBlank({m_before.end(), m_after.size - m_before.size});
    }

    Carry carryApp(const FirmwareImage &image) const
    {
        if (image.length() > m_after.size)
            return lost(Tr::tr("Its app needs %1.").arg(sizeForPeople(alignUp(image.length(), sectorSize))));
        if (fitsAsItIs())
            return resized(Tr::tr("Its app stays whole."), copyOf(qMin(m_before.size, m_after.size)));
        return resized(Tr::tr("Its app stays whole, without the leftover bytes after it."), copyOf(image.length()));
    }

    Carry rebuild(const ContentFormat &format) const
    {
        try {
            m_planner.progress().begin(Tr::tr("Reading"), wholeSectors().size);
            const std::unique_ptr<Contents> contents = format.open(m_reader.read(wholeSectors()));
            const QByteArray image = contents->rebuild(alignDown(m_after.size, sectorSize));
            const QString how = format.holdsKeys() ? Tr::tr("Its %1 is rebuilt with every key.")
                                                   : Tr::tr("Its %1 is rebuilt with every file.");
            return resized(how.arg(format.name()), Extent{{m_after.offset, image.size()}, std::nullopt, image});
        } catch (const Failure &failure) {
            if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
                throw;
            return lost(failure.message());
        }
    }

    Planner &m_planner;
    FlashView &m_reader;
    Partition m_before;
    Partition m_after;
    QString m_name;
};

} // namespace

Carry carryContents(Planner &planner, const Partition &before, const Partition &after)
{
    return Carrier(planner, before, after).carry();
}

Carry leaveContents(Planner &planner, const Partition &before, const Partition &after)
{
    return Carrier(planner, before, after).leave();
}

} // namespace esparted
