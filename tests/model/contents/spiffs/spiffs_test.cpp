#include "model/contents/spiffs/format.h"
#include "model/contents/spiffs/reader.h"
#include "model/contents/spiffs/writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace esparted::spiffs {

class SpiffsTest : public QObject {
    Q_OBJECT

    static constexpr Geometry usual{256, 8};
    static constexpr qint64 blockSize = usual.blockSize;
    static constexpr qint64 usualListOffset = 49;
    static constexpr qint64 headerPage = 1;
    static constexpr qint64 firstDataPage = 2;
    static constexpr qint64 freePage = 40;

    static File fileOf(const QByteArray &name, const QByteArray &data, quint32 time = 1700000000)
    {
        return {1, name.leftJustified(32, '\0') + packU32({time}), data};
    }

    static QByteArray payload() { return test::seededBytes(600, 1); }
    static QByteArray oneFile() { return writeVolume({usual, usualListOffset, {fileOf("/a", payload())}}); }
    static QByteArray onlyData(const QByteArray &image) { return format().open(image)->files().value(0).data; }

    static void copyPage(QByteArray &image, qint64 from, qint64 to)
    {
        putBytes(image, to * usual.pageSize, image.mid(from * usual.pageSize, usual.pageSize));
        putU16(image, usual.lookupAddress(to), readU16(image, usual.lookupAddress(from)));
    }

    static void raiseFlag(QByteArray &image, qint64 page, PageFlag flag)
    {
        const qint64 address = page * usual.pageSize + flagsOffset;
        putU8(image, address, static_cast<quint8>(readU8(image, address) & ~flag));
    }

    static void deletePage(QByteArray &image, qint64 page)
    {
        putU16(image, usual.lookupAddress(page), deletedId);
        raiseFlag(image, page, Deleted);
    }

private slots:
    void rebuildKeepsEverythingButTheBlockCount()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 36; ++round) {
            const int nameLength = 16 + random.bounded(100);
            const int metaLength = random.bounded(12);
            Volume volume{{pageSizes.at(round % 3), 0, round % 4 != 0}, nameOffset + nameLength + metaLength};
            for (int count = 1 + random.bounded(12), index = 0; index < count; ++index) {
                const QByteArray name = "/\xff" + QByteArray::number(10 + index);
                const int size = index == 0 ? 1 + random.bounded(150000) : random.bounded(3) * random.bounded(600);
                volume.files.append({1, name.leftJustified(nameLength, '\0') + test::seededBytes(metaLength, index),
                                     test::seededBytes(size, random.generate())});
            }
            const qint64 perBlock = volume.geometry.slotsPerBlock();
            volume.geometry.blockCount = alignUp(pagesNeeded(volume), perBlock) / perBlock + 1;

            const auto contents = format().open(writeVolume(volume));
            const QByteArray rebuilt = contents->rebuild(contents->minimumSize());
            volume.geometry.blockCount = rebuilt.size() / blockSize;
            QVERIFY(readVolume(rebuilt) == volume);
            for (qint64 block = volume.geometry.blockCount - 4; block < volume.geometry.blockCount; ++block)
                QCOMPARE(readU16(rebuilt, block * blockSize), freeId);
        }
    }

    void timesAndNameLengthsAreDetected()
    {
        const auto narrow = format().open(oneFile());
        QCOMPARE(narrow->description(), "SPIFFS with 256-byte pages, 32-byte names and 4-byte times");
        QCOMPARE(narrow->files().first().modified.toSecsSinceEpoch(), 1700000000);

        const File file{1, QByteArray("/a").leftJustified(64, '\0') + packU32({1700000000, 0}), "data"};
        const auto wide = format().open(writeVolume({{512, 8}, nameOffset + file.label.size(), {file}}));
        QCOMPARE(wide->description(), "SPIFFS with 512-byte pages, 64-byte names and 8-byte times");
        QCOMPARE(wide->files().first().modified.toSecsSinceEpoch(), 1700000000);

        for (const quint32 unset : {0U, 0xffffffffU}) {
            const auto contents = format().open(writeVolume({usual, usualListOffset, {fileOf("/a", "data", unset)}}));
            QVERIFY(!contents->files().first().modified.isValid());
        }
    }

    void aTimeThatLooksLikeAPageNumberDoesNotMislead()
    {
        const Volume volume{usual, usualListOffset, {fileOf("/a", "data", firstDataPage)}};
        QVERIFY(readVolume(writeVolume(volume)) == volume);
    }

    void aListMayRunPastTheSize()
    {
        QByteArray image = oneFile();
        putU32(image, headerPage * usual.pageSize + sizeOffset, 300);
        QCOMPARE(onlyData(format().open(image)->rebuild(image.size())), payload().first(300));
    }

    void anUnknownLayoutIsReadButNotRebuilt()
    {
        QByteArray image = oneFile();
        putBytes(image, headerPage * usual.pageSize + usualListOffset, erased(3 * fieldSize));
        QCOMPARE(onlyData(image), payload());
        VERIFY_FAILS(Refused, "name length", format().open(image)->minimumSize());
        VERIFY_FAILS(Refused, "name length", format().open(image)->rebuild(1 * MB));
    }

    void emptyFilesNeedNoLayout()
    {
        const QByteArray image = writeVolume({usual, usualListOffset, {fileOf("/a", {})}});
        QCOMPARE(readU32(image, headerPage * usual.pageSize + sizeOffset), unsetSize);
        QCOMPARE(format().open(image)->rebuild(image.size()), image);
        QCOMPARE(format().open(writeVolume({usual}))->minimumSize(), 4 * blockSize);

        QByteArray withStaleHeader = oneFile();
        putBytes(withStaleHeader, freePage * usual.pageSize, image.mid(headerPage * usual.pageSize, usual.pageSize));
        putU16(withStaleHeader, usual.lookupAddress(freePage), 1 | indexIdBit);
        deletePage(withStaleHeader, firstDataPage);
        QCOMPARE(format().open(withStaleHeader)->rebuild(image.size()), image);
    }

    void anInterruptedCollectionLosesNothing()
    {
        QByteArray image = oneFile();
        copyPage(image, firstDataPage, freePage);
        QCOMPARE(onlyData(image), payload());
        deletePage(image, firstDataPage);
        QCOMPARE(onlyData(image), payload());
        copyPage(image, headerPage, freePage + 1);
        QCOMPARE(format().open(image)->files().size(), 1);

        copyPage(image, freePage, freePage + 2);
        putU32(image, (freePage + 2) * usual.pageSize + dataOffset, 0);
        QCOMPARE(format().open(image)->damaged(), QStringList{"a"});
    }

    void aHeaderSurvivesAHalfDeletedLookupEntry()
    {
        QByteArray image = oneFile();
        putU16(image, usual.lookupAddress(headerPage), indexIdBit);
        QCOMPARE(onlyData(image), payload());

        const qint64 laterPage = firstDataPage + 1;
        putU16(image, usual.lookupAddress(laterPage), 0);
        putU16(image, laterPage * usual.pageSize, 0);
        QCOMPARE(onlyData(image), payload());
    }

    void anotherFilesPageIsDamage()
    {
        QByteArray image = writeVolume({usual, usualListOffset, {fileOf("/a", "mine"), fileOf("/b", "other")}});
        deletePage(image, firstDataPage);
        putU16(image, headerPage * usual.pageSize + usualListOffset, firstDataPage + 2);
        QCOMPARE(format().open(image)->damaged(), QStringList{"a"});
    }

    void anInterruptedRemovalCountsAsDone()
    {
        QByteArray image = oneFile();
        deletePage(image, firstDataPage + 2);
        QCOMPARE(format().open(image)->damaged(), QStringList{"a"});
        raiseFlag(image, headerPage, BeingRemoved);
        QVERIFY(format().open(image)->files().isEmpty());
    }

    void oneEmptyBlockMayLackItsMagic()
    {
        QByteArray image = oneFile();
        putBytes(image, blockSize, test::seededBytes(blockSize, 3));
        QCOMPARE(onlyData(image), payload());
        putBytes(image, 5 * blockSize, erased(blockSize));
        VERIFY_FAILS(Invalid, "damaged at block 5", format().open(image));

        image = oneFile();
        putU16(image, usual.magicOffset(), freeId);
        VERIFY_FAILS(Invalid, "damaged at block 0", format().open(image));
    }

    void largerBlocksAreToldFromUsualOnes()
    {
        for (const qint64 size : blockSizes) {
            for (const bool magicHasLength : {true, false}) {
                const Volume volume{
                    {256, 9, magicHasLength, size}, usualListOffset, {fileOf("/a", test::seededBytes(9000, 1))}};
                const QByteArray image = writeVolume(volume);
                QVERIFY(readVolume(image) == volume);
                QCOMPARE(format().open(image)->description().endsWith("in blocks of 8 KB"), size == 8 * KB);
                const QByteArray grown = format().open(image)->rebuild(132 * KB);
                QCOMPARE(grown.size(), 132 * KB);
                QCOMPARE(readVolume(grown).geometry.blockSize, size);
                QCOMPARE(onlyData(grown), volume.files.first().data);
            }
        }
    }

    void limitsHold()
    {
        QByteArray image = oneFile();
        putU32(image, headerPage * usual.pageSize + sizeOffset, 0xfffffff0);
        QVERIFY(!format().open(image)->damaged().isEmpty());

        image = writeVolume({usual, usualListOffset, {fileOf("/a", test::seededBytes(14 * KB, 1))}});
        for (qint64 page = 65; page < 80; ++page) {
            copyPage(image, headerPage, page);
            putU8(image, page * usual.pageSize + nameOffset, static_cast<quint8>(page));
        }
        QVERIFY(!format().open(image)->damaged().isEmpty());

        const File deep{1, QByteArray("/d").repeated(maxFolderDepth + 2) + '\0', "data"};
        VERIFY_FAILS(Invalid, "too deeply",
                     format().open(writeVolume({usual, nameOffset + deep.label.size(), {deep}})));
        VERIFY_FAILS(Refused, "at most", format().open(oneFile())->rebuild(16 * MB));
    }
};

ESPARTED_TEST(SpiffsTest)

} // namespace esparted::spiffs

#include "spiffs_test.moc"
