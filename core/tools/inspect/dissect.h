#pragma once

#include "core/links/traffic.h"
#include "core/protocols/vmf/catalogue.h"

#include <QCoreApplication>

/// What the inspector shows, without its window.
namespace wilco::inspect {

struct InspectText {
    Q_DECLARE_TR_FUNCTIONS(wilco::inspect)
};

/// A run of octets, and its fields.
struct Layer {
    QString title;
    QByteArray octets;
    Trace trace;
    /// In so many leading octets a bit offset counts from the most significant bit, and after them from the
    /// least.
    std::size_t bigEndianOctets = 0;
};

/// The frame itself, and then each message that had to be expanded to be read.
QList<Layer> dissect(const links::Frame& frame, const vmf::Catalogue& catalogue);

struct Summary {
    QString protocol;
    QString text;
    /// The frame's own header is unreadable or illegal.
    bool faulty = false;
};

/// Quick enough for every frame of a busy link: it neither traces nor reads bodies.
Summary summarize(const links::Frame& frame);

/// Whether octets of unknown origin are a segment or a PDU.
links::FrameKind guessKind(OctetView octets);

/// The fields as an indented tree, each with its octet, bit and width.
QString treeText(const QList<Layer>& layers);

} // namespace wilco::inspect
