#include "app/cli/board/board_session.h"

#include "app/cli/board/target_options.h"
#include "app/cli/frame/interrupt.h"
#include "app/cli/link/boot_result.h"
#include "device/flash/partition_image.h"
#include "device/journal/apply.h"
#include "device/plan/guards.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QScopeGuard>

namespace esparted::cli {

BoardSession::BoardSession(const Arguments &arguments, Console &console, Takes takes)
    : m_arguments(arguments), m_console(console)
{
    const Target target = targetFrom(arguments);
    const std::optional<qint64> tableOffset = arguments.number("partition-table-offset");
    if (Console::stderrIsTerminal() && !console.isQuiet())
        m_progress.onChange = [this](const Progress::State &state) { m_bar.show(state); };
    m_progress.onNotice = [this](const QString &notice) { this->console().status(notice); };
    cancelOnInterrupt(&m_progress);
    auto undo = qScopeGuard([&] {
        m_bar.wipe();
        cancelOnInterrupt(nullptr);
    });
    m_board = std::make_unique<Board>(target, m_progress, tableOffset);
    if (takes == WholeFlash)
        requireWholeFlash(info());
    undo.dismiss();
}

BoardSession::~BoardSession()
{
    release();
}

bool BoardSession::release()
{
    cancelOnInterrupt(nullptr);
    m_progress.clearCancel();
    const bool restarted = m_board->release();
    m_bar.wipe();
    return restarted;
}

Console &BoardSession::console()
{
    m_bar.wipe();
    return m_console;
}

void BoardSession::confirm(const QString &question)
{
    console().confirm(question, m_arguments, m_progress);
}

void BoardSession::mentionUnfinishedChange()
{
    if (const std::optional<JournalInfo> journal = unfinishedJournal(board()))
        console().message(interruptionNotice(*journal));
}

const Partitions &BoardSession::partitions() const
{
    if (info().tableState == TableState::Ok)
        return info().table.partitions;
    requireWholeFlash(info());
    requireNoUnfinishedChange(*m_board);
    const std::optional<JournalInfo> unfinished = unfinishedJournal(*m_board);
    throw Failure(Failure::Invalid,
                  info().tableState == TableState::Blank
                      ? Tr::tr("There is no partition table at %1.").arg(hexText(info().tableOffset))
                      : info().tableProblem,
                  unfinished ? interruptionNotice(*unfinished) : QString());
}

Partition BoardSession::partitionNamed(const QString &name) const
{
    return cli::partitionNamed(partitions(), name);
}

Partition BoardSession::placeOfContents(const QString &name)
{
    if (info().flash.isPartitionImage && name == partitionImageName)
        return *info().lonePartition();
    const std::optional<qint64> address = name.startsWith("0x") ? parseNumber(name) : std::nullopt;
    for (const Unlisted &found : address ? board().unlisted() : QList<Unlisted>()) {
        if (found.range.offset == address)
            return {.name = name, .offset = found.range.offset, .size = found.range.size};
    }
    return partitionNamed(name);
}

ExitStatus BoardSession::finish(QJsonObject result, const QStringList &lines)
{
    result["restarted"] = release();
    return m_console.succeed(result, lines);
}

ExitStatus BoardSession::finishWriting(QJsonObject result, const QStringList &lines, bool written)
{
    const bool restarted = release();
    result["written"] = written;
    result["restarted"] = restarted;
    if (m_arguments.has("check-boot"))
        return finishWithBootCheck(board(), m_console, result, lines);
    m_console.succeed(result, lines);
    if (!info().flash.isImageFile && !m_console.wantsJson()) {
        m_console.status(restarted ? Tr::tr("The board has been restarted.")
                                   : Tr::tr("The board has not been restarted. Reset it to run its firmware."));
    }
    return Done;
}

Partition partitionNamed(const Partitions &partitions, const QString &name)
{
    QStringList names;
    for (const Partition &partition : partitions) {
        if (partition.name == name)
            return partition;
        names << plainText(partition.name);
    }
    throw Failure(Failure::Invalid, Tr::tr("There is no partition '%1'.").arg(plainText(name)),
                  Tr::tr("The table has: %1.").arg(names.join(", ")));
}

} // namespace esparted::cli
