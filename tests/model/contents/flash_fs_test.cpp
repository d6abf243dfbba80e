// What LittleFS and SPIFFS must both do, on partitions that the real implementations wrote.
#include "model/contents/littlefs/format.h"
#include "model/contents/spiffs/format.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonObject>
#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class FlashFsTest : public QObject {
    Q_OBJECT

    struct MeteredSource : MemorySource {
        using MemorySource::MemorySource;

        QByteArray read(qint64 offset, qint64 length) override
        {
            if (++reads > linkBreaksAfter)
                throw Failure(Failure::Io, "unplugged");
            bytes += length;
            return MemorySource::read(offset, length);
        }

        int reads = 0;
        qint64 bytes = 0;
        int linkBreaksAfter = std::numeric_limits<int>::max();
    };

    static QString name() { return QTest::currentDataTag(); }
    static QByteArray corpus(const QString &name) { return fixture("contents/" + name + ".bin.gz"); }
    static const ContentFormat &format() { return name().startsWith("spiffs") ? spiffs::format() : littlefs::format(); }

    static qint64 spanOf(const QByteArray &bytes)
    {
        MemorySource source(bytes);
        return format().recognise(source).value_or(-1);
    }

    static void addCorpusRows()
    {
        QTest::addColumn<QByteArray>("image");
        for (const char *name :
             {"littlefs_fresh", "littlefs_worn", "littlefs_disk20_worn", "spiffs_fresh", "spiffs_worn"})
            QTest::newRow(name) << corpus(name);
    }

private slots:
    void readsTheCorpus_data() { addCorpusRows(); }
    void readsTheCorpus()
    {
        QFETCH(QByteArray, image);
        MemorySource source(image);
        const RecognisedContents found = recogniseContents(source).value_or(RecognisedContents{});
        QCOMPARE(found.format, &format());
        QCOMPARE(found.span, image.size());

        QJsonObject digests;
        for (const StoredFile &file : format().open(image)->files()) {
            if (!file.isFolder)
                digests[file.path] = QString(sha256Of(file.data).toHex());
        }
        QCOMPARE(digests, jsonFixture("contents/expected.json")[name()]["files"].toObject());
    }

    void resizes_data() { addCorpusRows(); }
    void resizes()
    {
        QFETCH(QByteArray, image);
        const auto contents = format().open(image);
        for (const qint64 size : {contents->minimumSize(), 320 * KB, 1 * MB}) {
            const QByteArray rebuilt = contents->rebuild(size);
            QCOMPARE(rebuilt.size(), size);
            QCOMPARE(spanOf(rebuilt), size);
            QCOMPARE(format().open(rebuilt)->files(), contents->files());
            QCOMPARE(format().open(rebuilt)->description(), contents->description());
        }
        VERIFY_FAILS(Refused, "need at least", contents->rebuild(64 * KB));
        VERIFY_FAILS(Refused, "need at least", contents->rebuild(contents->minimumSize() - sectorSize));
        VERIFY_FAILS(Refused, "multiple of 4 KB", contents->rebuild(1 * MB + 1));
        VERIFY_FAILS(Refused, "at most", contents->rebuild(1024 * MB));
    }

    void measuresWithoutReadingFiles_data() { addCorpusRows(); }
    void measuresWithoutReadingFiles()
    {
        QFETCH(QByteArray, image);
        const auto contents = format().open(image);
        MeteredSource source(image);
        const qint64 used = format().usedBytes(source);
        QVERIFY2(qAbs(used - contents->minimumSize()) <= 8 * sectorSize, qPrintable(QString::number(used)));
        QVERIFY2(source.bytes < image.size() / 12, qPrintable(QString::number(source.bytes)));
    }

    void spanIsTheFileSystems_data() { addCorpusRows(); }
    void spanIsTheFileSystems()
    {
        QFETCH(QByteArray, image);
        QCOMPARE(spanOf(image + erased(1 * MB)), image.size());
        QCOMPARE(spanOf(image.first(32 * KB)), image.size());
        VERIFY_FAILS(Invalid, format().name(), format().open(image.first(32 * KB)));
    }

    void aBrokenLinkIsNotDamage_data() { addCorpusRows(); }
    void aBrokenLinkIsNotDamage()
    {
        QFETCH(QByteArray, image);
        MeteredSource whole(image);
        QVERIFY(format().recognise(whole));
        for (int reads = 0; reads < whole.reads; ++reads) {
            MeteredSource source(image);
            source.linkBreaksAfter = reads;
            VERIFY_FAILS(Io, "unplugged", format().recognise(source));
        }
    }

    void otherBytesAreDismissedCheaply()
    {
        QList<QByteArray> others{{}, erased(5), erased(64 * KB), QByteArray(64 * KB, '\0')};
        for (const char *name : {"fat_plain", "fat_wl_fresh", "fat_wl_worn", "nvs_fresh", "nvs_worn"})
            others.append(corpus(name));
        for (quint32 seed = 0; seed < 50; ++seed)
            others.append(seededBytes(16 * KB, seed));
        for (const ContentFormat *format : {&littlefs::format(), &spiffs::format()}) {
            const QByteArray rival = corpus(format->id() == "spiffs" ? "littlefs_worn" : "spiffs_worn");
            for (const QByteArray &bytes : others + QList{rival}) {
                MeteredSource source(bytes);
                QVERIFY(!format->recognise(source));
                QVERIFY(source.reads <= 7 && source.bytes <= 128);
                VERIFY_FAILS(Invalid, "damaged", format->open(bytes));
                VERIFY_FAILS(Invalid, "damaged", format->usedBytes(source));
            }
        }
    }

    void corruptionIsReportedOrRebuildable_data() { addCorpusRows(); }
    void corruptionIsReportedOrRebuildable()
    {
        QFETCH(QByteArray, image);
        QRandomGenerator random(6);
        int reported = 0;
        for (int round = 0; round < 25; ++round) {
            QByteArray bytes = image;
            for (int hit = 0; hit <= round; ++hit) {
                const qint64 offset = alignDown(random.bounded(image.size()), sectorSize) + random.bounded(300);
                putU8(bytes, offset, static_cast<quint8>(random.generate()));
            }
            std::unique_ptr<Contents> contents;
            if (const auto failure = failureOf([&] { contents = format().open(bytes); })) {
                QCOMPARE(failure->kind(), Failure::Invalid);
                ++reported;
            } else {
                reported += contents->damaged().isEmpty() ? 0 : 1;
                contents->giveUp(contents->damaged());
                QCOMPARE(format().open(contents->save())->files(), contents->files());
                QCOMPARE(format().open(contents->rebuild(image.size()))->files(), contents->files());
            }
        }
        QVERIFY(reported > 0);
    }
};

ESPARTED_TEST(FlashFsTest)
#include "flash_fs_test.moc"
