#include "model/contents/fat/format.h"
#include "model/contents/nvs/format.h"
#include "tests/model/contents/helpers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class NvsFatCorpusTest : public QObject {
    Q_OBJECT

    static QStringList listing(const Contents &contents)
    {
        QStringList lines;
        for (const StoredKey &key : contents.keys())
            lines << QStringList{key.space, key.key, key.type, key.value}.join(' ');
        for (const StoredFile &file : contents.files()) {
            if (!file.isFolder)
                lines << file.path + ' ' + sha256Of(file.data).toHex();
        }
        lines.sort();
        return lines;
    }

    static QStringList expectedListing(const QString &name)
    {
        const QJsonObject expected = jsonFixture("contents/expected.json")[name].toObject();
        QStringList lines;
        for (const QJsonValue entry : expected["entries"].toArray()) {
            lines << QStringList{entry["namespace"].toString(), entry["key"].toString(), entry["type"].toString(),
                                 entry["value"].toString()}
                         .join(' ');
        }
        // That tool stores every name in lower case.
        const bool isLowerCased = expected["made_with"].toString().contains("fatfsgen.py");
        const QJsonObject files = expected["files"].toObject();
        for (const QString &path : files.keys())
            lines << (isLowerCased ? path.toLower() : path) + ' ' + files[path].toString();
        lines.sort();
        return lines;
    }

private slots:
    void readsAndResizes_data()
    {
        QTest::addColumn<QList<qint64>>("sizes");
        QTest::addColumn<qint64>("tooSmall");
        for (const char *name : {"nvs_fresh", "nvs_worn"})
            QTest::newRow(name) << QList{16 * KB, 64 * KB} << 8 * KB;
        for (const char *name : {"fat_plain", "fat_wl_fresh", "fat_wl_worn"})
            QTest::newRow(name) << QList{320 * KB, 1 * MB} << 64 * KB;
    }

    void readsAndResizes()
    {
        QFETCH(const QList<qint64>, sizes);
        QFETCH(const qint64, tooSmall);
        const QString name = QTest::currentDataTag();
        const QByteArray image = fixture("contents/" + name + ".bin.gz");
        MeteredSource source(image);
        const RecognisedContents found = recogniseContents(source).value_or(RecognisedContents());
        QVERIFY(found.format);
        QCOMPARE(found.format->id(), name.left(3));
        QVERIFY(found.span <= image.size());

        source.bytesRead = 0;
        const qint64 used = found.format->usedBytes(source);
        QVERIFY2(source.bytesRead < 1 * KB, qPrintable(QString::number(source.bytesRead)));

        const auto contents = found.format->open(image);
        QCOMPARE(listing(*contents), expectedListing(name));
        QCOMPARE(listing(*found.format->open(image.left(found.span))), expectedListing(name));
        QVERIFY(qAbs(used - contents->minimumSize()) <= 2 * sectorSize);
        for (const qint64 size : sizes + QList{contents->minimumSize()}) {
            const QByteArray rebuilt = contents->rebuild(size);
            QCOMPARE(rebuilt.size(), size);
            const auto again = found.format->open(rebuilt);
            QCOMPARE(again->description(), contents->description());
            QCOMPARE(again->files(), contents->files());
            QCOMPARE(again->keys(), contents->keys());
        }
        VERIFY_FAILS(Refused, "need at least", contents->rebuild(tooSmall));
        VERIFY_FAILS(Refused, "need at least", contents->rebuild(contents->minimumSize() - sectorSize));
        VERIFY_FAILS(Refused, "multiple", contents->rebuild(image.size() + 1));
    }

    void otherBytesAreNotRecognised()
    {
        QList<QByteArray> others{{}, erased(100), erased(1 * MB), QByteArray(64 * KB, '\0')};
        for (quint32 seed = 0; seed < 100; ++seed)
            others << seededBytes(32 * KB, seed);
        for (const QString &name : QDir(fixturePath("images")).entryList({"*.gz"}))
            others << fixture("images/" + name) + erased(64 * KB);
        for (const QString &name : QDir(fixturePath("contents")).entryList({"littlefs*", "spiffs*"}))
            others << fixture("contents/" + name);
        for (const QByteArray &bytes : std::as_const(others)) {
            MeteredSource source(bytes);
            QVERIFY(!nvs::format().recognise(source));
            QVERIFY(!fat::format().recognise(source));
            QVERIFY(source.bytesRead < 1 * KB);
        }
        QCOMPARE(spanOf(nvs::format(), fixture("contents/fat_wl_fresh.bin.gz")), -1);
        QCOMPARE(spanOf(fat::format(), fixture("contents/nvs_worn.bin.gz")), -1);
    }

    void damageIsReportedOrRebuiltFaithfully()
    {
        QRandomGenerator random(6);
        for (const QString name : {"nvs_worn", "fat_plain", "fat_wl_fresh"}) {
            const ContentFormat &format = name.startsWith("nvs") ? nvs::format() : fat::format();
            const QByteArray intact = fixture("contents/" + name + ".bin.gz");
            int reported = 0;
            for (int round = 0; round < 150; ++round) {
                // The structures are at the start of the first sectors.
                QByteArray image = intact;
                for (int flip = 0; flip < 6; ++flip)
                    image =
                        withBitFlipped(image, random.bounded(6) * sectorSize + random.bounded(200), random.bounded(8));
                std::unique_ptr<Contents> contents;
                if (const std::optional<Failure> failure = failureOf([&] { contents = format.open(image); })) {
                    QCOMPARE(failure->kind(), Failure::Invalid);
                    ++reported;
                    continue;
                }
                reported += contents->damaged().isEmpty() ? 0 : 1;
                contents->giveUp(contents->damaged());
                for (const QByteArray &built : {contents->rebuild(contents->minimumSize()), contents->save()}) {
                    QCOMPARE(format.open(built)->files(), contents->files());
                    QCOMPARE(format.open(built)->keys(), contents->keys());
                }
            }
            QVERIFY2(reported > 0 && reported < 150, qPrintable(name));
        }
    }
};

ESPARTED_TEST(NvsFatCorpusTest)
#include "nvs_fat_corpus_test.moc"
