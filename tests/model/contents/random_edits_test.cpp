// Seeded sequences of edits and conversions, against a plain map of names to bytes.
#include "model/contents/editing.h"
#include "model/contents/nvs/csv.h"
#include "model/contents/nvs/keys.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class RandomEditsTest : public QObject {
    Q_OBJECT

    using Plain = QMap<QString, QByteArray>;

    static Plain plainOf(const QByteArray &image)
    {
        const auto contents = openPartition(image);
        Plain plain;
        for (const StoredFile &file : contents->files()) {
            if (!file.isFolder)
                plain.insert(file.path, file.data);
        }
        for (const RawKey &key : contents->rawKeys()) {
            if (!key.key.isEmpty())
                plain.insert(key.path(), nvs::describeKey(key).type.toUtf8() + key.value);
        }
        return plain;
    }

    static int rounds() { return qEnvironmentVariableIsSet("ESPARTED_EXHAUSTIVE") ? 40 : 2; }

    template <typename T>
    T oneOf(const QList<T> &choices)
    {
        return choices[m_random.bounded(choices.size())];
    }

    QByteArray someBytes(int most)
    {
        return seededBytes(m_random.bounded(oneOf<int>({1, 100, 600, 5000, most})), m_random.generate());
    }

    QString somePath()
    {
        return oneOf<QString>({"", "", "d/", "d/e/", "Ünï/", "logs 1/"}) +
               oneOf<QString>({"f%1", "Long name %1.json", "F%1.TXT", ".%1"}).arg(m_random.bounded(12));
    }

    std::unique_ptr<Contents> someEmptyFileSystem(qint64 size)
    {
        const QString format = oneOf<QString>({"littlefs", "spiffs", "fat"});
        return contentFormatWithId(format).create(
            {.blockSize = oneOf<qint64>({4 * KB, format == "spiffs" ? 8 * KB : 1 * KB}),
             .pageSize = oneOf<qint64>({256, 512}),
             .sectorSize = oneOf<qint64>({512, 4 * KB}),
             .wearLevelling = oneOf<bool>({true, false}),
             .safetyMode = oneOf<bool>({true, false})},
            size);
    }

    /// Changes `wanted` to what the edit should give.
    ContentEdit someFileEdit(Plain &wanted)
    {
        ContentEdit edit{.recursive = true};
        if (!wanted.isEmpty() && m_random.bounded(5) < 2) {
            const QString path = oneOf(wanted.keys()).section('/', 0, m_random.bounded(8));
            wanted.removeIf([&](const Plain::iterator &file) { return (file.key() + '/').startsWith(path + '/'); });
            edit.removed << path;
        }
        Plain added;
        for (int count = m_random.bounded(oneOf<int>({2, 4, 25})); count > 0; --count)
            added.insert(somePath(), someBytes(50000));
        for (const auto &[path, data] : added.asKeyValueRange())
            edit.files.append({path, false, data, QDateTime::fromSecsSinceEpoch(m_random.bounded(2'000'000'000))});
        wanted.insert(added);
        return edit;
    }

    ContentEdit someKeyEdit(Plain &wanted)
    {
        if (!wanted.isEmpty() && m_random.bounded(3) == 0) {
            const QString path = oneOf(wanted.keys());
            wanted.remove(path);
            return {.removed = {path}};
        }
        RawKey key{oneOf<QByteArray>({"app", "a", "#b", "=c"}), "k" + QByteArray::number(m_random.bounded(15))};
        const QString type = oneOf<QString>({"u8", "i16", "u32", "i64", "string", "binary"});
        nvs::decodeValue(key, type,
                         type.size() > 3 ? someBytes(9000).left(type == "string" ? 3999 : 9000)
                                         : QByteArray::number(m_random.bounded(256)));
        wanted.insert(key.path(), nvs::describeKey(key).type.toUtf8() + key.value);
        return {.keys = {key}};
    }

    /// Only a lack of room may stop a step, and it then changes nothing.
    void step(QByteArray &image, Plain &plain, const Plain &wanted, const std::function<QByteArray()> &action)
    {
        if (const auto failure = failureOf([&] { image = action(); })) {
            QVERIFY2(failure->message().contains("Missing: ") || failure->message().contains("top folder"),
                     qPrintable(failure->message()));
            return;
        }
        plain = wanted;
        ++m_done;
        QVERIFY(plainOf(image) == plain);
    }

    QRandomGenerator m_random{14};
    int m_done = 0;

private slots:
    void filesFollowTheMap_data()
    {
        QTest::addColumn<QByteArray>("start");
        for (const char *name : {"littlefs_worn", "littlefs_disk20_worn", "spiffs_worn", "fat_wl_worn", "fat_plain"})
            QTest::newRow(name) << fixture(QString("contents/%1.bin.gz").arg(name));
    }
    void filesFollowTheMap()
    {
        QFETCH(QByteArray, start);
        constexpr int steps = 40;
        m_done = 0;
        for (int round = 0; round < rounds(); ++round) {
            QByteArray image = start;
            Plain plain = plainOf(image);
            for (int count = 0; count < steps && !QTest::currentTestFailed(); ++count) {
                Plain wanted = plain;
                const qint64 size = m_random.bounded(80, 200) * sectorSize;
                if (m_random.bounded(10) == 0) {
                    step(image, plain, wanted, [&] {
                        const auto target = someEmptyFileSystem(size);
                        convertFiles(*openPartition(image), *target);
                        return buildPartition(*target).image;
                    });
                } else {
                    const ContentEdit edit = someFileEdit(wanted);
                    step(image, plain, wanted, [&] {
                        return editPartition(image, edit, m_random.bounded(15) == 0 ? size : image.size()).image;
                    });
                }
            }
        }
        QVERIFY(m_done > rounds() * steps / 2);
    }

    void keysFollowTheMapAndComeBackFromCsv()
    {
        constexpr int steps = 200;
        m_done = 0;
        for (int round = 0; round < rounds(); ++round) {
            QByteArray image = fixture("contents/nvs_worn.bin.gz");
            Plain plain = plainOf(image);
            for (int count = 0; count < steps && !QTest::currentTestFailed(); ++count) {
                Plain wanted = plain;
                const ContentEdit edit = someKeyEdit(wanted);
                step(image, plain, wanted, [&] { return editPartition(image, edit, image.size()).image; });
            }
            const QList<RawKey> keys = openPartition(image)->rawKeys();
            QCOMPARE(nvs::parseKeysCsv(nvs::writeKeysCsv(keys).bytes, {}), keys);
        }
        QVERIFY(m_done > rounds() * steps / 2);
    }
};

ESPARTED_TEST(RandomEditsTest)
#include "random_edits_test.moc"
