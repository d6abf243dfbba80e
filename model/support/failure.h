#pragma once

#include "model/support/format.h"

#include <QByteArray>
#include <QString>

#include <exception>

namespace esparted {

/// The one exception that ESParted throws. It tells the user the cause and, where there is one, the remedy.
class Failure : public std::exception {
public:
    enum Kind {
        Io,        ///< The device or a file failed.
        Invalid,   ///< The input or the usage is wrong.
        Refused,   ///< Doing it would harm data or the board.
        Cancelled, ///< The user stopped it.
    };

    Failure(Kind kind, const QString &cause, const QString &remedy = {})
        : m_kind(kind), m_cause(cause), m_remedy(remedy), m_what(message().toUtf8())
    {
    }

    Kind kind() const { return m_kind; }
    QString cause() const { return m_cause; }
    QString remedy() const { return m_remedy; }
    QString message() const { return sentences(m_cause, m_remedy); }
    const char *what() const noexcept override { return m_what.constData(); }

private:
    Kind m_kind;
    QString m_cause;
    QString m_remedy;
    QByteArray m_what;
};

} // namespace esparted
