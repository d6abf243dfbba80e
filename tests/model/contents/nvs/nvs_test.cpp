#include "model/contents/nvs/format.h"
#include "model/contents/nvs/reader.h"
#include "model/contents/nvs/writer.h"
#include "tests/model/contents/helpers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

using namespace esparted;
using namespace esparted::test;

class NvsTest : public QObject {
    Q_OBJECT

    using Item = nvs::Item;

    static Item number(const char *key, char value) { return {1, key, nvs::noChunk, nvs::u8Type, {1, value}, {}}; }
    static Item app() { return {0, "app", nvs::noChunk, nvs::u8Type, "\x01", {}}; }
    static Item text(quint8 type, const QByteArray &value) { return {1, "k", nvs::noChunk, type, {}, value}; }
    static Item chunk(quint8 number, const QByteArray &bytes) { return {1, "k", number, nvs::chunkType, {}, bytes}; }
    static Item blob(const nvs::BlobIndex &index)
    {
        return {1, "k", nvs::noChunk, nvs::blobIndexType, nvs::packBlobIndex(index), {}};
    }

    static QByteArray page(const nvs::PageHeader &header, const QList<Item> &items, int unmarkedEntries = 0)
    {
        QByteArray bytes = erased(nvs::pageSize);
        putBytes(bytes, 0, nvs::packPageHeader(header));
        int entries = 0;
        for (const Item &item : items) {
            putBytes(bytes, nvs::entriesOffset + entries * nvs::entrySize, nvs::packItem(item));
            entries += item.span();
        }
        for (int index = 0; index < entries - unmarkedEntries; ++index)
            nvs::markWritten(bytes, index);
        return bytes;
    }

    static QByteArray full(quint32 sequence, const QList<Item> &items)
    {
        return page({nvs::fullPage, sequence}, items);
    }
    static QByteArray active(const QList<Item> &items) { return page({nvs::activePage, 9}, items); }

    static QString shown(const QByteArray &image)
    {
        QStringList parts;
        for (const StoredKey &key : nvs::format().open(image)->keys())
            parts << key.key + '=' + key.value;
        return parts.join(' ');
    }

private slots:
    void interruptedWritesAreSettledAsAtStartUp()
    {
        QCOMPARE(shown(active({app(), number("a", 1), number("a", 2)})), "a=2");
        QCOMPARE(shown(active({number("a", 2)}) + full(0, {app(), number("a", 1)})), "a=2");
        // Only the last item can be the successor of a cut-off write. Otherwise the search finds the older first.
        QCOMPARE(shown(full(0, {app(), number("a", 1)}) + active({number("a", 2), number("b", 3)})), "a=1 b=3");
        QCOMPARE(shown(page({nvs::activePage}, {app(), text(nvs::stringType, "old"), text(nvs::stringType, "new")}, 1)),
                 "k=old");
    }

    void aPageBeingFreedOutranksItsCopy()
    {
        const QByteArray freeing = page({nvs::freeingPage}, {app(), chunk(0, "x"), blob({1, 1, 0}), number("a", 1)});
        QCOMPARE(shown(freeing + active({app(), chunk(0, "x")})), "a=1 k=78");
        QCOMPARE(shown(freeing + erased(sectorSize)), "a=1 k=78");
    }

    void blobsNeedAllTheirChunks()
    {
        const QByteArray old = full(0, {app(), chunk(0, "a"), chunk(1, "b"), blob({2, 2, 0})});
        QCOMPARE(shown(old + active({chunk(0x80, "c")})), "k=6162");
        QCOMPARE(shown(old + active({chunk(0x80, "c"), blob({1, 1, 0x80})})), "k=63");
        QCOMPARE(shown(active({app(), chunk(0, "a"), blob({1, 1, 0}), chunk(0x80, "c")})), "k=61");
        QCOMPARE(shown(old + active({chunk(1, "surplus"), chunk(2, "c"), number("a", 1)})), "a=1 k=6162");
        const QByteArray incomplete = active({app(), chunk(1, "b"), blob({2, 2, 0})});
        QCOMPARE(shown(incomplete), "");
        QVERIFY(nvs::format().open(incomplete)->description().contains("damaged entries"));
        QCOMPARE(shown(active({app(), chunk(0, "a"), blob({0xffffffff, 1, 0})})), "");
        QCOMPARE(shown(full(0, {app(), text(nvs::singlePageBlobType, "a")}) + active({chunk(0, "b"), blob({1, 1, 0})})),
                 "k=62");
    }

    void version1StaysVersion1()
    {
        const QByteArray image = page({nvs::activePage, 0, nvs::version1}, {app(), text(nvs::singlePageBlobType, "a")});
        const QByteArray rebuilt = nvs::format().open(image)->rebuild(12 * KB);
        QCOMPARE(rebuilt, image + erased(8 * KB));
        QCOMPARE(nvs::format().open(rebuilt)->description(), "NVS version 1");
    }

    void typesUnderOneKeyGetPagesOfTheirOwn()
    {
        const QByteArray image = full(0, {app(), number("k", 1)}) + active({text(nvs::stringType, "s")});
        QCOMPARE(shown(nvs::format().open(image)->rebuild(12 * KB)), "k=1 k=s");
    }

    void anyPageMayBeErased()
    {
        const QByteArray image = erased(8 * KB) + active({number("a", 1)}) + erased(4 * KB) + full(0, {app()});
        QCOMPARE(spanOf(nvs::format(), image + erased(1 * MB)), 24 * KB);
        QCOMPARE(shown(image), "a=1");
    }

    void whatCannotBeReadIsNamed()
    {
        const QByteArray image = active({app(), text(nvs::stringType, "value")});
        QByteArray encrypted = image;
        putBytes(encrypted, nvs::entriesOffset, seededBytes(3 * nvs::entrySize, 1));
        QCOMPARE(spanOf(nvs::format(), encrypted), sectorSize);
        VERIFY_FAILS(Invalid, "encrypted", shown(encrypted));
        QCOMPARE(nvs::format().open(withBitFlipped(image, image.indexOf("value")))->damaged(), QStringList{"app/k"});
        VERIFY_FAILS(Invalid, "version 3", shown(page({nvs::activePage, 0, 0xfd}, {})));
        VERIFY_FAILS(Invalid, "no intact page", shown(erased(12 * KB)));
        const QByteArray brokenEntry = withBitFlipped(image, nvs::entriesOffset + nvs::entrySize);
        QVERIFY(nvs::format().open(brokenEntry)->description().contains("damaged entries"));
        QCOMPARE(shown(active({})), "");
    }

    void unknownTypesAreListedButNotRebuilt()
    {
        const auto contents = nvs::format().open(active({app(), {1, "pi", nvs::noChunk, 0x24, "1234", {}}}));
        QCOMPARE(contents->keys().value(0).type, "0x24");
        VERIFY_FAILS(Refused, "unknown type", contents->minimumSize());
        VERIFY_FAILS(Refused, "unknown type", contents->rebuild(64 * KB));
    }

    void theLargestBlobFits()
    {
        const nvs::Store store{
            nvs::version2, {{{0, "app", nvs::u8Type}, "\x01"}, {{1, "k", nvs::blobIndexType}, seededBytes(508000, 1)}}};
        QVERIFY(nvs::readStore(nvs::readLog(nvs::writePages(store))) == store);
    }

    void randomStoresSurviveRebuilding()
    {
        const QList<quint8> types{0x01, 0x12, 0x04, 0x18, nvs::stringType, nvs::singlePageBlobType, nvs::blobIndexType};
        QRandomGenerator random(3);
        for (int round = 0; round < 60; ++round) {
            nvs::Store store{nvs::version2, {{{0, "app", nvs::u8Type}, "\x01"}, {{0, "empty", nvs::u8Type}, "\x02"}}};
            for (int key = random.bounded(60); key > 0; --key) {
                const quint8 type = types[random.bounded(types.size())];
                const int longest = random.bounded(4) > 0 ? 70 : type == nvs::blobIndexType ? 9000 : 4001;
                const int size = nvs::isInteger(type) ? type & ~nvs::signedFlag : random.bounded(longest);
                store.values[{1, QByteArray::number(key), type}] = seededBytes(size, random.generate());
            }
            const auto contents = nvs::format().open(nvs::writePages(store));
            const QByteArray rebuilt = contents->rebuild(contents->minimumSize());
            QVERIFY(nvs::readStore(nvs::readLog(rebuilt)) == store);
            QVERIFY(isErased(rebuilt.right(sectorSize)));
        }
    }
};

ESPARTED_TEST(NvsTest)
#include "nvs_test.moc"
