#include "app/cli/frame/console.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/support/units.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTextStream>

#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace esparted::cli {
namespace {

bool isTerminal(FILE *stream)
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stream)) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

void writeToStderr(const QString &text)
{
    std::fputs(text.toUtf8().constData(), stderr);
    std::fflush(stderr);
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

void Console::confirm(const QString &question, const Arguments &arguments) const
{
    if (arguments.has("yes"))
        return;
    if (!isTerminal(stdin)) {
        throw Failure(Failure::Invalid, Tr::tr("This needs a confirmation, and there is no terminal to ask on."),
                      Tr::tr("Add --yes to go ahead."));
    }
    writeToStderr(plainText(question) + " [y/N] ");
    const QString answer = QTextStream(stdin).readLine().trimmed().toLower();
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
#ifdef Q_OS_WIN
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    const auto count = static_cast<size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, count, stdout) != count || std::fflush(stdout) != 0)
        throw Failure(Failure::Io, Tr::tr("Cannot write to the standard output."));
}

QByteArray Console::readBytes()
{
#ifdef Q_OS_WIN
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    QByteArray bytes(maxTextBytes + 1, Qt::Uninitialized);
    bytes.truncate(static_cast<qsizetype>(std::fread(bytes.data(), 1, bytes.size(), stdin)));
    if (std::ferror(stdin) != 0)
        throw Failure(Failure::Io, Tr::tr("Cannot read the standard input."));
    if (bytes.size() > maxTextBytes) {
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 is larger than the limit of %2.").arg("stdin", sizeForPeople(maxTextBytes)));
    }
    return bytes;
}

bool Console::stderrIsTerminal()
{
    return isTerminal(stderr);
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
