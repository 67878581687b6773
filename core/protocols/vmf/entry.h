#pragma once

#include "core/base/text/json.h"
#include "core/protocols/vmf/dictionary.h"

#include <set>

namespace wilco::vmf {

/// A dictionary file while it is read: where its values stand, and the faults so far.
struct Source {
    std::string file;
    text::JsonLines lines;
    std::vector<Fault> faults;

    [[nodiscard]] std::size_t lineOf(const std::string& path) const;
    void fault(const std::string& path, std::string cause);
};

/// One JSON object of a dictionary, over the named types that it uses. A getter reports a value of the wrong
/// kind as a fault, and then gives nothing.
class Entry {
public:
    Entry(Source& source, const text::Json& object, std::string path);

    /// Keys that the entry lacks are then looked for in `object`.
    void inherit(const text::Json& object, std::string path);

    const text::Json* find(const std::string& key);
    /// Whether all of `keys` are there; a missing one is a fault.
    bool require(std::initializer_list<const char*> keys);

    std::optional<std::string> string(const std::string& key);
    std::optional<bool> flag(const std::string& key);
    std::optional<double> real(const std::string& key);
    std::optional<std::int64_t> integer(const std::string& key, std::int64_t minimum, std::int64_t maximum);
    /// One with at least one element.
    const text::Json* list(const std::string& key);

    /// Where the key stands, or the entry if it does not.
    [[nodiscard]] std::string pathOf(const std::string& key) const;
    void fault(const std::string& key, std::string cause);
    /// Reports each key that no getter has asked for.
    void refuseTheRest(std::string_view what);

private:
    struct Layer {
        const text::Json* object;
        std::string path;
    };

    const text::Json* ofKind(const std::string& key, bool (text::Json::*isKind)() const noexcept,
                             std::string_view kind);

    Source& m_source;
    std::vector<Layer> m_layers;
    std::set<std::string> m_asked{"comment"};
};

} // namespace wilco::vmf
