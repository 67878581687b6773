#pragma once

#include "core/io/files/convert.h"

#include <functional>

class QFileDevice;

namespace wilco {

/// A file that is being written piece by piece.
class Output {
public:
    Output(QFileDevice& file, QString name) : m_file(file), m_name(std::move(name)) {}

    Result<> write(const QByteArray& octets);
    /// For a writer that wants a device; check() tells how that has gone so far.
    [[nodiscard]] QFileDevice& device() const { return m_file; }
    Result<> check();

private:
    QFileDevice& m_file;
    QString m_name;
};

/// As writeFile(), for content that is too long to hold. If `produce` fails, a file stays as it was.
Result<> writeInPieces(const QString& path, const std::function<Result<>(Output&)>& produce);

} // namespace wilco
