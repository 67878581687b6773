-- What follows walks the layouts. It has no bit operators, so that it runs in Lua 5.2 as in 5.4.

local application_port, segment_port = 1581, 1624
local protocol = Proto("mil47001", "MIL-STD-2045-47001")

-- Fields are named as in the JSON of "wilco-cli header decode", without the indexes.
local fields, registered = {}, {}

local function declare(make, key, name, ...)
  if not fields[key] then
    fields[key] = make("mil47001." .. key, name, ...)
    registered[#registered + 1] = fields[key]
  end
end

local field_types = {
  number = ProtoField.uint32, length = ProtoField.uint32, fill = ProtoField.uint32,
  text = ProtoField.string, bits = ProtoField.string, dtg = ProtoField.string, group = ProtoField.none,
}

local function declare_all(entries)
  for _, entry in ipairs(entries) do
    if field_types[entry.kind] then declare(field_types[entry.kind], entry.key, entry.name) end
    -- A code's word depends on the revision, so it is a field of its own.
    if entry.words then declare(ProtoField.string, entry.key .. "_word", entry.name) end
    if entry.indicator then declare(ProtoField.uint8, entry.indicator, entry.indicator:upper()) end
    declare_all(entry)
  end
end

local segment_types = {
  [0] = "Data, acknowledgment required", "Abort Request", "Data", "Acknowledgment Request",
  "Partial Acknowledgment", "Abort Confirm", "Complete Acknowledgment",
}

for version = 0, 15 do declare_all(layouts[version]) end
declare(ProtoField.uint32, "header_octets", "Header octets")
declare(ProtoField.bytes, "messages.user_data", "User data")
declare(ProtoField.bytes, "trailing", "Trailing data")
declare(ProtoField.none, "segment", "Segmentation/reassembly header")
declare(ProtoField.uint16, "segment.source_port", "Source Port")
declare(ProtoField.uint16, "segment.destination_port", "Destination Port")
declare(ProtoField.uint16, "segment.type", "Type", base.DEC, segment_types, 0xE000)
declare(ProtoField.uint16, "segment.hlen", "HLEN", base.DEC, nil, 0x1FFE)
declare(ProtoField.uint16, "segment.poll_final", "Poll/Final", base.DEC, nil, 0x0001)
declare(ProtoField.uint16, "segment.serial", "Serial Number")
declare(ProtoField.uint16, "segment.number", "Segment Number")
declare(ProtoField.uint16, "segment.last_number", "Last Segment Number")
declare(ProtoField.uint16, "segment.last_sent_number", "Last Sent Segment Number")
declare(ProtoField.uint16, "segment.starting_number", "Starting Segment Number")
declare(ProtoField.bytes, "segment.bit_mask", "Bit Mask")
declare(ProtoField.bytes, "segment.data", "Segment data")
protocol.fields = registered

local unreadable = ProtoExpert.new("mil47001.error", "Unreadable", expert.group.MALFORMED, expert.severity.ERROR)
protocol.experts = { unreadable }

-- The header ----------------------------------------------------------------------------------------------------

local function give_up(text)
  error({ text = text })
end

-- The next bits, least significant first.
local function take(reader, name, width)
  if reader.at + width > 8 * #reader.octets then
    give_up(string.format("The header is cut short: it ends after %d octets, at %s.", #reader.octets, name))
  end
  local first, value = math.floor(reader.at / 8), 0
  for index = math.floor((reader.at + width - 1) / 8), first, -1 do
    value = value * 256 + reader.octets:byte(index + 1)
  end
  value = math.floor(math.floor(value / 2 ^ (reader.at % 8)) % 2 ^ width)
  reader.at = reader.at + width
  return value
end

-- The octets that hold the bits from `start` to the reader's position.
local function since(reader, start)
  local first = math.min(math.floor(start / 8), #reader.octets - 1)
  return reader.tvb(first, math.ceil(reader.at / 8) - first)
end

-- Keeps a value for the summary, and for sharing out the user data.
local function remember(reader, key, value)
  local holder = key:find("^messages%.") and reader.messages[#reader.messages] or reader.values
  if holder[key] == nil then holder[key] = value end
end

local read = {}

local function walk(reader, entries, tree)
  for _, entry in ipairs(entries) do read[entry.kind](reader, entry, tree) end
end

local function add_number(reader, entry, tree, width)
  local start = reader.at
  local code = take(reader, entry.name, width)
  local item = tree:add(fields[entry.key], since(reader, start), code)
  local meaning, word = entry.meanings and entry.meanings[code], entry.words and entry.words[code]
  if meaning then item:append_text(" (" .. meaning .. ")") end
  if word then item:add(fields[entry.key .. "_word"], since(reader, start), word):set_generated() end
  remember(reader, entry.key, code)
  remember(reader, entry.key .. "_meaning", meaning)
  return code
end

function read.number(reader, entry, tree)
  reader.count = add_number(reader, entry, tree, entry.width)
end

function read.length(reader, entry, tree)
  reader.count = add_number(reader, entry, tree, entry.width) + 1
end

function read.fill(reader, entry, tree)
  if reader.at % 8 ~= 0 then add_number(reader, entry, tree, 8 - reader.at % 8) end
end

-- As many units as the number or the length before it says.
function read.bits(reader, entry, tree)
  local start, total, digits = reader.at, reader.count * entry.unit, {}
  for done = 0, total - 1, 8 do
    digits[#digits + 1] = string.format("%02X", take(reader, entry.name, math.min(8, total - done)))
  end
  tree:add(fields[entry.key], since(reader, start), table.concat(digits))
end

function read.text(reader, entry, tree)
  local start, characters = reader.at, {}
  while #characters < entry.characters do
    local code = take(reader, entry.name, 7)
    if code == end_of_literal and not entry.fixed then break end
    characters[#characters + 1] = (code < 32 or code > 126) and string.format("<%02X>", code) or string.char(code)
  end
  tree:add(fields[entry.key], since(reader, start), table.concat(characters))
  remember(reader, entry.key, table.concat(characters))
end

function read.dtg(reader, entry, tree)
  local start, parts = reader.at, {}
  for index, part in ipairs(entry) do parts[index] = take(reader, part.name, part.width) end
  local year = parts[1] + (parts[1] >= 95 and 1900 or 2000)
  local time = string.format("%d-%02d-%02dT%02d:%02d:%02dZ", year, parts[2], parts[3], parts[4], parts[5], parts[6])
  local item = tree:add(fields[entry.key], since(reader, start), time)
  reader.at = start
  walk(reader, entry, item)
end

local function read_members(reader, entry, item)
  local first = math.min(math.floor(reader.at / 8), #reader.octets - 1)
  walk(reader, entry, item)
  item:set_len(math.ceil(reader.at / 8) - first)
end

function read.group(reader, entry, tree)
  if entry.key == "messages" then reader.messages[#reader.messages + 1] = {} end
  read_members(reader, entry, tree:add(fields[entry.key], since(reader, reader.at)))
end

function read.heading(reader, entry, tree)
  read_members(reader, entry, tree:add(since(reader, reader.at), entry.name))
end

local function indicator(reader, entry, tree)
  local set = take(reader, entry.name, 1)
  tree:add(fields[entry.indicator], since(reader, reader.at - 1), set):append_text(" (" .. entry.name .. ")")
  return set == 1
end

function read.optional(reader, entry, tree)
  if indicator(reader, entry, tree) then walk(reader, entry, tree) end
end

function read.repeated(reader, entry, tree)
  for _ = 1, max_repeats do
    local more = indicator(reader, entry, tree)
    walk(reader, entry, tree)
    if not more then return end
  end
  give_up(string.format("%s repeats more than %d times.", entry.name, max_repeats))
end

local function share_out(reader, tree)
  local at, total = math.ceil(reader.at / 8), #reader.octets
  tree:add(fields.header_octets, reader.tvb(0, at), at):set_generated()
  for index, message in ipairs(reader.messages) do
    local has_none = message["messages.response.receipt"] and index < #reader.messages
    local size = math.min(message["messages.size"] or (has_none and 0 or total), total - at)
    if size > 0 then tree:add(fields["messages.user_data"], reader.tvb(at, size)) end
    at = at + size
  end
  if at < total then tree:add(fields.trailing, reader.tvb(at)) end
end

local function summary_of(reader)
  local first = reader.messages[1] or {}
  local text = first["messages.response.receipt_meaning"] or first["messages.format_meaning"]
    or reader.values.revision_meaning or "Undefined"
  if first["messages.fad"] and not first["messages.response.receipt"] then
    text = string.format("%s K%02d.%d", text, first["messages.fad"], first["messages.number"])
  end
  if #reader.messages > 1 then text = string.format("%s + %d more", text, #reader.messages - 1) end
  for _, unit in ipairs({ { ", from ", "originator" }, { " to ", "recipients" } }) do
    local urn, name = reader.values[unit[2] .. ".urn"], reader.values[unit[2] .. ".name"]
    if urn or name then text = text .. unit[1] .. (urn and "URN " .. urn or name) end
  end
  return text
end

-- Each dissect_ function gives a line for the Info column.
local function dissect_pdu(tvb, tree)
  local reader = { tvb = tvb, octets = tvb:raw(), at = 0, values = {}, messages = {} }
  local version = reader.octets:byte(1) % 16
  walk(reader, layouts[version], tree)
  if version == 0 then give_up("Version 0, the 1995 issue of MIL-STD-2045-47001, is not implemented.") end
  share_out(reader, tree)
  return summary_of(reader)
end

-- Segments (Appendix C) -----------------------------------------------------------------------------------------

-- Wireshark visits the frames in order only once, so what a frame completed is kept by its number.
local transfers, completed

function protocol.init()
  transfers, completed = {}, {}
end

local function reassemble(pinfo, serial, number, last, data)
  local key = string.format("%s %s %d", tostring(pinfo.src), tostring(pinfo.dst), serial)
  local transfer = transfers[key]
  -- Other contents under the same serial number are a new transfer.
  if not transfer or transfer.last ~= last or (transfer.pieces[number] or data) ~= data then
    transfer = { last = last, pieces = {}, count = 0 }
    transfers[key] = transfer
  end
  if transfer.pieces[number] then return end
  transfer.pieces[number] = data
  transfer.count = transfer.count + 1
  if transfer.count == last then completed[pinfo.number] = table.concat(transfer.pieces) end
end

local function dissect_data(tvb, pinfo, tree, item)
  local serial, number, last = tvb(6, 2):uint(), tvb(8, 2):uint(), tvb(10, 2):uint()
  item:add(fields["segment.number"], tvb(8, 2))
  item:add(fields["segment.last_number"], tvb(10, 2))
  if number == 0 or number > last then give_up(string.format("There is no segment %d of %d.", number, last)) end
  item:add(fields["segment.data"], tvb(12))
  if not pinfo.visited and tvb:len() == tvb:reported_len() then
    reassemble(pinfo, serial, number, last, tvb:raw(12))
  end
  local text = string.format("Data %d of %d, serial %d", number, last, serial)
  if not completed[pinfo.number] then return text end
  local whole = ByteArray.new(completed[pinfo.number], true):tvb("Reassembled PDU")
  return text .. "; reassembled: " .. dissect_pdu(whole, tree:add(whole(), "Reassembled PDU"))
end

local function dissect_segment(tvb, pinfo, tree)
  if tvb:len() < 8 then give_up(string.format("A segment header has at least 8 octets, not %d.", tvb:len())) end
  local item = tree:add(fields.segment, tvb())
  for _, field in ipairs({ { "source_port", 0 }, { "destination_port", 2 }, { "type", 4 }, { "hlen", 4 },
                           { "poll_final", 4 }, { "serial", 6 } }) do
    item:add(fields["segment." .. field[1]], tvb(field[2], 2))
  end
  local kind, length = tvb(4, 2):bitfield(0, 3), 4 * tvb(4, 2):bitfield(3, 12)
  local is_data, is_request, is_partial = kind == 0 or kind == 2, kind == 3, kind == 4
  local due = (is_data or is_request or is_partial) and 12 or 8
  if not segment_types[kind] then give_up("Segment type 7 is undefined.") end
  if length < due or (length > due and not is_partial) then
    give_up(string.format("The header has %d octets by its HLEN, where this type has %d.", length, due))
  end
  if tvb:len() < length then give_up("The segment header is cut short.") end
  if is_data == (tvb:len() == length) then give_up("Data belongs in every data segment and in no other.") end
  if is_data then return dissect_data(tvb, pinfo, tree, item) end
  if is_request then item:add(fields["segment.last_sent_number"], tvb(8, 2)) end
  if is_partial then
    item:add(fields["segment.starting_number"], tvb(8, 2))
    if tvb(8, 2):uint() == 0 then give_up("Segments are numbered from 1, not 0.") end
    item:add(fields["segment.bit_mask"], tvb(10, length - 10))
  end
  return string.format("%s, serial %d", segment_types[kind], tvb(6, 2):uint())
end

-- On other ports than the standard's, a segment is known by the port that its own header names.
local function is_segment(tvb, pinfo)
  if pinfo.dst_port == segment_port then return true end
  if pinfo.dst_port == application_port then return false end
  return pinfo.src_port == segment_port
    or (tvb:len() >= 8 and (tvb(0, 2):uint() == application_port or tvb(2, 2):uint() == application_port))
end

function protocol.dissector(tvb, pinfo, root)
  if tvb:len() == 0 then return 0 end
  local tree = root:add(protocol, tvb())
  local whole, result
  if is_segment(tvb, pinfo) then
    pinfo.cols.protocol = "47001 S/R"
    whole, result = pcall(dissect_segment, tvb, pinfo, tree)
  else
    pinfo.cols.protocol = "47001"
    whole, result = pcall(dissect_pdu, tvb, tree)
  end
  if not whole then
    if type(result) ~= "table" then error(result) end
    result = result.text
    tree:add_proto_expert_info(unreadable, result)
  end
  pinfo.cols.info = result
  return tvb:len()
end

DissectorTable.get("udp.port"):add(application_port, protocol)
DissectorTable.get("udp.port"):add(segment_port, protocol)
