#include "tests/support/cli_runner.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

using namespace esparted::test;

class ShellTest : public QObject {
    Q_OBJECT

    CliRunner m_cli;

    /// What bash offers for the last of the words.
    QStringList offers(const QString &words) const
    {
        m_cli.put("completion", m_cli.run({"completion", "bash"}).out);
        const QString script = "source \"$0\"; COMP_WORDS=(esparted-cli %1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                               "_esparted_cli; echo \"${COMPREPLY[@]}\"";
        QProcess bash;
        bash.start("bash", {"-c", script.arg(words), m_cli.path("completion")});
        bash.waitForFinished();
        return QString::fromUtf8(bash.readAllStandardOutput()).simplified().split(' ', Qt::SkipEmptyParts);
    }

private slots:
    void bashCompletesCommandsOptionsAndChoices()
    {
        if (QSysInfo::kernelType() == "winnt" || QStandardPaths::findExecutable("bash").isEmpty())
            QSKIP("Needs bash.");
        QCOMPARE(offers("conv"), QStringList{"convert"});
        QCOMPARE(offers("--json check --str"), QStringList{"--strict"});
        QCOMPARE(offers("check --profile ''"), (QStringList{"idf", "arduino"}));
        QCOMPARE(offers("new o"), QStringList{"ota"});
        QCOMPARE(offers("new --output o"), QStringList());
        QCOMPARE(offers("convert --str"), QStringList());
    }

    void everyCommandIsInEveryFile()
    {
        const QString help = QString::fromUtf8(m_cli.run({"--help"}).out);
        const QString zsh = QString::fromUtf8(m_cli.run({"completion", "zsh"}).out);
        const QString page = QString::fromUtf8(m_cli.run({"man-page"}).out).remove("\\&").replace("\\-", "-");
        const QRegularExpression listed(R"(^  (\S+))", QRegularExpression::MultilineOption);
        QStringList names;
        for (const QRegularExpressionMatch &match : listed.globalMatch(help))
            names << match.captured(1);
        QVERIFY(names.contains("convert"));
        for (const QString &name : names) {
            QVERIFY2(zsh.contains('\n' + name + ") _arguments"), qPrintable(name));
            QVERIFY2(page.contains("\n.SS " + name), qPrintable(name));
        }
    }

    void otherShellsAreRefused() { QCOMPARE(m_cli.run({"completion", "fish"}).status, 2); }
};

ESPARTED_TEST(ShellTest)
#include "shell_test.moc"
