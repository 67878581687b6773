#pragma once

#include "app/cli/command.h"
#include "core/protocols/vmf/catalogue.h"

/// What the commands that take PDUs and bodies apart have in common.
namespace wilco::cli {

/// A file of octets or, with `hex`, a hex dump: in a file, or given in its place.
struct OctetInput {
    QString source;
    bool hex = false;

    void addTo(CLI::App* command, const std::string& what);
    [[nodiscard]] Result<Octets> read() const;
    /// The same, but it may be a whole IP packet, and the PDU is then taken out of it.
    [[nodiscard]] Result<Octets> readPdu() const;
};

/// A file of octets or, with `hex`, a line of digits.
struct OctetOutput {
    QString path;
    bool hex = false;

    void addTo(CLI::App* command);
    [[nodiscard]] Result<> write(OctetView octets) const;
};

inline constexpr qint64 maxPduInputOctets = qint64{80} * 1024 * 1024;

/// A text file as UTF-8. Without an `encoding`, one that had to be guessed is reported.
Result<std::string> readTextFile(const QString& path, const std::string& encoding = {},
                                 qint64 limit = maxPduInputOctets);

/// The shipped forms, those of the station's folder if there is one, and those of `files`. A fault in one of
/// `files` is an error; one in the folder is only a warning.
Result<vmf::Catalogue> openCatalogue(const Cli& cli, const QStringList& files);
/// Names the encoding of a dictionary file if it had to be guessed.
void reportDictionaryEncoding(const QString& path);
void addDictionaryOption(CLI::App* command, QStringList& files);

} // namespace wilco::cli
