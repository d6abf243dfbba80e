#include "model/project/cmake_variables.h"

#include <QProcess>
#include <QRegularExpression>

namespace esparted::project {

Setting cmakeVariable(Project &project, const QStringList &lines, const QString &name)
{
    static const QRegularExpression command(R"(^[ \t]*(\w+)[ \t]*\(([^()]*))", QRegularExpression::MultilineOption);
    static const QRegularExpression here(R"(\$\{CMAKE_(CURRENT_LIST|CURRENT_SOURCE|SOURCE)_DIR\}/)");
    static const QStringList blocks{"if", "foreach", "while", "function", "macro"};
    QString code;
    for (const QString &line : lines)
        code += line.left(line.indexOf('#')) + '\n';

    Setting found;
    int depth = 0;
    qsizetype line = 1;
    qsizetype counted = 0;
    for (const QRegularExpressionMatch &match : command.globalMatch(code)) {
        line += QStringView(code).sliced(counted, match.capturedStart() - counted).count(u'\n');
        counted = match.capturedStart();
        const QString verb = match.captured(1).toLower();
        if (verb == "project")
            break;
        depth += blocks.contains(verb) ? 1 : verb.startsWith("end") ? -1 : 0;
        QStringList words = QProcess::splitCommand(match.captured(2));
        const QString action = verb == "list" && !words.isEmpty() ? words.takeFirst() : verb;
        if ((verb != "set" && verb != "list") || words.isEmpty() || words.takeFirst() != name)
            continue;
        const QString origin = QString("CMakeLists.txt:%1").arg(line);
        const QString value = words.mid(0, words.indexOf("CACHE")).join(';').remove(here);
        if (depth > 0 || value.contains('$') || (action != "set" && action != "APPEND"))
            project.assumptions << notFollowed(origin);
        else
            found = {action == "APPEND" && found.isSet() ? found.text + ';' + value : value, origin};
    }
    return found;
}

} // namespace esparted::project
