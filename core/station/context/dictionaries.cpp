#include "core/station/context/dictionaries.h"

#include "core/io/files/files.h"

#include <QDir>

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
    const QString name = QFileInfo(path).completeBaseName() + u".json"_qs;
    vmf::Catalogue catalogue;
    for (const QFileInfo& file : dictionaryFiles(context.folder()))
        if (file.fileName() != name)
            addDictionary(catalogue, file.filePath());
    if (const std::vector<vmf::Fault> faults = addDictionary(catalogue, path); !faults.empty())
        return fail(ErrorCode::Invalid, "{}", faults.front().sentence());

    WILCO_TRY(makePrivateFolder(context.folder()));
    WILCO_TRY(writeFile(context.folder().dictionaries() + u'/' + name, asOctets(WILCO_TRY(readFile(path)))));
    context.log({.kind = store::LogKind::Settings,
                 .text = StationText::tr("The dictionary %1 was added.").arg(name)});
    return {};
}

} // namespace wilco::station
