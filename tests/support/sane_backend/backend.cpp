// A SANE back end with three A4 sheets in its feeder. The name of the device chooses how it behaves:
//
//   acted:paper       page-width and page-height bound the scan area, and start at Letter (fujitsu, canon_dr)
//   acted:short       it scans no more than 250 mm
//   acted:late        sane_start succeeds on an empty feeder, and sane_read says NO_DOCS (pixma)
//   acted:cancelling  an empty feeder is CANCELLED (kodakaio)
//   acted:sheetfed    it has no option "source" (kvs20xx)
//   acted:jamming     the third sheet jams half way
//   acted:torn        the third sheet ends half way with NO_DOCS
//
// With duplex each sheet gives two pages. A page is white, with a black bar at its foot.

#include <sane/sane.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <string>

namespace {

enum Index { Count, Source, Duplex, Dpi, PageWidth, PageHeight, Right, Bottom, Options };

constexpr int sheetsInFeeder = 3;
constexpr double sheetMm = 297;
constexpr double barMm = 7;
constexpr SANE_Int longestSource = 16;
constexpr std::array<SANE_String_Const, 3> sources{"Flatbed", "ADF Front", nullptr};
constexpr std::array<SANE_Word, 3> resolutions{2, 50, 100};
constexpr SANE_Range anyPaper{0, SANE_FIX(876), 0};

struct Device {
    std::string name;
    std::array<SANE_Option_Descriptor, Options> options{};
    std::array<SANE_Word, Options> values{
        Options, 0, SANE_FALSE, 50, SANE_FIX(215.9), SANE_FIX(279.4), SANE_FIX(215.9), SANE_FIX(279.4)};
    SANE_Range across{};
    SANE_Range down{};
    int started = 0;
    int sent = 0;

    explicit Device(const char* behaviour) : name(behaviour) {
        const auto describe = [this](Index index, const char* called, SANE_Value_Type type, SANE_Unit unit,
                                     SANE_Constraint_Type constraint) -> auto& {
            options[index] = {called,
                              called,
                              called,
                              type,
                              unit,
                              sizeof(SANE_Word),
                              SANE_CAP_SOFT_SELECT | SANE_CAP_SOFT_DETECT,
                              constraint,
                              {}};
            return options[index].constraint;
        };
        const bool hasPaper = name == "paper";
        describe(Count, "", SANE_TYPE_INT, SANE_UNIT_NONE, SANE_CONSTRAINT_NONE);
        describe(Source, name == "sheetfed" ? "paper-path" : "source", SANE_TYPE_STRING, SANE_UNIT_NONE,
                 SANE_CONSTRAINT_STRING_LIST)
            .string_list = sources.data();
        options[Source].size = longestSource;
        describe(Duplex, "duplex", SANE_TYPE_BOOL, SANE_UNIT_NONE, SANE_CONSTRAINT_NONE);
        describe(Dpi, "resolution", SANE_TYPE_INT, SANE_UNIT_DPI, SANE_CONSTRAINT_WORD_LIST).word_list =
            resolutions.data();
        describe(PageWidth, hasPaper ? "page-width" : "spare-width", SANE_TYPE_FIXED, SANE_UNIT_MM,
                 SANE_CONSTRAINT_RANGE)
            .range = &anyPaper;
        describe(PageHeight, hasPaper ? "page-height" : "spare-height", SANE_TYPE_FIXED, SANE_UNIT_MM,
                 SANE_CONSTRAINT_RANGE)
            .range = &anyPaper;
        describe(Right, "br-x", SANE_TYPE_FIXED, SANE_UNIT_MM, SANE_CONSTRAINT_RANGE).range = &across;
        describe(Bottom, "br-y", SANE_TYPE_FIXED, SANE_UNIT_MM, SANE_CONSTRAINT_RANGE).range = &down;
        if (!hasPaper)
            values[PageHeight] = name == "short" ? SANE_FIX(250) : SANE_FIX(356);
        constrain();
    }

    void constrain() {
        across.max = values[PageWidth];
        down.max = values[PageHeight];
        values[Right] = std::min(values[Right], across.max);
        values[Bottom] = std::min(values[Bottom], down.max);
        values[Dpi] = values[Dpi] > resolutions[1] ? resolutions[2] : resolutions[1];
    }

    [[nodiscard]] int pels(double mm) const { return static_cast<int>(mm * values[Dpi] / 25.4); }
    [[nodiscard]] int width() const { return pels(SANE_UNFIX(values[Right])); }
    [[nodiscard]] int rows() const { return pels(std::min(sheetMm, SANE_UNFIX(values[Bottom]))); }
    [[nodiscard]] bool isEmpty() const {
        return started > sheetsInFeeder * (values[Duplex] == SANE_TRUE ? 2 : 1);
    }
};

Device& deviceOf(SANE_Handle handle) {
    return *static_cast<Device*>(handle);
}

} // namespace

extern "C" {

SANE_Status sane_acted_init(SANE_Int* version, SANE_Auth_Callback) {
    if (version)
        *version = SANE_VERSION_CODE(SANE_CURRENT_MAJOR, 0, 0);
    return SANE_STATUS_GOOD;
}

void sane_acted_exit() {}

SANE_Status sane_acted_get_devices(const SANE_Device*** list, SANE_Bool) {
    static const SANE_Device first{"short", "Wilco", "Acted", "virtual device"};
    static std::array<const SANE_Device*, 2> devices{&first, nullptr};
    *list = devices.data();
    return SANE_STATUS_GOOD;
}

SANE_Status sane_acted_open(SANE_String_Const name, SANE_Handle* handle) {
    *handle = new Device(name);
    return SANE_STATUS_GOOD;
}

void sane_acted_close(SANE_Handle handle) {
    delete &deviceOf(handle);
}

const SANE_Option_Descriptor* sane_acted_get_option_descriptor(SANE_Handle handle, SANE_Int index) {
    return index >= 0 && index < Options ? &deviceOf(handle).options[index] : nullptr;
}

SANE_Status sane_acted_control_option(SANE_Handle handle, SANE_Int index, SANE_Action action, void* value,
                                      SANE_Int* effects) {
    Device& device = deviceOf(handle);
    if (effects)
        *effects = action == SANE_ACTION_GET_VALUE ? 0 : SANE_INFO_RELOAD_OPTIONS;
    if (index == Source && action == SANE_ACTION_GET_VALUE)
        std::strncpy(static_cast<char*>(value), sources[device.values[Source]], longestSource);
    else if (index == Source)
        device.values[Source] = std::strcmp(static_cast<char*>(value), sources[0]) == 0 ? 0 : 1;
    else if (action == SANE_ACTION_GET_VALUE)
        *static_cast<SANE_Word*>(value) = device.values[index];
    else
        device.values[index] = *static_cast<SANE_Word*>(value);
    device.constrain();
    return SANE_STATUS_GOOD;
}

SANE_Status sane_acted_get_parameters(SANE_Handle handle, SANE_Parameters* frame) {
    const Device& device = deviceOf(handle);
    *frame = {SANE_FRAME_GRAY, SANE_TRUE, device.width(), device.width(), device.rows(), 8};
    return SANE_STATUS_GOOD;
}

SANE_Status sane_acted_start(SANE_Handle handle) {
    Device& device = deviceOf(handle);
    ++device.started;
    device.sent = 0;
    if (!device.isEmpty() || device.name == "late")
        return SANE_STATUS_GOOD;
    return device.name == "cancelling" ? SANE_STATUS_CANCELLED : SANE_STATUS_NO_DOCS;
}

SANE_Status sane_acted_read(SANE_Handle handle, SANE_Byte* data, SANE_Int most, SANE_Int* length) {
    Device& device = deviceOf(handle);
    const int row = device.sent / device.width();
    const bool faulty = device.started == sheetsInFeeder && 2 * row > device.rows();
    *length = 0;
    if (device.isEmpty() || (faulty && device.name == "torn"))
        return SANE_STATUS_NO_DOCS;
    if (faulty && device.name == "jamming")
        return SANE_STATUS_JAMMED;
    if (row == device.rows())
        return SANE_STATUS_EOF;
    *length = std::min(most, device.width() - device.sent % device.width());
    std::fill_n(data, *length, row >= device.pels(sheetMm - barMm) ? 0 : 255);
    device.sent += *length;
    return SANE_STATUS_GOOD;
}

void sane_acted_cancel(SANE_Handle) {}

SANE_Status sane_acted_set_io_mode(SANE_Handle, SANE_Bool nonBlocking) {
    return nonBlocking == SANE_FALSE ? SANE_STATUS_GOOD : SANE_STATUS_UNSUPPORTED;
}

SANE_Status sane_acted_get_select_fd(SANE_Handle, SANE_Int*) {
    return SANE_STATUS_UNSUPPORTED;
}

} // extern "C"
