#pragma once

#include <QByteArray>

#include <optional>

// The standard streams. Files and pipes get and give bytes as they are; a terminal is spoken to in UTF-8.
namespace esparted::cli {

enum class Stream { Input, Output, Errors };

bool isTerminal(Stream stream);

/// Unbuffered. False if not all could be written.
bool writeTo(Stream stream, QByteArrayView bytes);

/// Waits for input and gives up to `most` bytes of it, from a terminal at most one line. Empty at the end of the input,
/// and nothing on an error. It holds no lock that the end of the program would wait for.
std::optional<QByteArray> readSomeInput(qsizetype most);

/// The same for a program that has other work. As a shell's background job it is not stopped for reading the terminal,
/// but waits until it is in the foreground.
std::optional<QByteArray> readSomeInputAside(qsizetype most);

/// False if the output is a console that would print escape sequences as they stand.
bool enableColors();

} // namespace esparted::cli
