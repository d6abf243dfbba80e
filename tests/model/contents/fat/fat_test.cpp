#include "model/contents/fat/format.h"
#include "model/contents/fat/writer.h"
#include "tests/model/contents/helpers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class FatTest : public QObject {
    Q_OBJECT

    static QList<StoredFile> filesIn(const QByteArray &image) { return fat::format().open(image)->files(); }
    static QByteArray plain() { return fixture("contents/fat_plain.bin.gz"); }
    static QByteArray worn() { return fixture("contents/fat_wl_worn.bin.gz"); }

    static fat::Volume emptyVolume(qint64 sectorBytes, const fat::Container &container = {})
    {
        fat::Volume volume = fat::readVolume(plain());
        volume.nodes.clear();
        volume.container = container;
        volume.geometry.sectorBytes = sectorBytes;
        volume.reservedSectors.truncate(sectorBytes);
        putU16(volume.reservedSectors, 11, static_cast<quint16>(sectorBytes));
        return volume;
    }

    static fat::Node node(qsizetype parent, const QByteArray &name, bool isFolder, const QByteArray &data = {})
    {
        const QByteArray record = name.leftJustified(11, ' ') + (isFolder ? '\x10' : '\x20') + QByteArray(16, '\0');
        return {parent, {{}, record + packU32({static_cast<quint32>(data.size())})}, {}, data};
    }

    static QByteArray imageOf(const fat::Volume &volume, qint64 size)
    {
        return fat::writePartition(fat::resizedVolume(volume, size), size);
    }

private slots:
    void aMasterBootRecordIsKept()
    {
        const fat::Volume levelled = fat::readVolume(fixture("awkward/fat_mbr.bin.gz"));
        QCOMPARE(levelled.container.volumeOffset, 63 * sectorSize);
        QCOMPARE(fat::resizedVolume(levelled, 1 * MB).container.masterBootRecord, levelled.container.masterBootRecord);
        fat::Volume plain = levelled;
        plain.container.levelling.reset();
        for (const fat::Volume &volume : {levelled, plain}) {
            const QByteArray image = imageOf(volume, 1280 * KB);
            QCOMPARE(spanOf(fat::format(), image), image.size());
            QCOMPARE(spanOf(fat::format(), image + erased(1 * MB)), image.size());
            QVERIFY(fat::readVolume(image).nodes == levelled.nodes);
            QVERIFY(fat::format().open(image)->description().endsWith("behind a master boot record"));
            QCOMPARE(fat::format().open(fat::format().open(image)->rebuild(2 * MB))->files(), filesIn(image));
        }

        // FatFs leaves the sectors after the record as they were.
        QByteArray image = imageOf(plain, 1 * MB);
        putBytes(image, sectorSize, fixture("contents/littlefs_fresh.bin.gz").mid(sectorSize, sectorSize));
        MemorySource source(image);
        QCOMPARE(recogniseContents(source).value_or(RecognisedContents{}).format, &fat::format());

        putBytes(image, 462, image.mid(446, 16));
        VERIFY_FAILS(Invalid, "several partitions", filesIn(image));
    }

    void whatAPowerCutErasedIsNamedOrFoundAgain()
    {
        fat::Volume volume = emptyVolume(sectorSize);
        volume.nodes << node(fat::inRoot, "D", true) << node(0, "A", false, "a")
                     << node(fat::inRoot, "B", false, QByteArray(9000, 'b')) << node(fat::inRoot, "C", false, "c");
        const QByteArray intact = imageOf(volume, 128 * KB);
        const fat::Geometry geometry = fat::readVolume(intact).geometry;
        const auto erasedAt = [&](qint64 offset) {
            return QByteArray(intact).replace(offset, sectorSize, erased(sectorSize));
        };
        QCOMPARE(filesIn(erasedAt(geometry.tableOffset(0))), filesIn(intact));
        QCOMPARE(fat::format().open(erasedAt(geometry.clusterOffset(2)))->damaged(), QStringList{"D"});
        QCOMPARE(filesIn(erasedAt(geometry.clusterOffset(2))).size(), 3);
        VERIFY_FAILS(Invalid, "damaged at", filesIn(erasedAt(geometry.rootOffset())));

        const QByteArray partly = QByteArray(intact).replace(intact.indexOf("B          "), 32, erased(32));
        QCOMPARE(fat::format().open(partly)->damaged(), QStringList{"/"});
        QCOMPARE(filesIn(partly).size(), 3);

        QByteArray crossLinked = intact;
        putU16(crossLinked, intact.indexOf("C          ") + 26, 5);
        QCOMPARE(fat::format().open(crossLinked)->damaged(), QStringList({"B", "C"}));
    }

    void aFreshStateIsTheSameAsEspressifs()
    {
        const QByteArray fresh = fixture("contents/fat_wl_fresh.bin.gz");
        QCOMPARE(fat::format().open(fresh)->rebuild(fresh.size()).right(12 * KB), fresh.right(12 * KB));
    }

    void eitherCopyOfTheStateWillDo()
    {
        const qint64 first = worn().size() - 12 * KB;
        const qint64 second = first + sectorSize;
        QCOMPARE(filesIn(withBitFlipped(worn(), first + 8)), filesIn(worn()));
        QCOMPARE(filesIn(withBitFlipped(worn(), second + 8)), filesIn(worn()));
        const QByteArray fresh = fixture("contents/fat_wl_fresh.bin.gz");
        VERIFY_FAILS(Invalid, "wear-levelling", filesIn(withBitFlipped(withBitFlipped(fresh, first), second)));
    }

    void aLostMarkNeverShiftsPages()
    {
        const QByteArray image = worn();
        const QList<StoredFile> files = filesIn(image);
        int reported = 0;
        for (qint64 mark = image.size() - 12 * KB + 64; !isErased(image.mid(mark, 16)); mark += 16) {
            QList<StoredFile> read = files;
            reported += failureOf([&] { read = filesIn(withBitFlipped(image, mark)); }) ? 1 : 0;
            QCOMPARE(read, files);
        }
        QVERIFY(reported > 0);
    }

    void version1StepsAreFollowed()
    {
        fat::Volume volume = emptyVolume(sectorSize, {fat::Levelling{1, 16, 0}});
        volume.nodes << node(fat::inRoot, "A", false, "data");
        const QByteArray fresh = imageOf(volume, 128 * KB);
        QByteArray image = fresh;
        for (qint64 step = 0; step < 9; ++step) {
            putBytes(image, step * sectorSize, fresh.mid((step + 1) * sectorSize, sectorSize));
            putU8(image, 116 * KB + 32 + step * 16, 0);
        }
        QCOMPARE(filesIn(image).value(0).data, "data");
        QCOMPARE(fat::format().open(image)->rebuild(128 * KB), fresh);
    }

    void theSafetyJournalIsReplayed()
    {
        fat::Volume volume = emptyVolume(512, {fat::Levelling{2, 16, 7}, true});
        volume.nodes << node(fat::inRoot, "A", false, "data");
        QByteArray image = imageOf(volume, 128 * KB);
        // The first page was erased in order to rewrite its last sector.
        putBytes(image, 112 * KB, image.mid(sectorSize, sectorSize));
        putBytes(image, sectorSize, erased(sectorSize));
        VERIFY_FAILS(Invalid, "boot sector", filesIn(image));
        putBytes(image, 108 * KB, packU32({0x12345678, 0, 7, 1}));
        QCOMPARE(filesIn(image).value(0).data, "data");
    }

    void spansAreFoundInGapsAndCutPartitions()
    {
        for (const QByteArray &image : {plain(), fixture("contents/fat_wl_fresh.bin.gz")}) {
            QCOMPARE(spanOf(fat::format(), image + erased(1 * MB)), image.size());
            QCOMPARE(filesIn(image + erased(1 * MB)), filesIn(image));
            for (const qint64 size : {64 * KB, image.size() - sectorSize}) {
                QCOMPARE(spanOf(fat::format(), image.left(size)), image.size());
                VERIFY_FAILS(Invalid, "has only", filesIn(image.left(size)));
            }
        }
        QCOMPARE(spanOf(fat::format(), erased(sectorSize) + plain()), -1);
    }

    void aStaleStateUnderAPlainVolumeIsIgnored()
    {
        QCOMPARE(filesIn(plain().chopped(12 * KB) + worn().right(12 * KB)), filesIn(plain()));
    }

    void otherKindsAreRefusedByName()
    {
        QByteArray fat32 = plain();
        putU16(fat32, 17, 0);
        putU16(fat32, 22, 0);
        QByteArray exFat(64 * KB, '\0');
        putBytes(exFat, 0, QByteArray("\xeb\x76\x90") + "EXFAT   ");
        QVERIFY(spanOf(fat::format(), fat32) > 0 && spanOf(fat::format(), exFat) > 0);
        VERIFY_FAILS(Invalid, "FAT32 is not", filesIn(fat32));
        VERIFY_FAILS(Invalid, "exFAT is not", filesIn(exFat));
        QCOMPARE(spanOf(fat::format(), withBitFlipped(plain(), 13)), plain().size());
        VERIFY_FAILS(Invalid, "boot sector", filesIn(withBitFlipped(plain(), 13)));
    }

    void loopsAndCrossLinksAreDamage()
    {
        fat::Volume volume = emptyVolume(sectorSize);
        volume.nodes << node(fat::inRoot, "D", true) << node(0, "A", false, QByteArray(9000, 'a'))
                     << node(0, "E", true);
        const QByteArray intact = imageOf(volume, 128 * KB);
        for (const int target : {0, 3, 0xfff}) {
            QByteArray table = intact.mid(sectorSize, 64);
            fat::putLink(table, 12, 3, static_cast<quint16>(target));
            const auto contents = fat::format().open(QByteArray(intact).replace(sectorSize, 64, table));
            QCOMPARE(contents->damaged(), QStringList{"D/A"});
            QCOMPARE(contents->files().size(), 2);
        }
        QByteArray ownParent = intact;
        putU16(ownParent, intact.indexOf("E          ") + 26, 2);
        QCOMPARE(fat::format().open(ownParent)->damaged(), QStringList({"D", "D/E"}));
    }

    void limitsAreHonoured()
    {
        fat::Volume deep = emptyVolume(512);
        for (qsizetype depth = 0; depth < maxFolderDepth; ++depth)
            deep.nodes << node(depth - 1, "D", true);
        QCOMPARE(filesIn(imageOf(deep, 128 * KB)).size(), maxFolderDepth);
        deep.nodes << node(maxFolderDepth - 1, "D", true);
        VERIFY_FAILS(Invalid, "too deeply", filesIn(imageOf(deep, 128 * KB)));

        fat::Volume wide = emptyVolume(sectorSize);
        wide.nodes << node(fat::inRoot, "D", true) << QList<fat::Node>(maxStoredItems, node(0, "F", false));
        VERIFY_FAILS(Invalid, "too many", filesIn(imageOf(wide, 4 * MB)));
        VERIFY_FAILS(Refused, "at most", fat::format().open(imageOf(emptyVolume(512), 128 * KB))->rebuild(40 * MB));
    }

    void aVolumeThatAnyFatFsMountsStaysSo()
    {
        const fat::Volume volume = emptyVolume(sectorSize, {fat::Levelling()});
        QCOMPARE(fat::format().open(imageOf(volume, 1 * MB))->minimumSize(), (128 + 4) * sectorSize);
        QCOMPARE(fat::format().open(imageOf(volume, 128 * KB))->minimumSize(), (8 + 4) * sectorSize);
    }

    void theDisputedClusterCountIsNeverWritten()
    {
        fat::Geometry geometry = emptyVolume(512).geometry;
        for (const qint64 tables : {1, 2}) {
            geometry.tableCount = tables;
            for (qint64 sectors = 4100; sectors < 4200; ++sectors) {
                const fat::Geometry resized = geometry.resized(sectors * 512);
                QVERIFY(resized.clusterCount() != 4085);
                QVERIFY(resized.tableBytes() <= resized.sectorsPerTable * 512);
            }
        }
    }

    void everySizeFromTheMinimumOnFits()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 24; ++round) {
            const bool isLevelled = round % 2 == 0;
            const qint64 sectorBytes = round % 3 == 0 ? sectorSize : 512;
            fat::Volume volume =
                emptyVolume(sectorBytes, {isLevelled ? std::optional(fat::Levelling()) : std::nullopt, round % 6 == 2});
            // Around the sizes at which the state grows and at which FAT12 ends.
            const qint64 bulk = (round % 4 < 2 ? 940 : 1990) * KB + random.bounded(48 * 1024);
            volume.nodes << node(fat::inRoot, "D", true) << node(0, "BULK", false, QByteArray(bulk, 'b'));
            for (int file = random.bounded(8); file > 0; --file)
                volume.nodes << node(0, QByteArray::number(file), false, seededBytes(random.bounded(900), file));

            const auto contents = fat::format().open(imageOf(volume, 3 * MB));
            for (qint64 more = 0; more <= 6 * sectorSize; more += sectorSize) {
                const QByteArray image = contents->rebuild(contents->minimumSize() + more);
                QCOMPARE(filesIn(image), contents->files());
                MemorySource source(image);
                QVERIFY(fat::format().usedBytes(source) < image.size());
            }
        }
    }
};

ESPARTED_TEST(FatTest)
#include "fat_test.moc"
