#pragma once

#include "core/station/kinds/reading.h"

/// From the positions that a kind reads in a body to the store's index of them.
namespace wilco::station {

/// A kind leaves this in a plot whose body does not say when it was.
inline constexpr UtcTime untimed = UtcTime::min();

/// The track of one of our side's units, whatever form or letter case reports it. A kind gives a plot
/// unitTrack({}) if it is where the message's originator is.
QString unitTrack(const QString& name);

/// Adds what the header of message `index` knows: the originator, the DTG, and whether it is real traffic.
void completePlots(QList<store::Plot>& plots, const header::Pdu& pdu, std::size_t index);

/// Replaces the plots of a stored message by those of its reading. The address book names the URNs.
void filePlots(Context& context, const store::Message& message, QList<store::Plot> plots);

} // namespace wilco::station
