#include "tests/support/fixtures.h"

#include "model/support/files.h"

#include <QRandomGenerator>

#include <array>
#include <zlib.h>

namespace esparted::test {
namespace {

QByteArray gunzip(const QString &path)
{
    gzFile file = gzopen(path.toLocal8Bit().constData(), "rb");
    if (file == nullptr)
        qFatal("Cannot open %s", qPrintable(path));
    QByteArray unpacked;
    std::array<char, 65536> chunk{};
    for (int count = 0; (count = gzread(file, chunk.data(), chunk.size())) > 0;)
        unpacked.append(chunk.data(), count);
    gzclose(file);
    return unpacked;
}

} // namespace

QString fixturePath(const QString &name)
{
    return ESPARTED_SOURCE_DIR "/tests/data/" + name;
}

QByteArray fixture(const QString &name)
{
    return name.endsWith(".gz") ? gunzip(fixturePath(name)) : readFile(fixturePath(name), maxFlashImageBytes);
}

QJsonDocument jsonFixture(const QString &name)
{
    return QJsonDocument::fromJson(fixture(name));
}

QByteArray seededBytes(qsizetype count, quint32 seed)
{
    QRandomGenerator random(seed);
    QByteArray bytes(count, Qt::Uninitialized);
    for (char &byte : bytes)
        byte = static_cast<char>(random.generate());
    return bytes;
}

} // namespace esparted::test
