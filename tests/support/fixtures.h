#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QString>

namespace esparted::test {

QString fixturePath(const QString &name);

/// A file under tests/data; a name that ends in ".gz" is unpacked.
QByteArray fixture(const QString &name);
QJsonDocument jsonFixture(const QString &name);

QByteArray seededBytes(qsizetype count, quint32 seed);

} // namespace esparted::test
