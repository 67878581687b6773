#include "core/io/files/files.h"

#include "core/io/files/output.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>

#include <fcntl.h>
#include <unistd.h>

namespace wilco {

Result<QByteArray> readFile(const QString& path, qint64 limit) {
    if (QFileInfo(path).isDir())
        return fail(ErrorCode::Io, "Cannot read {}: it is a folder.", path);
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        return fail(ErrorCode::Io, "Cannot read {}: {}.", path, file.errorString());

    // A pipe or a device has no size to check first, so the limit is also applied while reading.
    constexpr qint64 chunkOctets = 1 << 20;
    QByteArray content;
    while (file.size() <= limit && content.size() <= limit) {
        const QByteArray chunk = file.read(chunkOctets);
        if (file.error() != QFile::NoError)
            return fail(ErrorCode::Io, "Cannot read {}: {}.", path, file.errorString());
        if (chunk.isEmpty())
            return content;
        content += chunk;
    }
    return fail(ErrorCode::TooLarge, "{} is larger than the limit of {} octets.", path, limit);
}

Result<> writeFile(const QString& path, OctetView octets) {
    return writeInPieces(path, [octets](Output& output) {
        return output.write(
            QByteArray::fromRawData(reinterpret_cast<const char*>(octets.data()), std::ssize(octets)));
    });
}

Result<> checkMayReplace(const QString& path) {
    const QStringList own{u"station.db"_qs, u"station.db-wal"_qs, u"station.db-shm"_qs, u"engine.lock"_qs};
    const QFileInfo named(path);
    const QFileInfo target(named.exists() ? named.canonicalFilePath() : path);
    if (own.contains(target.fileName()) && target.dir().exists(own.last()))
        return fail(ErrorCode::Refused, "{} is one of a station's own files. Choose another name.", path);
    return {};
}

Result<> syncFolderOf(const QString& path) {
    const QString folder = QFileInfo(path).absolutePath();
    const int descriptor = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) // A drop folder can be written but not opened.
        return {};
    const auto release = qScopeGuard([descriptor] { ::close(descriptor); });
    if (::fsync(descriptor) != 0 && errno != EINVAL) // Some file systems cannot sync a folder.
        return fail(ErrorCode::Io, "Cannot write {} to the disk: {}.", folder, qt_error_string(errno));
    return {};
}

} // namespace wilco
