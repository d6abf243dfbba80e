#include "model/contents/editing.h"
#include "model/contents/littlefs/reader.h"
#include "model/contents/littlefs/writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonObject>
#include <QTimeZone>

using namespace esparted;
using namespace esparted::test;

class EditingTest : public QObject {
    Q_OBJECT

    static QByteArray corpus(const QString &name) { return fixture("contents/" + name + ".bin.gz"); }
    static QDateTime noon() { return {QDate(2026, 3, 1), QTime(12, 0), QTimeZone::utc()}; }
    static QByteArray edited(const QByteArray &image, const ContentEdit &edit)
    {
        return editPartition(image, edit, image.size()).image;
    }

    static QByteArray packed(const QString &format, const ContentEdit &edit, qint64 size = 640 * KB,
                             const FormatSettings &settings = {})
    {
        const auto contents = contentFormatWithId(format).create(settings, size);
        applyEdit(*contents, edit);
        return buildPartition(*contents).image;
    }

    static QMap<QString, StoredFile> filesIn(const QByteArray &image)
    {
        QMap<QString, StoredFile> files;
        for (const StoredFile &file : openPartition(image)->files())
            files.insert(file.path, file);
        return files;
    }

    static qint64 changedBytes(const QByteArray &before, const QByteArray &after)
    {
        qint64 bytes = 0;
        for (qint64 offset = 0; offset < before.size(); offset += sectorSize)
            bytes += slice(before, offset, sectorSize) == slice(after, offset, sectorSize) ? 0 : sectorSize;
        return bytes;
    }

    static void addFileSystems()
    {
        QTest::addColumn<QByteArray>("image");
        for (const QString &name : jsonFixture("contents/expected.json").object().keys()) {
            if (!name.startsWith("nvs"))
                QTest::newRow(qPrintable(name)) << corpus(name);
        }
        QTest::newRow("fat_mbr") << fixture("awkward/fat_mbr.bin.gz");
    }

private slots:
    void aSmallEditKeepsAllElseInFewSectors_data() { addFileSystems(); }
    void aSmallEditKeepsAllElseInFewSectors()
    {
        QFETCH(QByteArray, image);
        const StoredFile file{"new.json", false, seededBytes(700, 1), noon()};
        const QByteArray first = edited(image, {.files = {file}});
        QMap<QString, StoredFile> wanted = filesIn(image);
        wanted.insert(file.path, file);
        QCOMPARE(filesIn(first), wanted);
        QVERIFY2(changedBytes(image, first) <= 32 * KB, qPrintable(QString::number(changedBytes(image, first))));
        QCOMPARE(edited(first, {.files = {file}}), first);

        const QByteArray second = edited(first, {.removed = {"/new.json"}});
        QCOMPARE(filesIn(second), filesIn(image));
        QVERIFY(changedBytes(first, second) <= 16 * KB);
    }

    void whatDoesNotFitIsRefusedWithWhatIsMissing_data() { addFileSystems(); }
    void whatDoesNotFitIsRefusedWithWhatIsMissing()
    {
        QFETCH(QByteArray, image);
        const ContentEdit edit{.files = {{"big", false, seededBytes(image.size(), 2)}}};
        VERIFY_FAILS(Refused, "Missing: ", edited(image, edit));
        QCOMPARE(filesIn(editPartition(image, edit, 2 * MB).image).value("big").data, edit.files.first().data);
    }

    void theMissingRoomIsExact()
    {
        const ContentEdit edit{.files = {{"big", false, seededBytes(200 * KB, 2)}}};
        for (const auto &[id, size] : {std::pair("littlefs", 212 * KB), {"spiffs", 228 * KB}, {"fat", 232 * KB}}) {
            const QString format = id;
            const FormatSettings settings{.wearLevelling = false};
            qint64 fitting = size - 24 * KB;
            while (failureOf([&, format = format] { packed(format, edit, fitting, settings); }))
                fitting += sectorSize;
            QVERIFY(fitting <= size && fitting > size - 24 * KB);
            VERIFY_FAILS(Refused, "Missing: 12 KB", packed(format, edit, fitting - 12 * KB, settings));
            const QByteArray full = packed(format, edit, fitting, settings);
            QVERIFY(!editPartition(full, {}, fitting).report.notes.isEmpty());
            QVERIFY(filesIn(edited(full, {.removed = {"big"}})).isEmpty());
        }
    }

    void bytesAfterTheFileSystemStay()
    {
        for (const char *name : {"littlefs_worn", "spiffs_worn", "fat_plain", "fat_wl_fresh"}) {
            const QByteArray tail = seededBytes(8 * KB, 3);
            QCOMPARE(edited(corpus(name) + tail, {.files = {{"a", false, "b"}}}).right(tail.size()), tail);
        }
    }

    void littleFsKeepsAttributesAndItsKindOfTime()
    {
        littlefs::Volume volume = littlefs::readVolume(packed("littlefs", {.files = {{"a", false, "old"}}}));
        volume.root.children.front().attributes = {{1, packU32({0, 1})}, {77, "mine"}};
        const QByteArray image =
            edited(littlefs::writeVolume(volume), {.files = {{"a", false, "new", noon()}, {"b", false, "", noon()}}});
        const littlefs::Node root = littlefs::readVolume(image).root;
        QCOMPARE(root.children[0].attributes.keys(), QList<quint8>({1, 77}));
        QCOMPARE(root.children[1].attributes.keys(), QList<quint8>{1});
        QCOMPARE(filesIn(image).value("a").modified, noon());
        const auto target = contentFormatWithId("fat").create({}, 640 * KB);
        QVERIFY(convertFiles(*openPartition(image), *target).report.notes.join(' ').contains("attributes"));
    }

    void namesThatCannotBeHeldAreRefused()
    {
        const auto put = [](const QString &format, const QStringList &paths) {
            ContentEdit edit;
            for (const QString &path : paths)
                edit.files.append({path, false, "x"});
            return packed(format, edit);
        };
        for (const char *format : {"littlefs", "spiffs", "fat"}) {
            for (const char *path : {"", "a//b", "../a", "a/.", "/a"})
                VERIFY_FAILS(Invalid, "No part of a path", put(format, {path}));
            VERIFY_FAILS(Invalid, "is a file", put(format, {"a", "a/b"}));
            VERIFY_FAILS(Invalid, "is a folder", put(format, {"a/b", "a"}));
            VERIFY_FAILS(Invalid, "UTF-8", put(format, {QString::fromUtf8("\xff")}));
        }
        QVERIFY(filesIn(put("spiffs", {QString(30, 'a')})).contains(QString(30, 'a')));
        VERIFY_FAILS(Invalid, "at most 30 bytes", put("spiffs", {QString(29, 'a') + "ü"}));
        VERIFY_FAILS(Invalid, "at most 255 bytes", put("littlefs", {QString(256, 'a')}));
        QVERIFY(filesIn(put("fat", {QString(255, u'ü')})).contains(QString(255, u'ü')));
        VERIFY_FAILS(Invalid, "none of these", put("fat", {"a:b"}));
        VERIFY_FAILS(Invalid, "dot or a space", put("fat", {"a./b"}));
        VERIFY_FAILS(Invalid, "does not tell", put("fat", {"Dir/a", "dir/b"}));
        VERIFY_FAILS(Invalid, "short name", edited(put("fat", {"long name.txt"}), {.files = {{"longna~1.txt"}}}));
        QCOMPARE(filesIn(put("fat", {"long name.txt", "LONGNA~1.TXT"})).size(), 2);
        QStringList many;
        for (int index = 0; index < 513; ++index)
            many << QString::number(index);
        VERIFY_FAILS(Refused, "top folder", put("fat", many));
    }

    void fatFindsNamesInAnyCase()
    {
        const QByteArray image = edited(packed("fat", {.files = {{"Www/Index.html", false, "old"}}}),
                                        {.files = {{"www/index.HTML", false, "new"}, {"www/b", false, "b"}}});
        QCOMPARE(filesIn(image).keys(), QStringList({"Www", "Www/Index.html", "Www/b"}));
        QCOMPARE(filesIn(image).value("Www/Index.html").data, "new");
        QVERIFY(filesIn(edited(image, {.removed = {"www/"}, .recursive = true})).isEmpty());
    }

    void removingNeedsThePathAndConsent()
    {
        for (const char *name : {"littlefs_worn", "spiffs_worn", "fat_wl_worn"}) {
            VERIFY_FAILS(Invalid, "holds no", edited(corpus(name), {.removed = {"ca"}}));
            VERIFY_FAILS(Invalid, "--recursive", edited(corpus(name), {.removed = {"cal"}}));
            QCOMPARE(editPartition(corpus(name), {.removed = {"cal"}, .recursive = true}, 1 * MB).report.removed.size(),
                     12);
            VERIFY_FAILS(Invalid, "not keys", edited(corpus(name), {.typedKeys = {{"a/b", "1", "u8"}}}));
        }
        VERIFY_FAILS(Invalid, "--recursive", edited(corpus("nvs_worn"), {.removed = {"app"}}));
        VERIFY_FAILS(Invalid, "holds no", edited(corpus("nvs_worn"), {.removed = {"app/none"}}));
        for (const RawKey &key :
             openPartition(edited(corpus("nvs_worn"), {.removed = {"app"}, .recursive = true}))->rawKeys())
            QVERIFY(key.space != "app");
    }

    void aConversionNamesWhatCannotCross()
    {
        const QString tooLong(31, 'n');
        const auto source = openPartition(
            packed("littlefs",
                   {.files = {{"A.txt", false, "1"}, {"a.txt", false, "2"}, {tooLong, false, "3"}, {"empty", true}}}));
        const auto spiffs = contentFormatWithId("spiffs").create({}, 64 * KB);
        const Conversion toSpiffs = convertFiles(*source, *spiffs);
        QCOMPARE(toSpiffs.obstacles.size(), 1);
        QCOMPARE(toSpiffs.obstacles.first().path, tooLong);
        QVERIFY(toSpiffs.report.notes.join(' ').contains("left out: \"empty\""));
        QCOMPARE(filesIn(spiffs->save()).keys(), QStringList({"A.txt", "a.txt"}));

        const auto fat = contentFormatWithId("fat").create({}, 640 * KB);
        QCOMPARE(convertFiles(*source, *fat).obstacles.value(0).path, "a.txt");
        QCOMPARE(filesIn(fat->save()).keys(), QStringList({"A.txt", "empty", tooLong}));
        VERIFY_FAILS(Invalid, "Only LittleFS", convertFiles(*openPartition(corpus("nvs_worn")), *fat));
    }

    void aConversionCanTakeAnotherImagesSettings()
    {
        const QByteArray model =
            packed("spiffs", {.files = {{"gone", false, "x", noon()}}}, 64 * KB, {.nameLength = 64, .pageSize = 512});
        const auto target = emptyLike(model);
        const auto source = openPartition(corpus("littlefs_worn"));
        QVERIFY(convertFiles(*source, *target).obstacles.isEmpty());
        applyEdit(*target, {.files = {{QString(62, 'a'), false, "x", noon()}}});
        const auto built = openPartition(target->rebuild(1 * MB));
        QCOMPARE(built->description(), openPartition(model)->description());
        QCOMPARE(built->files().size(), 23);
    }

    void anEmptySpiffsSaysWhatItAssumes()
    {
        const QByteArray empty = packed("spiffs", {});
        const QList<StoredFile> files{{"a", false, "x", noon()}};
        QVERIFY(editPartition(empty, {.files = files}, empty.size()).report.notes.value(0).contains("assumed"));
        const BuiltPartition told = editPartition(empty, {.files = files, .assumed = {.nameLength = 64}}, empty.size());
        QVERIFY(told.report.notes.isEmpty());
        QVERIFY(openPartition(told.image)->description().contains("64-byte names"));
        VERIFY_FAILS(Invalid, "68 bytes together", edited(told.image, {.files = files, .assumed = {.nameLength = 32}}));

        const QByteArray emptyFile =
            packed("spiffs", {.files = {{"e", false, "", noon()}}}, 64 * KB, {.nameLength = 64});
        QVERIFY(openPartition(edited(emptyFile, {.files = files}))->description().contains("64-byte names"));
    }

    void aTornFileCostsOnlyItself()
    {
        const QByteArray image = fixture("awkward/spiffs_torn.bin.gz");
        const auto contents = openPartition(image);
        QCOMPARE(contents->damaged(), QStringList{"cfg4.json"});
        QJsonObject digests;
        for (const StoredFile &file : contents->files())
            digests[file.path] = QString(sha256Of(file.data).toHex());
        QCOMPARE(digests, jsonFixture("awkward/expected.json")["spiffs_torn"]["files"].toObject());
        VERIFY_FAILS(Refused, "cfg4.json", contents->rebuild(1 * MB));
        VERIFY_FAILS(Refused, "cfg4.json", copyOf(*contents));
        VERIFY_FAILS(Refused, "cfg4.json", edited(image, {.removed = {"cfg0.json"}}));
        QCOMPARE(filesIn(edited(image, {.removed = {"cfg4.json"}})), filesIn(image));
        QCOMPARE(filesIn(edited(image, {.files = {{"cfg4.json", false, "{}"}}})).value("cfg4.json").data, "{}");
    }

    void keysKeepTheirTypeAndRange()
    {
        const QByteArray image = corpus("nvs_worn");
        const auto set = [&](const QString &path, const QString &text, const QString &type = {}) {
            const QByteArray after = edited(image, {.typedKeys = {{path, text, type}}});
            for (const StoredKey &key : openPartition(after)->keys()) {
                if (key.space + '/' + key.key == path && changedBytes(image, after) <= 12 * KB)
                    return key.type + ' ' + key.value;
            }
            return QString();
        };
        QCOMPARE(set("app/boots", "-1"), "i32 -1");
        QCOMPARE(set("app/boots", "text", "string"), "string text");
        QCOMPARE(set("n/k", "-9223372036854775808", "i64"), "i64 -9223372036854775808");
        QCOMPARE(set("n/k", "0xffffffffffffffff", "u64"), "u64 18446744073709551615");
        QCOMPARE(set("n/k", "ab", "blob_sz_fill(4;0x00)"), "blob 0200000061620000");
        QCOMPARE(set("n/k", QString(3999, 'a'), "string").size(), 4006);
        VERIFY_FAILS(Invalid, "from -128 to 127", set("n/k", "128", "i8"));
        VERIFY_FAILS(Invalid, "from 0 to 255", set("n/k", "-1", "u8"));
        VERIFY_FAILS(Invalid, "whole number", set("n/k", "18446744073709551616", "u64"));
        VERIFY_FAILS(Invalid, "whole number", set("app/boots", "1.5"));
        VERIFY_FAILS(Invalid, "two hex digits", set("n/k", "abc", "blob"));
        VERIFY_FAILS(Invalid, "at most 4000", set("n/k", QString(4000, 'a'), "string"));
        VERIFY_FAILS(Invalid, "needs a type", set("n/k", "1"));
        VERIFY_FAILS(Invalid, "NAMESPACE/KEY", set("app", "1", "u8"));
        VERIFY_FAILS(Invalid, "15 bytes", set("app/sixteen_letters_", "1", "u8"));
        VERIFY_FAILS(Refused, "Missing: ", set("n/k", QString(60000, '0'), "blob"));
    }

    void keysOfAnotherNvsAreMergedExactly()
    {
        const RawKey odd{"extra", "bytes", 0x21, QByteArray("a\xff\0b\0", 5)};
        const auto other = openPartition(packed("nvs", {.keys = {odd, {"bare"}}}, 12 * KB));
        for (const qint64 size : {24 * KB, 64 * KB}) {
            const QList<RawKey> keys =
                openPartition(editPartition(corpus("nvs_worn"), copyOf(*other), size).image)->rawKeys();
            QCOMPARE(keys, openPartition(corpus("nvs_worn"))->rawKeys() + other->rawKeys());
            QVERIFY(keys.contains(odd));
        }
    }

    void settingsAndSizesAreChecked()
    {
        VERIFY_FAILS(Invalid, "steps of 4 KB", packed("littlefs", {}, 100000));
        VERIFY_FAILS(Invalid, "steps of 4 KB", packed("fat", {}, 16 * KB));
        VERIFY_FAILS(Invalid, "steps of 4 KB", packed("spiffs", {}, 32 * MB));
        VERIFY_FAILS(Invalid, "not one of", packed("spiffs", {}, 1 * MB, {.pageSize = 300}));
        VERIFY_FAILS(Invalid, "not between", packed("spiffs", {}, 1 * MB, {.nameLength = 250}));
        VERIFY_FAILS(Invalid, "not one of", packed("fat", {}, 1 * MB, {.clusterSize = 512}));
        VERIFY_FAILS(Invalid, "2.0 and 2.1", packed("littlefs", {}, 1 * MB, {.version = "3"}));
        VERIFY_FAILS(Invalid, "at most 1984",
                     packed("nvs", {.typedKeys = {{"a/b", QString(1985, 'x'), "binary"}}}, 24 * KB, {.version = "1"}));
        VERIFY_FAILS(Invalid, "not a format", packed("ext4", {}));
        QVERIFY(openPartition(packed("nvs", {.typedKeys = {{"a/b", "1", "u8"}}}, 4 * KB))
                    ->cautions()
                    .join(' ')
                    .contains("readonly"));
    }
};

ESPARTED_TEST(EditingTest)
#include "editing_test.moc"
