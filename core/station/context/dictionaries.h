#pragma once

#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/context.h"

namespace wilco::station {

/// Adds the forms of one file, or gives its faults.
std::vector<vmf::Fault> addDictionary(vmf::Catalogue& catalogue, const QString& path);

/// The shipped forms, and those of each *.json file in the station's dictionaries folder. A file with faults
/// adds them to `faults`, and no forms.
std::shared_ptr<const vmf::Catalogue> loadCatalogue(const Folder& folder,
                                                    std::vector<vmf::Fault>* faults = nullptr);

/// Checks a dictionary file against those already there, and copies it into the folder.
Result<> installDictionary(Context& context, const QString& path);

/// The same for a dictionary in one or more parts, which take the place of all that had this name.
Result<> installDictionary(Context& context, const QString& name, const QByteArrayList& parts,
                           const QString& source);

} // namespace wilco::station
