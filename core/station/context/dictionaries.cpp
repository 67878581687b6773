#include "core/station/context/dictionaries.h"

#include "core/io/files/files.h"

#include <QDir>
#include <QRegularExpression>

namespace wilco::station {
namespace {

QFileInfoList dictionaryFiles(const Folder& folder) {
    return QDir(folder.dictionaries()).entryInfoList({u"*.json"_qs}, QDir::Files, QDir::Name);
}

} // namespace

std::vector<vmf::Fault> addDictionary(vmf::Catalogue& catalogue, const QString& path) {
    const Result<QByteArray> contents = readFile(path, vmf::maxDictionaryOctets);
    if (!contents)
        return {{path.toStdString(), 1, contents.error().message}};
    return catalogue.add(path.toStdString(), asOctets(*contents));
}

std::shared_ptr<const vmf::Catalogue> loadCatalogue(const Folder& folder, std::vector<vmf::Fault>* faults) {
    auto catalogue = std::make_shared<vmf::Catalogue>();
    for (const QFileInfo& file : dictionaryFiles(folder)) {
        const std::vector<vmf::Fault> found = addDictionary(*catalogue, file.filePath());
        if (faults)
            faults->insert(faults->end(), found.begin(), found.end());
    }
    return catalogue;
}

Result<> installDictionary(Context& context, const QString& path) {
    const QByteArray contents = WILCO_TRY(readFile(path, vmf::maxDictionaryOctets));
    return installDictionary(context, QFileInfo(path).completeBaseName(), {contents}, path);
}

Result<> installDictionary(Context& context, const QString& name, const QByteArrayList& parts,
                           const QString& source) {
    const QRegularExpression ours(
        QRegularExpression::anchoredPattern(QRegularExpression::escape(name) + uR"((\.part\d+)?\.json)"_qs));
    vmf::Catalogue catalogue;
    QStringList outdated;
    for (const QFileInfo& file : dictionaryFiles(context.folder())) {
        if (ours.match(file.fileName()).hasMatch())
            outdated.append(file.filePath());
        else
            addDictionary(catalogue, file.filePath());
    }
    for (const QByteArray& part : parts)
        if (const std::vector<vmf::Fault> faults = catalogue.add(source.toStdString(), asOctets(part));
            !faults.empty())
            return fail(ErrorCode::Invalid, "{}", faults.front().sentence());

    WILCO_TRY(makePrivateFolder(context.folder()));
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const QString path = context.folder().dictionaries() + u'/' + name +
                             (index == 0 ? u".json"_qs : u".part%1.json"_qs.arg(index + 1));
        WILCO_TRY(writeFile(path, asOctets(parts[index])));
        outdated.removeIf(
            [&path](const QString& old) { return QFileInfo(old).fileName() == QFileInfo(path).fileName(); });
    }
    for (const QString& path : std::as_const(outdated))
        if (!QFile::remove(path))
            return failWith(ErrorCode::Io,
                            StationText::tr("%1 is out of date, and cannot be removed.").arg(path));
    context.log({.kind = store::LogKind::Settings,
                 .text = StationText::tr("The dictionary %1 was added.").arg(name + u".json"_qs)});
    return {};
}

} // namespace wilco::station
