#pragma once

#include "core/links/link_type.h"
#include "core/protocols/group3/call.h"

#include <QCoreApplication>

namespace wilco::links {

/// A Group 3 link's settings and calls as an operator reads them.
class Group3Text {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Group3)
public:
    /// Of a call in progress, which is at page `page`. `pages` is zero for an incoming one.
    static QString progress(const group3::CallStatus& call, int page, int pages);
    static QString fellBack();
    static QString ending(const group3::CallStatus& call);
    /// Empty for a page that came whole. `page` counts from 1.
    static QString problem(const group3::ReceivedPage& received, int page);
    /// "14400 bit/s with ECM"
    static QString speed(const group3::CallStatus& call);

    static QList<Option> options();
    static QList<Metric> metrics();
};

} // namespace wilco::links
