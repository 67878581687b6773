#include "core/io/files/output.h"

#include "core/io/files/files.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace wilco {

Result<> Output::write(const QByteArray& octets) {
    if (!octets.isEmpty() && m_file.write(octets) != octets.size())
        return fail(ErrorCode::Io, "Cannot write {}: {}.", m_name, m_file.errorString());
    return check();
}

Result<> Output::check() {
    if (!m_file.isOpen() || m_file.error() != QFileDevice::NoError || !m_file.flush())
        return fail(ErrorCode::Io, "Cannot write {}: {}.", m_name, m_file.errorString());
    return {};
}

Result<> writeInPieces(const QString& path, const std::function<Result<>(Output&)>& produce) {
    const auto fill = [&](QFileDevice& file, const QString& name) -> Result<> {
        Output output(file, name);
        WILCO_TRY(output.check());
        WILCO_TRY(produce(output));
        return output.check();
    };
    if (path == u"-") {
        QFile out;
        out.open(stdout, QIODevice::WriteOnly);
        return fill(out, u"to standard output"_qs);
    }
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir()) {
        // A pipe or a device is written into, never replaced.
        QFile device(path);
        device.open(QIODevice::WriteOnly);
        return fill(device, path);
    }
    WILCO_TRY(checkMayReplace(path));
    QSaveFile file(path);
    file.open(QIODevice::WriteOnly);
    WILCO_TRY(fill(file, path));
    if (!file.commit())
        return fail(ErrorCode::Io, "Cannot write {}: {}.", path, file.errorString());
    return syncFolderOf(path);
}

} // namespace wilco
