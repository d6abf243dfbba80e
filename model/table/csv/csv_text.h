#pragma once

#include <QList>
#include <QStringConverter>

namespace esparted {

struct CsvLine {
    QString text;
    QString ending;
    /// The identity of the partition on this line. Unique within the text.
    int id = 0;
    /// Not UTF-8 in the file. It is held as Windows-1252, which gives every byte back.
    bool legacy = false;

    bool operator==(const CsvLine &) const = default;
};

/// A CSV file as the user wrote it: encodeCsv(decodeCsv(bytes)) gives the same bytes.
struct CsvText {
    QList<CsvLine> lines;
    QStringConverter::Encoding encoding = QStringConverter::Utf8;
    bool hasBom = false;
    /// Never goes down, so that a new row is not taken for one that was removed.
    int lastId = 0;

    /// Adds a line with a new id and the file's line ending, and returns the id.
    int insertLine(qsizetype index, const QString &text);
    qsizetype indexOf(int id) const;

    /// With "\n" between lines.
    QString plain() const;
    bool idfReadsEncoding() const;

    bool operator==(const CsvText &) const = default;
};

/// Throws Failure::Invalid for bytes that are not text.
CsvText decodeCsv(QByteArrayView bytes);
QByteArray encodeCsv(const CsvText &text);

/// The text after it was retyped as a whole. Lines that remain keep their identity and ending.
CsvText retyped(const CsvText &before, const QString &plain);

} // namespace esparted
