#include "app/cli/frame/console.h"

#include "app/cli/frame/streams.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/support/units.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <future>
#include <thread>

namespace esparted::cli {
namespace {

void writeToStderr(const QString &text)
{
    writeTo(Stream::Errors, text.toUtf8());
}

QByteArray lineUnlessCancelled(const Progress &progress)
{
    std::packaged_task<QByteArray()> read([] { return readSomeInput(4 * KB).value_or(QByteArray()); });
    std::future<QByteArray> line = read.get_future();
    // A read cannot be interrupted, so the thread ends with the line or the program.
    std::thread(std::move(read)).detach();
    constexpr std::chrono::milliseconds glance{50};
    while (line.wait_for(glance) != std::future_status::ready) {
        if (progress.isCancelled())
            return {};
    }
    return line.get();
}

} // namespace

ExitStatus Console::succeed(QJsonObject result, const QStringList &lines) const
{
    result["success"] = true;
    if (m_json)
        writeBytes(QJsonDocument(result).toJson());
    else
        writeLines(lines);
    return Done;
}

ExitStatus Console::fail(ExitStatus status, const QStringList &errors, QJsonObject result,
                         const QStringList &lines) const
{
    result["success"] = false;
    result["errors"] = QJsonArray::fromStringList(errors);
    if (m_json) {
        writeBytes(QJsonDocument(result).toJson());
        return status;
    }
    writeLines(lines);
    for (const QString &error : errors)
        message("esparted-cli: " + error);
    return status;
}

ExitStatus Console::fail(const Failure &failure) const
{
    const ExitStatus exitStatus = failure.kind() == Failure::Invalid   ? InvalidInput
                                  : failure.kind() == Failure::Refused ? Refusal
                                                                       : IoFailure;
    return fail(exitStatus, failure.message().split('\n', Qt::SkipEmptyParts));
}

void Console::status(const QString &line) const
{
    if (!m_quiet)
        message(line);
}

void Console::message(const QString &line) const
{
    writeToStderr(plainText(line) + '\n');
}

void Console::confirm(const QString &question, const Arguments &arguments, const Progress &progress) const
{
    if (arguments.has("yes"))
        return;
    if (!isTerminal(Stream::Input)) {
        throw Failure(Failure::Invalid, Tr::tr("This needs a confirmation, and there is no terminal to ask on."),
                      Tr::tr("Add --yes to go ahead."));
    }
    writeToStderr(plainText(question) + " [y/N] ");
    const QByteArray answer = lineUnlessCancelled(progress).trimmed().toLower();
    if (progress.isCancelled())
        writeToStderr("\n");
    if (answer != "y" && answer != "yes")
        throw Failure(Failure::Cancelled, Tr::tr("Nothing was written."));
}

void Console::writeLines(const QStringList &lines)
{
    QString text;
    for (const QString &line : lines)
        text += plainText(line) + '\n';
    writeBytes(text.toUtf8());
}

void Console::writeBytes(const QByteArray &bytes)
{
    if (!writeTo(Stream::Output, bytes))
        throw Failure(Failure::Io, Tr::tr("Cannot write to the standard output."));
}

QByteArray Console::readBytes()
{
    for (QByteArray bytes; bytes.size() <= maxTextBytes;) {
        const std::optional<QByteArray> more = readSomeInput(64 * KB);
        if (!more)
            throw Failure(Failure::Io, Tr::tr("Cannot read the standard input."));
        if (more->isEmpty())
            return bytes;
        bytes += *more;
    }
    throw Failure(Failure::Invalid,
                  Tr::tr("%1 is larger than the limit of %2.").arg("stdin", sizeForPeople(maxTextBytes)));
}

bool Console::stderrIsTerminal()
{
    return isTerminal(Stream::Errors);
}

Option yesOption()
{
    return {.name = "yes", .help = Tr::tr("Do not ask for confirmation."), .letter = u'y'};
}

QStringList alignedColumns(const QList<QStringList> &rows)
{
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(qMax(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = qMax(widths[column], plainText(row[column]).size());
    }
    QStringList lines;
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += plainText(row[column]).leftJustified(widths[column] + 2);
        while (line.endsWith(' '))
            line.chop(1);
        lines << line;
    }
    return lines;
}

} // namespace esparted::cli
