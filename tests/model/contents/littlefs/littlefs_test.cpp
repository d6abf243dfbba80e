#include "model/contents/littlefs/format.h"
#include "model/contents/littlefs/log_writer.h"
#include "model/contents/littlefs/reader.h"
#include "model/contents/littlefs/writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace esparted::littlefs {

class LittlefsTest : public QObject {
    Q_OBJECT

    static constexpr Superblock usual{0x20001, sectorSize, 16, 64, 0x7fffffff, 1022};

    static LogWriter rootLog(quint32 revision = 1, const Superblock &superblock = usual)
    {
        LogWriter log(revision, sectorSize);
        log.add(Tag::SuperblockName, 0, superblockName);
        log.add(Tag::InlineStruct, 0, superblock.toBytes());
        return log;
    }

    static LogWriter emptyLog() { return {1, sectorSize}; }

    static LogWriter withEntry(LogWriter log, quint32 id, const QByteArray &name, quint32 type = Tag::InlineStruct,
                               const QByteArray &structure = "data")
    {
        log.add(Tag::Create, id);
        log.add(type == Tag::FolderStruct ? Tag::FolderName : Tag::FileName, id, name);
        log.add(type, id, structure);
        return log;
    }

    static LogWriter with(LogWriter log, quint32 type, std::initializer_list<quint32> words)
    {
        log.add(type, Tag::noId, packU32(words));
        return log;
    }

    static QByteArray imageOf(const std::map<qint64, LogWriter> &logs)
    {
        QByteArray image = erased(usual.span());
        for (auto [block, log] : logs) {
            log.commit();
            putBytes(image, block * sectorSize, log.bytes());
        }
        return image;
    }

    static QString listing(const QByteArray &image)
    {
        QStringList paths;
        for (const StoredFile &file : format().open(image)->files())
            paths.append(file.path);
        return paths.join(' ');
    }

    static qint64 spanOf(const QByteArray &image)
    {
        MemorySource source(image);
        return format().recognise(source).value_or(-1);
    }

    static Node randomNode(QRandomGenerator &random, const QByteArray &name, int depth)
    {
        Node node{name, depth == 0 || (depth < 3 && random.bounded(12) == 0)};
        for (int count = random.bounded(3); count > 0; --count)
            node.attributes[static_cast<quint8>(random.generate())] = QByteArray(random.bounded(20), 'a');
        if (!node.isFolder) {
            node.isInline = random.bounded(4) != 0;
            const int size = node.isInline ? random.bounded(100) : 1 + random.bounded(9000);
            node.data = test::seededBytes(size, random.generate());
        }
        for (int count = node.isFolder ? random.bounded(60 / (depth + 1)) : 0; count > 0; --count)
            node.children.push_back(randomNode(random, "\xff" + QByteArray::number(count), depth + 1));
        std::sort(node.children.begin(), node.children.end(), namePrecedes);
        return node;
    }

private slots:
    void rebuildKeepsEverythingButTheBlockCount()
    {
        QRandomGenerator random(1);
        for (quint32 round = 0; round < 16; ++round) {
            Volume volume{{0x20000 + round % 2, 512U << round % 5, 0, 32 + round, 99999, 100},
                          randomNode(random, {}, 0)};
            volume.superblock.blockCount = static_cast<quint32>(blocksNeeded(volume));
            const QByteArray image = writeVolume(volume);
            MemorySource source(image);
            QCOMPARE(format().usedBytes(source), image.size());

            const auto contents = format().open(image);
            const qint64 size = contents->minimumSize() + random.bounded(3) * sectorSize;
            QVERIFY(size >= image.size() + 4 * volume.superblock.blockSize);
            volume.superblock.blockCount = static_cast<quint32>(size / volume.superblock.blockSize);
            QVERIFY(readVolume(contents->rebuild(size)) == volume);
        }
    }

    void skipListLengthsAreExact()
    {
        qint64 capacity = 0;
        for (qint64 index = 0; index < 3000; ++index) {
            QCOMPARE(skipListBlocks(capacity + 1, minBlockSize), index + 1);
            capacity += minBlockSize - wordSize * skipPointerCount(index);
            QCOMPARE(skipListBlocks(capacity, minBlockSize), index + 1);
        }
    }

    void namesAreInTheOrderThatLittlefsSearches()
    {
        const LogWriter log = withEntry(withEntry(withEntry(rootLog(), 1, "a"), 1, "\xc3\xa9"), 1, "ab");
        QCOMPARE(listing(imageOf({{0, log}})), "ab a é");
    }

    void theNewerWholeBlockWins()
    {
        const QByteArray image =
            imageOf({{0, withEntry(rootLog(0), 1, "new")}, {1, withEntry(rootLog(0xffffffff), 1, "old")}});
        QCOMPARE(listing(image), "new");
        for (const Range torn : {Range{0, sectorSize}, Range{26, 200}, Range{50, 200}}) {
            QByteArray bytes = image;
            putBytes(bytes, torn.offset, erased(torn.size));
            QCOMPARE(listing(bytes), "old");
            QCOMPARE(spanOf(bytes), image.size());
        }
    }

    void aTornCommitIsIgnored()
    {
        LogWriter log = withEntry(rootLog(), 1, "kept");
        log.commit();
        log.add(Tag::Delete, 1);
        QByteArray image = imageOf({{0, withEntry(log, 1, "late")}});
        QCOMPARE(listing(image), "late");
        putU8(image, image.indexOf("late"), 0xff);
        QCOMPARE(listing(image), "kept");
    }

    void anUnfinishedRenameCountsAsDone()
    {
        const quint32 move = Tag::of(Tag::Delete, 1, 0).bits;
        LogWriter root = withEntry(withEntry(rootLog(), 1, "a"), 2, "d", Tag::FolderStruct, packU32({2, 3}));
        root = with(root, Tag::SoftTail, {2, 3});
        const LogWriter folder = with(withEntry(emptyLog(), 0, "b"), Tag::MoveState, {move, 1, 0});
        QCOMPARE(listing(imageOf({{0, root}, {2, folder}})), "d d/b");
        QCOMPARE(listing(imageOf({{0, with(root, Tag::MoveState, {move, 1, 0})}, {2, folder}})), "a d d/b");
    }

    void orphansAreLeftOut()
    {
        const LogWriter lost = withEntry(emptyLog(), 0, "lost");
        QCOMPARE(listing(imageOf({{0, with(rootLog(), Tag::SoftTail, {2, 3})}, {2, lost}})), "");
        QCOMPARE(listing(imageOf({{0, with(rootLog(), Tag::HardTail, {2, 3})}, {2, lost}})), "lost");
    }

    void anIdleBlockMayBeShared()
    {
        const LogWriter root = with(withEntry(rootLog(), 1, "a"), Tag::HardTail, {4, 3});
        const LogWriter second = with(LogWriter(2, sectorSize), Tag::HardTail, {3, 5});
        QCOMPARE(listing(imageOf({{0, root}, {4, second}, {3, withEntry(emptyLog(), 0, "b")}})), "a b");
    }

    void aMovedRootIsFollowed()
    {
        Superblock stale = usual;
        stale.blockCount = 8;
        stale.version = 0x20000;
        // Newer versions of littlefs leave a copy of the superblock behind, older ones only the tail.
        for (const LogWriter &left : {rootLog(1, stale), emptyLog()}) {
            for (const qint64 block : {0, 1}) {
                const QByteArray image = imageOf({{block, with(left, Tag::HardTail, {4, 5})},
                                                  {5, with(left, Tag::HardTail, {6, 7})},
                                                  {6, withEntry(rootLog(), 1, "a")}});
                MemorySource source(image);
                QCOMPARE(spanOf(image + erased(8 * KB)), usual.span());
                QCOMPARE(format().usedBytes(source), 6 * sectorSize);
                QCOMPARE(listing(image), "a");
                QCOMPARE(format().open(image)->description(), "LittleFS 2.1");
            }
        }
    }

    void leftoversAndNeighboursAreNotRecognised()
    {
        QCOMPARE(spanOf(erased(sectorSize) + test::fixture("contents/littlefs_worn.bin.gz")), -1);
        const QByteArray superblock = imageOf({{0, rootLog()}}).first(sectorSize);
        for (const char *name : {"contents/fat_plain.bin.gz", "contents/nvs_worn.bin.gz"}) {
            const QByteArray other = test::fixture(name).first(sectorSize);
            QCOMPARE(spanOf(superblock + other), -1);
            QCOMPARE(spanOf(other + superblock), -1);
        }
    }

    void timesComeFromAttributes()
    {
        const auto secondsOf = [](quint8 attribute, const QByteArray &value) {
            LogWriter log = withEntry(rootLog(), 1, "a");
            log.add(Tag::Attribute + attribute, 1, value);
            const QDateTime time = format().open(imageOf({{0, log}}))->files().first().modified;
            return time.isValid() ? time.toSecsSinceEpoch() : -1;
        };
        QCOMPARE(secondsOf('t', packU32({1700000000})), 1700000000);
        QCOMPARE(secondsOf('t', packU32({1700000000, 0})), 1700000000);
        QCOMPARE(secondsOf(1, packU32({0x362a0000, 0x17979cfe})), 1700000000);
        QCOMPARE(secondsOf('t', packU32({0, 0x7fffffff})), -1);
        QCOMPARE(secondsOf('t', "abc"), -1);
    }

    void damageIsReported()
    {
        const QByteArray oneBlock = packU32({5, 100});
        for (const LogWriter &root : {
                 with(rootLog(), Tag::SoftTail, {1, 0}),
                 with(rootLog(), Tag::HardTail, {2, 3}),
                 with(rootLog(), Tag::HardTail, {99, 100}),
                 withEntry(rootLog(), 1, "loop", Tag::FolderStruct, packU32({0, 1})),
                 withEntry(rootLog(), 1, "huge", Tag::SkipListStruct, packU32({5, 0xffffffff})),
                 withEntry(withEntry(rootLog(), 1, "a", Tag::SkipListStruct, oneBlock), 2, "b", Tag::SkipListStruct,
                           oneBlock),
                 withEntry(withEntry(rootLog(), 1, "twice"), 2, "twice"),
                 withEntry(rootLog(), 1, "a/b"),
                 withEntry(rootLog(), 1, ""),
                 withEntry(rootLog(), 5, "gap"),
             })
            VERIFY_FAILS(Invalid, "damaged at block", format().open(imageOf({{0, root}})));

        const auto unlinked = format().open(imageOf(
            {{0, withEntry(withEntry(rootLog(), 1, "a"), 2, "unlinked", Tag::SkipListStruct, packU32({5, 9000}))}}));
        QCOMPARE(unlinked->damaged(), QStringList{"unlinked"});
        QCOMPARE(unlinked->files().size(), 1);

        Superblock future = usual;
        future.version = 0x20002;
        VERIFY_FAILS(Invalid, "version 2.2", format().open(imageOf({{0, rootLog(1, future)}})));
    }

    void limitsHold()
    {
        const auto imageWith = [](const Node &root) {
            Volume volume{usual, root};
            volume.superblock.blockCount = static_cast<quint32>(blocksNeeded(volume));
            return writeVolume(volume);
        };
        Node nested{"d", true};
        for (int depth = 0; depth < maxFolderDepth; ++depth)
            nested = Node{.name = "d", .isFolder = true, .children = {nested}};
        QCOMPARE(format().open(imageWith(nested))->files().size(), maxFolderDepth);
        VERIFY_FAILS(Invalid, "too deeply", format().open(imageWith({.isFolder = true, .children = {nested}})));

        Node crowded{{}, true};
        for (int index = 0; index <= maxStoredItems; ++index)
            crowded.children.push_back({QByteArray::number(index), false, true});
        VERIFY_FAILS(Invalid, "too many", format().open(imageWith(crowded)));

        Node heavy{"heavy", false, true};
        for (quint8 attribute = 0; attribute < 4; ++attribute)
            heavy.attributes[attribute] = QByteArray(1022, 'a');
        VERIFY_FAILS(Refused, "heavy", imageWith({.isFolder = true, .children = {heavy}}));
    }
};

ESPARTED_TEST(LittlefsTest)

} // namespace esparted::littlefs

#include "littlefs_test.moc"
