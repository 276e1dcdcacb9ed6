/** The part of tnss.lua that shows PDUs. It keeps to what Lua 5.2 to 5.4 have in common. */
export const PDUS_LUA = String.raw`
-- PDUs. A frame's legend gives each element's name and width; its value is read from the octets.

local MAX_NUMBER_WIDTH, MAX_SHOWN_BITS = 32, 64

local protocols, elements = {}, {}

for _, row in ipairs(PROTOCOLS) do
  local key, title = row[1], row[2]
  local protocol = {
    proto = Proto(key, title),
    column = key:upper(),
    name = ProtoField.string(key .. ".pdu", "PDU"),
    other = ProtoField.string(key .. ".element", "Element without a field of its own"),
  }
  protocol.fields = { protocol.name, protocol.other }
  -- Calling it is what puts the protocol among a frame's layers.
  protocol.proto.dissector = function(tvb)
    return tvb:len()
  end
  protocols[key] = protocol
end

for _, row in ipairs(FIELDS) do
  local filter, numeric, names = row[1], row[2] == "number", row[3]
  local key, words = filter:match("^(%w+)%.(.*)$")
  if words ~= "" and words ~= "pdu" and words ~= "element" then
    local label = words:gsub("_", " "):gsub("^%l", string.upper)
    local element = {
      numeric = numeric,
      names = names,
      value = numeric and ProtoField.uint32(filter, label, base.DEC, names) or ProtoField.string(filter, label),
      meaning = ProtoField.string(filter .. ".meaning", label .. " in words"),
    }
    table.insert(protocols[key].fields, element.value)
    table.insert(protocols[key].fields, element.meaning)
    elements[filter] = element
  end
end

for _, row in ipairs(PROTOCOLS) do
  protocols[row[1]].proto.fields = protocols[row[1]].fields
end

local function filter_name(key, name)
  return key .. "." .. name:gsub("[^A-Za-z0-9]+", "_"):gsub("^_", ""):gsub("_$", ""):lower()
end

local NIBBLES = {}
for value = 0, 15 do
  local bits = ""
  for place = 3, 0, -1 do
    bits = bits .. (math.floor(value / 2 ^ place) % 2 == 1 and "1" or "0")
  end
  NIBBLES[string.format("%X", value)] = bits
end

-- Where elements are read from: some octets, the same as a string of 0 and 1, and how many bits have been read.
local function source_of(range)
  local bits = range:len() > 0 and range:bytes():tohex():upper():gsub(".", NIBBLES) or ""
  return { range = range, bits = bits, at = 0 }
end

local function octets_at(source, from, width)
  if width <= 0 then
    return source.range
  end
  local first = math.floor(from / 8)
  return source.range:range(first, math.ceil((from + width) / 8) - first)
end

-- "...0 0110": the bits where they lie in their octets.
local function picture(bits, from)
  local dots = string.rep(".", from % 8) .. bits .. string.rep(".", -(from + #bits) % 8)
  return (dots:gsub("....", "%0 "))
end

local function add_element(tree, key, source, width, name, meaning)
  local from = source.at
  source.at = from + width
  if width < 1 or source.at > #source.bits then
    return
  end
  local bits, range = source.bits:sub(from + 1, from + width), octets_at(source, from, width)
  local element = elements[filter_name(key, name)]
  local number = width <= MAX_NUMBER_WIDTH and (not element or element.numeric) and tonumber(bits, 2)
  -- In a service's own PDU the SS type is a constant, to which the codec gives no meaning.
  if not meaning and name == "SS type" and element and element.names then
    meaning = element.names[number]
  end
  local item
  if element and (number or not element.numeric) then
    item = tree:add(element.value, range, number or bits)
    if meaning then
      tree:add(element.meaning, range, meaning):set_hidden()
    end
  else
    item = tree:add(protocols[key].other, range, name .. ": " .. bits)
  end
  local value = number and string.format("%.0f", number) or (width .. (width == 1 and " bit" or " bits"))
  local shown = meaning and (meaning .. " (" .. value .. ")") or value
  item:set_text((width <= MAX_SHOWN_BITS and (picture(bits, from) .. "= ") or "") .. name .. ": " .. shown)
end

-- A PDU within a PSS1 message is looked for there. One that was sent in pieces gets a tab of its own.
local function octets_of(payload, hex, name)
  if not hex or hex == "" then
    return payload:range()
  end
  local octets = ByteArray.new(hex)
  local found = payload:raw():find(octets:raw(), 1, true)
  return found and payload:range(found - 1, octets:len()) or octets:tvb(name):range()
end

-- Shows the PDUs of a legend's rows. Returns the protocols met, in order.
local function add_pdus(payload, pinfo, tree, rows)
  local open, columns, met = {}, {}, {}
  for _, row in ipairs(rows) do
    local within = open[#open]
    if row[1] == "pdu" and protocols[row[2]] then
      local protocol, name = protocols[row[2]], row[3] or ""
      local source = within and within.source or source_of(octets_of(payload, row[4], name))
      local rest = octets_at(source, source.at, #source.bits - source.at)
      local item = (within and within.item or tree):add(protocol.proto, rest)
      item:append_text(": " .. name)
      item:add(protocol.name, rest, name):set_generated()
      table.insert(open, { key = row[2], item = item, source = source, from = source.at })
      if not met[protocol] then
        met[protocol] = true
        protocol.proto.dissector:call(payload, pinfo, tree)
        table.insert(columns, protocol.column)
      end
    elseif row[1] == "" and within then
      add_element(within.item, within.key, within.source, tonumber(row[2]) or 0, row[3] or "", row[4])
    elseif row[1] == "end" and within then
      table.remove(open)
      if #open > 0 and within.source.at <= #within.source.bits then
        within.item:set_len(octets_at(within.source, within.from, within.source.at - within.from):len())
      end
    end
  end
  return columns
end
`;
