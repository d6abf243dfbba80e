#include "model/contents/nvs/csv.h"
#include "model/contents/nvs/keys.h"
#include "model/support/files.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace esparted;

class KeysCsvTest : public QObject {
    Q_OBJECT

    static QStringList shown(const QList<RawKey> &keys)
    {
        QStringList lines;
        for (const RawKey &key : keys)
            lines << (key.key.isEmpty()
                          ? key.path()
                          : key.path() + ' ' + nvs::describeKey(key).type + ' ' + nvs::describeKey(key).value);
        return lines;
    }

    static QStringList read(const QByteArray &csv) { return shown(nvs::parseKeysCsv(csv, {})); }
    static QStringList readRows(const QByteArray &rows)
    {
        return read("key,type,encoding,value\nn,namespace,,\n" + rows).mid(1);
    }
    static RawKey text(const QByteArray &value, const QByteArray &key = "k")
    {
        return {"n", key, nvs::stringType, value + '\0'};
    }

private slots:
    void everyEncodingIsRead()
    {
        QCOMPARE(
            readRows("a,data,i8,-128\nb,data,u64, 18446744073709551615\nc,data,string,\"x, \"\"y\"\"\r\n# z\"\n"
                     "d,data,hex2bin,0A0b\n# comment, \"\ne,data,base64,MTIz\nf,data,binary,12\n"
                     "g,data,blob_fill(3;0xFF),1\nh,data,string, padded \ni,data,string,\n"),
            QStringList({"n/a i8 -128", "n/b u64 18446744073709551615", "n/c string x, \"y\"\n# z", "n/d blob 0a0b",
                         "n/e blob 313233", "n/f blob 3132", "n/g blob 31ffff", "n/h string  padded ", "n/i string "}));
    }

    void filesAreFoundBesideTheCsv()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("v.hex"), "0102\n");
        writeFile(folder.filePath("k.csv"),
                  "n,namespace,,\na,file,hex2bin,v.hex\nb,file,binary,v.hex\nc,file,string,v.hex\n");
        QCOMPARE(shown(nvs::readKeysCsv(folder.filePath("k.csv"))),
                 QStringList({"n", "n/a blob 0102", "n/b blob 303130320a", "n/c string 0102\n"}));
        writeFile(folder.filePath("k.csv"), "n,namespace,,\na,file,binary,none\n");
        VERIFY_FAILS(Invalid, "k.csv: Line 2", nvs::readKeysCsv(folder.filePath("k.csv")));
    }

    void wifiSettingsGetTheirCompanions()
    {
        const QStringList keys =
            read("nvs.net80211,namespace,,\nsta.ssid,data,blob_sz_fill(32;0x00),a\nsta.apsw,data,hex2bin,0101\n"
                 "ap.ssid,data,blob_sz_fill(32;0x00),IEEE\nap.passwd,data,blob_fill(64;0x00),password\nap.authmode,"
                 "data,u8,3\n");
        // The test vector of IEEE 802.11i.
        const QString masterKey = "f42c6fc52df0ebef9ebb4b90b38a5f902e83fe1b135a70e23aed762e9710a12e";
        QCOMPARE(keys.mid(6), QStringList({"nvs.net80211/sta.apinfo blob " + QString(280, 'f'),
                                           "nvs.net80211/sta.pmk blob " + QString(64, '0'),
                                           "nvs.net80211/ap.pmk_info blob " + QString(200, '0') + masterKey}));
        QCOMPARE(read("nvs.net80211,namespace,,\nsta.ssid,data,hex2bin,00\n").size(), 2);
    }

    void itIsReadAsPeopleSaveIt()
    {
        const QString plain = "key,type,encoding,value\nn,namespace,,\nk,data,string,Küche\n";
        for (const QByteArray &csv : QList<QByteArray>{
                 "\xef\xbb\xbf" + plain.toUtf8(),
                 QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom).encode(plain),
                 plain.toUtf8().replace('\n', "\r\n"), plain.toUtf8().replace('\n', "\r"),
                 plain.toUtf8().replace(',', '\t'), "sep=;\n" + plain.toUtf8().replace(',', ';'),
                 plain.toUtf8().replace(',', " , "), "Factory keys,,,\n\n" + plain.toUtf8().replace('\n', ",,\n,,,\n"),
                 "Value,Key,Note,Type,Encoding\n,n,,Namespace,\nKüche,k,any,DATA,String",
                 "\"key\",\"type\",\"encoding\",\"value\"\nn,namespace\n\"k\",\"data\",\"string\",\"Küche\"\n"})
            QCOMPARE(read(csv), QStringList({"n", "n/k string Küche"}));
    }

    void mistakesNameTheirLine()
    {
        VERIFY_FAILS(Invalid, "Line 5: '256'", readRows("a,data,string,\"1\n2\"\nb,data,u8,256"));
        VERIFY_FAILS(Invalid, "Line 3: The row has more cells", readRows("a,data,string,one, two"));
        VERIFY_FAILS(Invalid, "Line 3: A quote is not closed", readRows("a,data,string,\"one\nb,data,u8,1\n"));
        VERIFY_FAILS(Invalid, "Line 3: Text follows", readRows("a,data,string,\"one\"two"));
        VERIFY_FAILS(Invalid, "Line 3: The row has no value", readRows("a,data,string"));
        VERIFY_FAILS(Invalid, "Line 3: 'float'", readRows("a,data,float,1"));
        VERIFY_FAILS(Invalid, "Line 3: 'date'", readRows("a,date,u8,1"));
        VERIFY_FAILS(Invalid, "Line 3: '1.8E+19'", readRows("a,data,u64,1.8E+19"));
        VERIFY_FAILS(Invalid, "Line 3: 'MTI'", readRows("a,data,base64,MTI"));
        VERIFY_FAILS(Invalid, "Line 3: The text is not UTF-8",
                     readRows("a,data,string,K\xfc"
                              "che"));
        VERIFY_FAILS(Invalid, "Line 4: Line 3 gives", readRows("a,data,u8,1\na,data,u8,2"));
        VERIFY_FAILS(Invalid, "Line 2: A key comes before", read("key,type,encoding,value\na,data,u8,1"));
        VERIFY_FAILS(Invalid, "does not start", read("a,data,u8,1\nn,namespace,,"));
        VERIFY_FAILS(Invalid, "does not start", read(""));
        VERIFY_FAILS(Invalid, "not CSV", read(QByteArray("\xe9\0\0\0\0", 5)));
    }

    void usualTextIsWrittenForEspressifsTool()
    {
        const nvs::KeysCsv csv = nvs::writeKeysCsv({{"n"},
                                                    text("a, \"b\""),
                                                    text(" 007", "#c"),
                                                    text("-5", "d"),
                                                    text("-----BEGIN X-----\nAb+/=\n-----END X-----\n", "e")});
        QCOMPARE(csv.bytes,
                 "key,type,encoding,value\nn,namespace,,\nk,data,string,\"a, \"\"b\"\"\"\n\"#c\",data,string,\" 007\"\n"
                 "d,data,string,-5\ne,data,string,\"-----BEGIN X-----\nAb+/=\n-----END X-----\n\"\n");
        QVERIFY(csv.escaped.isEmpty());
    }

    void otherTextStaysTextAndComesBack()
    {
        for (const QByteArray &value :
             QList<QByteArray>{"=1+1", "+A1", "-2+3", "@SUM(1)", "\t=1", "a\rb", "a\n#b", "\x1b[2J", "\xff%41"}) {
            for (const QList<RawKey> &keys : {QList<RawKey>{{"n"}, text(value)},
                                              {{"n"}, text("v", value)},
                                              {{value}, {value, "k", nvs::u8Type, "\x01"}}}) {
                const nvs::KeysCsv csv = nvs::writeKeysCsv(keys);
                QCOMPARE(nvs::parseKeysCsv(csv.bytes, {}), keys);
                QCOMPARE(csv.escaped.size(), 1);
                QVERIFY(!csv.bytes.contains(value));
            }
        }
        QVERIFY(nvs::writeKeysCsv({{"n"}, text("=1+1")}, nvs::Formulas::Verbatim).bytes.endsWith("string,=1+1\n"));
        VERIFY_FAILS(Invalid, "several types", nvs::writeKeysCsv({{"n"}, text("a"), {"n", "k", nvs::u8Type, "\x01"}}));
    }
};

ESPARTED_TEST(KeysCsvTest)
#include "keys_csv_test.moc"
