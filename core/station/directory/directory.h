#pragma once

#include "core/station/context/context.h"
#include "core/store/directory.h"

/// Changing links and the address book. A running engine takes the changes up at once.
namespace wilco::station {

enum class Saving { New, Existing, Either };

Result<links::LinkSettings> getLink(Context& context, const QString& name);
/// "bind 127.0.0.1, port 1581"
QString optionsText(const links::LinkSettings& link);
/// Stores only the options that were given, so that the others follow the program's defaults.
Result<> saveLink(Context& context, links::LinkSettings link, Saving saving);
Result<> setLinkStopped(Context& context, const QString& name, bool stopped);

Result<store::Unit> getUnit(Context& context, const QString& name);
/// What has not yet reached the unit follows it to its new link and address.
Result<> saveUnit(Context& context, store::Unit unit, Saving saving);
Result<> removeUnit(Context& context, const QString& name);

/// The units that `names` stand for, each once: a name is a unit's, a group's, or a unit's URN.
Result<QList<store::Unit>> resolveAddressees(Context& context, const QStringList& names);

/// Of several entries with one URN, that on `link` is preferred.
std::optional<store::Unit> findUnit(Context& context, const header::Address& address, const QString& link);
/// The address book's name for an address, else the address itself.
QString nameOf(Context& context, const header::Address& address, const QString& link);

/// The IP address of "IP", "IP:PORT" or "[IP]:PORT".
QString hostOf(const QString& address);
bool isMulticast(const QString& address);

} // namespace wilco::station
