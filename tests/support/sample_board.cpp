#include "tests/support/sample_board.h"

#include "model/contents/otadata.h"
#include "model/support/files.h"
#include "model/table/table_file.h"
#include "tests/support/fixtures.h"

#include <QDir>

#include <bit>

namespace esparted::test {

QByteArray madeUpImage(const Chip &chip, qint64 size, quint32 seed, qint64 flashSize)
{
    const QByteArray segment = seededBytes(alignDown(size - 96, 16), seed);
    QByteArray image(imageHeaderBytes, '\0');
    putU8(image, 0, imageMagic);
    putU8(image, 1, 1);
    putU8(image, 3, static_cast<quint8>(std::countr_zero(static_cast<quint64>(flashSize / MB)) << 4));
    putU16(image, 12, chip.imageId);
    putU8(image, 23, 1);
    image += packU32({0, static_cast<quint32>(segment.size())}) + segment + QByteArray(15, '\0');
    image += std::accumulate(segment.begin(), segment.end(), '\xef', std::bit_xor<char>());
    return image + sha256Of(image);
}

QByteArray otadataWith(quint32 first, quint32 second)
{
    return encodeOtaSector({first, OtaEntry::Undefined, first != 0}) +
           encodeOtaSector({second, OtaEntry::Undefined, second != 0});
}

Partitions rowsOf(const QString &csv)
{
    Partitions rows =
        decodeTableFile(csv.toUtf8().replace(';', '\n'), {.chip = chipNamed("esp32c3")}).checked().partitions();
    for (int id = 0; Partition & row : rows)
        row.id = ++id;
    return rows;
}

QByteArray flashWith(const Partitions &partitions, const QMap<QString, QByteArray> &contents, qint64 size,
                     const char *chip)
{
    QByteArray flash = erased(size);
    putBytes(flash, chipNamed(chip)->bootloaderOffset, madeUpImage(*chipNamed(chip), 6 * KB, 0, size));
    putBytes(flash, defaultTableOffset, encodeTable(partitions, true));
    for (const Partition &partition : partitions)
        putBytes(flash, partition.offset, contents.value(partition.name, ""));
    return flash;
}

Partitions usualRows(qint64 appSize, qint64 storageSize, qint64 nvsSize)
{
    return rowsOf(QString("nvs,data,nvs,,%1;otadata,data,ota,,8K;app0,app,ota_0,0x20000,%2;app1,app,ota_1,,%2;"
                          "storage,data,spiffs,,%3")
                      .arg(nvsSize)
                      .arg(appSize)
                      .arg(storageSize));
}

QByteArray usualFlash(const QString &files)
{
    return flashWith(usualRows(),
                     {{"nvs", fixture("contents/nvs_worn.bin.gz")},
                      {"otadata", otadataWith(3, 4)},
                      {"app0", fixture("images/app_esp32c3.bin.gz")},
                      {"app1", fixture("images/app_signed_v2_rsa.bin.gz")},
                      {"storage", fixture("contents/" + files + ".bin.gz")}},
                     4 * MB);
}

void forgetBackups()
{
    QDir(userDataFolder("journals")).removeRecursively();
    QFile::remove(userDataFolder("journals"));
    QFile::remove(userDataFolder("recent-backups.txt"));
}

class BenchBoard::Recorder : public Flash {
public:
    explicit Recorder(BenchBoard &owner) : m_owner(owner), m_flash(owner.bench.connect()) {}

    FlashInfo info() const override { return m_flash->info(); }
    qint64 size() const override { return m_flash->size(); }
    QByteArray digest(qint64 offset, qint64 length) override { return m_flash->digest(offset, length); }
    bool release() override { return m_flash->release(); }

    QByteArray read(qint64 offset, qint64 length) override
    {
        m_owner.reads.append({offset, length});
        return m_flash->read(offset, length);
    }

    void write(qint64 offset, QByteArrayView sectors) override
    {
        m_owner.writes.append({offset, sectors.size()});
        m_flash->write(offset, sectors);
    }

    void erase(qint64 offset, qint64 length) override
    {
        m_owner.writes.append({offset, length});
        m_flash->erase(offset, length);
    }

private:
    BenchBoard &m_owner;
    std::unique_ptr<Flash> m_flash;
};

BenchBoard::BenchBoard(const QByteArray &flash, const char *chip, const QString &mac) : bench(chip, flash)
{
    if (!mac.isEmpty())
        bench.chip.registers.setMac(mac);
}

Board &BenchBoard::board()
{
    if (!m_board)
        m_board = std::make_unique<Board>(std::make_unique<Recorder>(*this), bench.progress, tableOffset);
    return *m_board;
}

Partition BenchBoard::row(const QString &name)
{
    const Partitions &rows = board().info().table.partitions;
    return rows.value(std::ranges::find(rows, name, &Partition::name) - rows.begin());
}

QString BenchBoard::bootName()
{
    const Partition *boots = board().info().partitionWithId(board().info().bootId);
    return boots == nullptr ? QString() : boots->name;
}

} // namespace esparted::test
