// Runs SANE for documents::Scanner, apart from the station: a back end can hang or crash.
//
//   wilco-scanner list
//   wilco-scanner scan DEVICE flatbed|feeder DPI [NAME=VALUE...]
//
// It writes lines of tab-separated fields, and ends with "done" or "error":
//
//   device NAME TITLE
//   page WIDTH ROWS DPI     ROWS is -1 if the length is not known
//   rows COUNT              followed by COUNT * WIDTH octets of gray, 0 for black
//   end
//   error WORD DETAIL

#include <fmt/core.h>
#include <sane/sane.h>
#include <sane/saneopts.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstring>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include <unistd.h>

namespace {

std::atomic<SANE_Handle> device = nullptr;
std::FILE* output = nullptr;

template <typename... Args>
void say(fmt::format_string<Args...> line, Args&&... args) {
    fmt::print(output, "{}\n", fmt::format(line, std::forward<Args>(args)...));
    std::fflush(output);
}

/// sane_cancel() can deadlock after an error, so the alarm has the last word.
void stopScanner(int) {
    constexpr unsigned secondsToPark = 4;
    alarm(secondsToPark);
    if (SANE_Handle handle = device.load())
        sane_cancel(handle); // NOLINT(bugprone-signal-handler): SANE requires it to be safe here.
}

[[noreturn]] void leave(const std::string& lastLine) {
    std::signal(SIGTERM, SIG_IGN);
    say("{}", lastLine);
    stopScanner(0);
    if (SANE_Handle handle = device.exchange(nullptr))
        sane_close(handle);
    sane_exit();
    _exit(lastLine == "done" ? 0 : 1);
}

[[noreturn]] void refuse(std::string_view word, std::string_view detail = {}) {
    leave(fmt::format("error\t{}\t{}", word, detail));
}

void check(SANE_Status status) {
    switch (status) {
    case SANE_STATUS_GOOD: return;
    case SANE_STATUS_JAMMED: refuse("jammed");
    case SANE_STATUS_COVER_OPEN: refuse("cover-open");
    case SANE_STATUS_NO_DOCS: refuse("no-paper");
    case SANE_STATUS_DEVICE_BUSY: refuse("busy");
    case SANE_STATUS_ACCESS_DENIED: refuse("denied");
    case SANE_STATUS_IO_ERROR: refuse("io");
    default: refuse("other", sane_strstatus(status));
    }
}

std::vector<const SANE_Device*> allDevices() {
    const SANE_Device** list = nullptr;
    check(sane_get_devices(&list, SANE_FALSE));
    std::vector<const SANE_Device*> devices;
    for (; *list; ++list)
        devices.push_back(*list);
    return devices;
}

/// One setting of the open device. A device need not have it.
class Option {
public:
    explicit Option(std::string_view name) {
        for (m_index = 1; (m_about = sane_get_option_descriptor(device, m_index)); ++m_index)
            if (m_about->name && m_about->name == name)
                break;
    }

    [[nodiscard]] bool set(const std::string& text) const {
        if (!m_about || !SANE_OPTION_IS_ACTIVE(m_about->cap))
            return false;
        std::vector<SANE_Word> value(m_about->size / sizeof(SANE_Word) + 1);
        const double number =
            text == "yes" ? 1 : std::clamp(std::strtod(text.c_str(), nullptr), -32767.0, 32767.0);
        if (m_about->type == SANE_TYPE_STRING)
            text.copy(reinterpret_cast<char*>(value.data()), std::max(1, m_about->size) - 1);
        else
            value[0] = m_about->type == SANE_TYPE_FIXED ? SANE_FIX(number) : static_cast<SANE_Word>(number);
        return sane_control_option(device, m_index, SANE_ACTION_SET_VALUE, value.data(), nullptr) ==
               SANE_STATUS_GOOD;
    }

    /// Back ends word their choices freely: takes the first that holds one of `hints`.
    [[nodiscard]] bool choose(std::initializer_list<const char*> hints) const {
        if (m_about && m_about->constraint_type == SANE_CONSTRAINT_STRING_LIST)
            for (const char* hint : hints)
                for (const SANE_String_Const* choice = m_about->constraint.string_list; *choice; ++choice)
                    if (strcasestr(*choice, hint))
                        return set(*choice);
        return false;
    }

    /// The least listed value that is enough, or else the greatest; a range rounds by itself.
    void setAtLeast(double wanted) const {
        if (m_about && m_about->constraint_type == SANE_CONSTRAINT_WORD_LIST &&
            m_about->constraint.word_list[0] > 0) {
            const SANE_Word* list = m_about->constraint.word_list;
            std::vector<SANE_Word> words(list + 1, list + 1 + list[0]);
            std::ranges::sort(words);
            wanted = numberOf(*std::find_if(words.begin(), words.end() - 1,
                                            [&](SANE_Word word) { return numberOf(word) >= wanted; }));
        } else if (m_about && m_about->constraint_type == SANE_CONSTRAINT_RANGE) {
            wanted = std::min(wanted, numberOf(m_about->constraint.range->max));
        }
        std::ignore = set(std::to_string(wanted));
    }

    [[nodiscard]] bool inMillimetres() const { return m_about && m_about->unit == SANE_UNIT_MM; }

    [[nodiscard]] double number() const {
        SANE_Word word = 0;
        if (m_about && m_about->size == sizeof word)
            sane_control_option(device, m_index, SANE_ACTION_GET_VALUE, &word, nullptr);
        return word == 0 ? 0 : numberOf(word);
    }

private:
    [[nodiscard]] double numberOf(SANE_Word word) const {
        return m_about->type == SANE_TYPE_FIXED ? SANE_UNFIX(word) : word;
    }

    SANE_Int m_index = 0;
    const SANE_Option_Descriptor* m_about = nullptr;
};

void configure(bool feeder, double dpi, std::span<const std::string> settings) {
    if (!feeder)
        std::ignore = Option(SANE_NAME_SCAN_SOURCE).choose({"flatbed", "platen", "table"});
    else if (!Option(SANE_NAME_SCAN_SOURCE).choose({"adf front", "feeder", "adf"}))
        refuse("no-feeder");
    std::ignore = Option(SANE_NAME_SCAN_MODE).choose({"true gray", "gray", "grey", "color"});
    Option(SANE_NAME_BIT_DEPTH).setAtLeast(8);
    Option(SANE_NAME_SCAN_RESOLUTION).setAtLeast(dpi);
    // Wide enough for Letter; long enough for A4 on the glass, and for Legal in the feeder.
    for (const auto& [name, mm] :
         {std::pair{SANE_NAME_SCAN_BR_X, 216}, {SANE_NAME_SCAN_BR_Y, feeder ? 356 : 297}})
        if (const Option edge(name); edge.inMillimetres())
            edge.setAtLeast(mm);
    for (const std::string& setting : settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos || !Option(setting.substr(0, equals)).set(setting.substr(equals + 1)))
            refuse("option", setting);
    }
}

void sendRow(const SANE_Parameters& frame, const std::vector<SANE_Byte>& row) {
    const int channels = frame.format == SANE_FRAME_RGB ? 3 : 1;
    std::vector<SANE_Byte> gray(frame.pixels_per_line);
    for (int x = 0; x < frame.pixels_per_line; ++x) {
        int sum = 0;
        for (int sample = x * channels; sample < (x + 1) * channels; ++sample)
            sum += frame.depth == 16  ? row[2 * sample + 1]
                   : frame.depth == 8 ? row[sample]
                                      : ((row[sample / 8] << sample % 8 & 0x80) != 0 ? 0 : 255);
        gray[x] = static_cast<SANE_Byte>(sum / channels);
    }
    fmt::print(output, "rows\t1\n");
    std::fwrite(gray.data(), 1, gray.size(), output);
}

void readPage(double dpi) {
    SANE_Parameters frame{};
    check(sane_get_parameters(device, &frame));
    const long samples = long{frame.pixels_per_line} * (frame.format == SANE_FRAME_RGB ? 3 : 1);
    if (frame.format > SANE_FRAME_RGB || (frame.depth != 1 && frame.depth != 8 && frame.depth != 16) ||
        samples <= 0 || samples * frame.depth > 8L * frame.bytes_per_line)
        check(SANE_STATUS_UNSUPPORTED);
    say("page\t{}\t{}\t{}", frame.pixels_per_line, frame.lines, dpi);
    std::vector<SANE_Byte> row(frame.bytes_per_line);
    for (SANE_Int filled = 0, got = 0;; filled = (filled + got) % frame.bytes_per_line) {
        const SANE_Status status = sane_read(device, &row[filled], frame.bytes_per_line - filled, &got);
        if (status == SANE_STATUS_EOF)
            break;
        check(status);
        if (filled + got == frame.bytes_per_line)
            sendRow(frame, row);
    }
    say("end");
}

void scan(std::string name, bool feeder, double dpi, std::span<const std::string> settings) {
    if (name.empty()) {
        const auto devices = allDevices();
        if (devices.empty())
            refuse("no-scanner");
        name = devices.front()->name;
    }
    SANE_Handle handle = nullptr;
    const SANE_Status opened = sane_open(name.c_str(), &handle);
    if (opened == SANE_STATUS_INVAL)
        refuse("no-device", name);
    check(opened);
    device = handle;
    std::signal(SIGTERM, stopScanner);
    configure(feeder, dpi, settings);
    // Options cannot be read once a scan has started.
    const double chosenDpi = Option(SANE_NAME_SCAN_RESOLUTION).number();
    for (int page = 0; page == 0 || feeder; ++page) {
        const SANE_Status started = sane_start(handle);
        if (started == SANE_STATUS_NO_DOCS && page > 0)
            break;
        check(started);
        readPage(chosenDpi);
    }
}

} // namespace

int main(int argc, char** argv) {
    // Some back ends print on standard output, which would break into the rows.
    output = fdopen(dup(STDOUT_FILENO), "w");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const bool listing = arguments.size() == 1 && arguments[0] == "list";
    if (!output || (!listing && (arguments.size() < 4 || arguments[0] != "scan"))) {
        std::fputs("wilco-scanner is run by Wilco itself. Use \"wilco-cli scan\".\n", stderr);
        return 2;
    }
    check(sane_init(nullptr, nullptr));
    if (listing)
        for (const SANE_Device* found : allDevices())
            say("device\t{}\t{} {}", found->name, found->vendor, found->model);
    else
        scan(arguments[1], arguments[2] == "feeder", std::strtod(arguments[3].c_str(), nullptr),
             std::span(arguments).subspan(4));
    leave("done");
}
