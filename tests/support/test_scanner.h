#pragma once

#include <QCoreApplication>
#include <QFile>
#include <QTemporaryDir>

namespace wilco::test {

/// While it lives, SANE knows its `test` back end alone, and so looks for nothing on the network.
class TestScanner {
public:
    /// `settings` are further lines of test.conf. The back end "acted" is that in sane_backend/.
    explicit TestScanner(const QByteArray& settings = {}, const QByteArray& backEnds = "test\n") {
        write(u"dll.conf"_qs, backEnds);
        write(u"test.conf"_qs, "resolution 200.0\ngeometry_max 60.0\ntest-picture \"Grid\"\n" + settings);
        const QByteArray acted = QFile::encodeName(QCoreApplication::applicationDirPath()) + "/sane";
        if (const QByteArray path = qgetenv("LD_LIBRARY_PATH"); !path.contains(acted))
            qputenv("LD_LIBRARY_PATH", path.isEmpty() ? acted : acted + ':' + path);
        qputenv("SANE_CONFIG_DIR", QFile::encodeName(m_folder.path()));
    }

private:
    void write(const QString& name, const QByteArray& text) const {
        QFile file(m_folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
            qFatal("SANE's test configuration cannot be written.");
    }

    QTemporaryDir m_folder;
};

} // namespace wilco::test
