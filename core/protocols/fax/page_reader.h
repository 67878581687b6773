#pragma once

#include "core/protocols/fax/foreign_appended.h"
#include "core/protocols/fax/page_decoder.h"
#include "core/protocols/fax/repair.h"
#include "core/protocols/fax/signalling.h"

#include <memory>

namespace wilco::fax {

/// All that lies between the line and a page: FEC, the appended command, and the decoder for the mode.
class PageReader {
public:
    /// The line's bits follow the FEC control SOM, or in the uncompressed mode the command SOM.
    explicit PageReader(const Mode& mode);
    PageReader(const PageReader&) = delete;
    PageReader& operator=(const PageReader&) = delete;

    /// Gives the signals that were inside the FEC coding.
    std::vector<Signal> feed(const BitStream& line, Position from, Position to, bool inverted);
    void finish();

    [[nodiscard]] const Mode& mode() const { return m_mode; }
    [[nodiscard]] const std::optional<Information>& command() const { return m_command; }
    /// An appended command came that could not be read.
    [[nodiscard]] bool skippedCommand() const { return m_skippedCommand; }
    [[nodiscard]] std::size_t correctedBits() const { return m_fec.correctedBits(); }
    /// The bits after FEC, as far back as a scanner needs them.
    [[nodiscard]] const BitStream& data() const { return m_data; }
    /// Null until the first line synchronization code.
    [[nodiscard]] const PageDecoder* decoder() const { return m_decoder.get(); }
    [[nodiscard]] bool started() const { return m_decoder && m_decoder->page().height() > 0; }

private:
    void findFirstLine();

    Mode m_mode;
    FecDecoder m_fec;
    BitStream m_data;
    Repairer m_repairer{m_data};
    SignalScanner m_scanner;
    Position m_cursor = 0;
    LeadIn m_leadIn;
    bool m_commandSought = false;
    bool m_skippedCommand = false;
    std::optional<Information> m_command;
    std::unique_ptr<PageDecoder> m_decoder;
};

} // namespace wilco::fax
