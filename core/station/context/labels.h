#pragma once

#include "core/links/link.h"
#include "core/store/deliveries.h"
#include "core/store/journal.h"

/// What an operator reads for each value, translated. Prowords and markings stay as they are.
namespace wilco::station {

QString label(Precedence precedence);
QString label(Classification classification);
QString label(delivery::State state);
QString label(header::CantcoReason reason);
QString label(header::Operation operation);
QString label(links::Content content);
QString label(links::LinkState state);
QString label(store::Role role);
QString label(store::LogKind kind);
QString label(store::AlarmKind kind);
QString folderLabel(const QString& folder);

/// Its subject, with its summary if it has one: "Spot report (local): 40, digging in, 33U UU 91779 20072".
QString headlineOf(const store::Message& message);

/// A recipient's state with its reason: "CANTCO (Fuel)", "Delivered".
QString stateText(const store::Delivery& delivery);
/// One answer with its reason and its words.
QString heardText(const delivery::Heard& heard);
/// Empty unless an answer that contradicts the recipient's refusal may be the newer of the two.
QString conflictText(const delivery::Tracking& tracking);
/// What our answer said, or the recipient's amplification, or what went wrong; and any conflict.
QString detailText(const store::Delivery& delivery);

/// What the deadline will bring, and when: "Retransmit in 0:42". Empty if there is none.
QString nextEventText(const delivery::Tracking& tracking, UtcTime now);
/// "14, Agency file full"
QString cantproText(int reason);

/// "201430Z DEC 26", and "2026-12-20T14:30:00Z".
QString dtgText(UtcTime time);
QString isoText(UtcTime time);
/// "0:42", "12:05" or "1:02:03".
QString spanText(std::chrono::milliseconds span);
QString sizeText(qint64 octets);

} // namespace wilco::station
