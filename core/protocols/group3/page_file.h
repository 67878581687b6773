#pragma once

#include "core/protocols/fax/page.h"

#include <functional>

namespace wilco::group3 {

/// More than a metre at superfine resolution.
inline constexpr int maxPageRows = 20'000;
inline constexpr int maxCallPages = 1000;

/// Gives a black-and-white page of 1728 pels by its index. All pages of a call have one resolution.
using PageSource = std::function<Result<fax::Page>(int index)>;

struct ReceivedPage {
    fax::Page page;
    /// Rows that were damaged, and replaced by the row above.
    int badRows = 0;
    /// It stopped without RTC, so its lower part is missing.
    bool cutShort = false;
    /// Audio or frames were lost within it, and with them an unknown number of rows.
    bool gaps = false;
    /// It was answered RTN.
    bool refused = false;

    [[nodiscard]] bool isWhole() const { return badRows == 0 && !cutShort && !gaps && !refused; }
};

/// spandsp takes and gives pages only as a named TIFF file. This one is in memory, so no page touches a disk.
class PageFile {
public:
    PageFile();
    ~PageFile();
    PageFile(const PageFile&) = delete;
    PageFile& operator=(const PageFile&) = delete;

    [[nodiscard]] const char* path() const { return m_path.c_str(); }

    /// The pages from `first` up to, but without, `end`.
    [[nodiscard]] Result<> write(const PageSource& source, int first, int end) const;
    [[nodiscard]] Result<ReceivedPage> readLast() const;

private:
    int m_descriptor;
    std::string m_path;
};

} // namespace wilco::group3
