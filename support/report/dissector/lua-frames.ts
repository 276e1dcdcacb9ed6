/** The part of tnss.lua that takes a frame apart, and hands the carriers to Wireshark's own dissectors. */
export const FRAMES_LUA = String.raw`-- Frames. Each is an exported PDU whose tags name a dissector and hold the legend.

local tnss = Proto("tnss", "tnss Trace Entry")

-- The legend's keys that are fields, in the order in which they are shown.
local FACTS = {
  { "case", ProtoField.string("tnss.case", "Test case") },
  { "phase", ProtoField.string("tnss.phase", "Phase") },
  { "link", ProtoField.string("tnss.link", "Link") },
  { "party", ProtoField.string("tnss.party", "Party") },
  { "inbound", ProtoField.bool("tnss.from_iut", "From the IUT"), "flag" },
  { "uplink", ProtoField.bool("tnss.uplink", "Uplink"), "flag" },
  { "ssi", ProtoField.uint32("tnss.ssi", "Air address"), "number" },
  { "group", ProtoField.bool("tnss.group", "Group address"), "flag" },
  { "bits", ProtoField.uint32("tnss.bits", "Length in bits"), "number" },
  { "call", ProtoField.uint32("tnss.call", "Call"), "number" },
  { "background", ProtoField.bool("tnss.background", "Background"), "flag" },
}
local parameter = ProtoField.string("tnss.parameter", "APDU parameter")
local text = ProtoField.string("tnss.text", "Text")
local carried = ProtoField.bytes("tnss.carried", "Carried octets")

local frame_fields = { parameter, text, carried }
for _, fact in ipairs(FACTS) do
  table.insert(frame_fields, fact[2])
end
tnss.fields = frame_fields

local undecodable = ProtoExpert.new("tnss.undecodable", "Does not decode", expert.group.MALFORMED, expert.severity.ERROR)
local deliberate = ProtoExpert.new("tnss.deliberate", "Invalid on purpose", expert.group.MALFORMED, expert.severity.NOTE)
tnss.experts = { undecodable, deliberate }

-- Returns the dissector's name, the legend, and where the message starts; or nothing for a frame without a legend.
local function read_tags(tvb)
  local at, dissector, legend = 0, "data", ""
  while at + 4 <= tvb:len() do
    local tag, length = tvb:range(at, 2):uint(), tvb:range(at + 2, 2):uint()
    if at + 4 + length > tvb:len() or (tag == 0 and legend == "") then
      return
    elseif tag == 0 then
      return dissector, legend, at + 4 + length
    end
    local value = length > 0 and tvb:raw(at + 4, length):match("^[^\0]*") or ""
    if tag == DISSECTOR_TAG then
      dissector = value
    elseif tag == LEGEND_TAG then
      legend = legend .. value
    end
    at = at + 4 + length
  end
end

local function read_legend(legend)
  local facts, rows = {}, {}
  for line in legend:gmatch("[^\n]+") do
    local row = {}
    for cell in (line .. "\t"):gmatch("([^\t]*)\t") do
      table.insert(row, cell)
    end
    table.insert(rows, row)
    facts[row[1]] = row[2]
  end
  return facts, rows
end

local function add_facts(item, facts, rows)
  for _, fact in ipairs(FACTS) do
    local value = facts[fact[1]]
    if value and fact[3] == "flag" then
      item:add(fact[2], value == "1")
    elseif value then
      item:add(fact[2], fact[3] == "number" and (tonumber(value) or 0) or value)
    end
  end
  for _, row in ipairs(rows) do
    if row[1] == "parameter" then
      item:add(parameter, row[2] or "")
    end
  end
end

-- Claims octets that Wireshark's dissectors would call undecoded, or take for QSIG's.
local claim = Proto("tnss_carried", "tnss Carried Octets")
local function add_carried(tvb, _, tree)
  if tvb:len() > 0 then
    tree:add(carried, tvb:range())
  end
  return tvb:len()
end
claim.dissector = add_carried

local rose_entries = {}
for _, value in ipairs(ROSE_OPERATIONS) do
  local name = type(value) == "number" and "q932.ros.local.arg" or "q932.ros.global.arg"
  table.insert(rose_entries, { table = DissectorTable.get(name), value = value })
end
for _, value in ipairs(ROSE_ERRORS) do
  table.insert(rose_entries, { table = DissectorTable.get("q932.ros.local.err"), value = value })
end

-- tetraIsiMessage's values are QSIG's too, so they are borrowed for one frame at a time.
local function with_rose_claimed(action)
  for _, entry in ipairs(rose_entries) do
    entry.before = entry.table:get_dissector(entry.value)
    entry.table:add(entry.value, claim)
  end
  pcall(action)
  for _, entry in ipairs(rose_entries) do
    entry.table:remove(entry.value, claim)
    if entry.before then
      entry.table:add(entry.value, entry.before)
    end
  end
end

-- The PDU in a datagram has a frame of its own, next to the PPP frame.
local in_ppp = false
claim:register_heuristic("udp", function(tvb, pinfo, tree)
  if not in_ppp then
    return false
  end
  add_carried(tvb, pinfo, tree)
  pinfo.cols.info:append(" (carries TNP1)")
  return true
end)

-- Wireshark's dissectors report a malformed frame themselves, before they raise an error.
local function call_carrier(name, payload, pinfo, tree)
  local carrier = Dissector.get(name)
  local function call()
    carrier:call(payload, pinfo, tree)
  end
  local source, destination = pinfo.src, pinfo.dst
  in_ppp = name == "ppp_hdlc"
  if name == "q931" then
    with_rose_claimed(call)
  else
    pcall(call)
  end
  in_ppp = false
  -- The columns would show IP addresses in place of the parties.
  pinfo.src, pinfo.dst = source, destination
end

local CARRIERS = { q931 = true, ppp_hdlc = true, at = true }
local LINK_COLUMNS = { air = "CMCE", tnp1 = "TNP1", isi = "PSS1", operator = "Operator" }

local exported_pdu = DissectorTable.get("wtap_encap"):get_dissector(wtap_encaps.WIRESHARK_UPPER_PDU)

function tnss.dissector(tvb, pinfo, tree)
  local dissector, legend, start = read_tags(tvb)
  if not legend then
    return exported_pdu:call(tvb, pinfo, tree)
  end
  local facts, rows = read_legend(legend)
  local party, inbound = facts.party or "", facts.inbound == "1"
  local source, destination = inbound and "IUT" or party, inbound and party or "IUT"
  local item = tree:add(tnss, tvb:range(0, start))
  item:append_text(": " .. source .. " to " .. destination)
  add_facts(item, facts, rows)

  local payload = tvb:range(start, tvb:len() - start):tvb()
  if CARRIERS[dissector] then
    call_carrier(dissector, payload, pinfo, tree)
  elseif facts.link == "operator" then
    item:add(text, payload:range(), payload:range():string(ENC_UTF_8))
  elseif not facts.pdu then
    add_carried(payload, pinfo, item)
  end
  local columns = add_pdus(payload, pinfo, tree, rows)
  if facts.error then
    item:add_proto_expert_info(undecodable, facts.error)
  elseif facts.invalid then
    item:add_proto_expert_info(deliberate, "Invalid on purpose: " .. facts.invalid)
  end

  if LINK_COLUMNS[facts.link] then
    local info = facts.name or ""
    pinfo.cols.protocol:set(#columns > 0 and table.concat(columns, "/") or LINK_COLUMNS[facts.link])
    pinfo.cols.info:clear_fence()
    pinfo.cols.info:set(facts.error and (info .. " [" .. facts.error .. "]") or info)
  end
  pinfo.cols.src:set(source)
  pinfo.cols.dst:set(destination)
  return tvb:len()
end

DissectorTable.get("wtap_encap"):add(wtap_encaps.WIRESHARK_UPPER_PDU, tnss)
`;
