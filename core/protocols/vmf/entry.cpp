#include "core/protocols/vmf/entry.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {

using text::Json;

namespace {
constexpr std::size_t maxStringLength = 1000;
}

std::size_t Source::lineOf(const std::string& path) const {
    const auto found = lines.find(path);
    return found == lines.end() ? 1 : found->second;
}

void Source::fault(const std::string& path, std::string cause) {
    // A fault in a named type would otherwise show once for each use.
    const std::size_t line = lineOf(path);
    const auto same = [&](const Fault& known) { return known.line == line && known.cause == cause; };
    if (faults.size() < maxDictionaryFaults && std::ranges::none_of(faults, same))
        faults.push_back({file, line, std::move(cause)});
}

Entry::Entry(Source& source, const Json& object, std::string path) : m_source(source) {
    inherit(object, std::move(path));
}

void Entry::inherit(const Json& object, std::string path) {
    if (!object.is_object())
        m_source.fault(path, "An object in braces is expected here.");
    m_layers.push_back({&object, std::move(path)});
}

const Json* Entry::find(const std::string& key) {
    for (const Layer& layer : m_layers) {
        if (const auto found = layer.object->find(key); found != layer.object->end()) {
            m_asked.insert(key);
            return &*found;
        }
    }
    return nullptr;
}

bool Entry::require(std::initializer_list<const char*> keys) {
    bool all = true;
    for (const char* key : keys) {
        if (find(key))
            continue;
        all = false;
        if (m_layers.front().object->is_object())
            fault(key, fmt::format("\"{}\" is missing.", key));
    }
    return all;
}

const Json* Entry::ofKind(const std::string& key, bool (Json::*isKind)() const noexcept,
                          std::string_view kind) {
    const Json* value = find(key);
    if (!value || (value->*isKind)())
        return value;
    fault(key, fmt::format("\"{}\" must be {}.", key, kind));
    return nullptr;
}

std::optional<std::string> Entry::string(const std::string& key) {
    const Json* value = ofKind(key, &Json::is_string, "text in quotation marks");
    if (value && value->get_ref<const std::string&>().size() <= maxStringLength)
        return value->get<std::string>();
    if (value)
        fault(key, fmt::format("\"{}\" is longer than {} characters.", key, maxStringLength));
    return std::nullopt;
}

std::optional<bool> Entry::flag(const std::string& key) {
    const Json* value = ofKind(key, &Json::is_boolean, "true or false");
    return value ? std::optional(value->get<bool>()) : std::nullopt;
}

std::optional<double> Entry::real(const std::string& key) {
    const Json* value = ofKind(key, &Json::is_number, "a number");
    return value ? std::optional(value->get<double>()) : std::nullopt;
}

std::optional<std::int64_t> Entry::integer(const std::string& key, std::int64_t minimum,
                                           std::int64_t maximum) {
    const Json* value = find(key);
    if (!value)
        return std::nullopt;
    if (value->is_number_integer() && value->get<double>() >= static_cast<double>(minimum) &&
        value->get<double>() <= static_cast<double>(maximum))
        return value->get<std::int64_t>();
    fault(key, fmt::format("\"{}\" must be a whole number from {} to {}.", key, minimum, maximum));
    return std::nullopt;
}

const Json* Entry::list(const std::string& key) {
    const Json* value = ofKind(key, &Json::is_array, "a list in square brackets");
    if (!value || !value->empty())
        return value;
    fault(key, fmt::format("\"{}\" must not be empty.", key));
    return nullptr;
}

std::string Entry::pathOf(const std::string& key) const {
    for (const Layer& layer : m_layers)
        if (layer.object->contains(key))
            return text::memberPath(layer.path, key);
    return m_layers.front().path;
}

void Entry::fault(const std::string& key, std::string cause) {
    m_source.fault(pathOf(key), std::move(cause));
}

void Entry::refuseTheRest(std::string_view what) {
    for (const Layer& layer : m_layers)
        if (const auto* members = layer.object->get_ptr<const Json::object_t*>())
            for (const auto& [key, value] : *members)
                if (!m_asked.contains(key))
                    fault(key, fmt::format("\"{}\" means nothing in {}.", key, what));
}

} // namespace wilco::vmf
