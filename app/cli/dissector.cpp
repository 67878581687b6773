#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/tools/inspect/wireshark.h"

namespace wilco::cli {
namespace {

const Command dissectorCommand([](Cli& cli) {
    const auto path = std::make_shared<QString>();
    CLI::App* command = cli.add("dissector", "Write a Lua dissector with which Wireshark reads 47001",
                                [path] { return writeFile(*path, asOctets(inspect::wiresharkDissector())); });
    addText(command, "-o,--output", *path, "The Lua file; - for standard output")->required();
    command->footer("Example:\n  wilco-cli dissector -o mil47001.lua\n"
                    "  tshark -X lua_script:mil47001.lua -r net.pcap -Y 'mil47001.originator.urn == 207'");
});

} // namespace
} // namespace wilco::cli
