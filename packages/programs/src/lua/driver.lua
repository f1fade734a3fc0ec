-- What the lua command does, as steps that engine.ts calls by name. A step that fails is reported, and gives false.
local seed = ...
local step = {}
-- At the prompt, the lines of an unfinished statement.
local pending

math.randomseed(tonumber(seed))

local function describe(problem)
  local meta = getmetatable(problem)
  if type(meta) == "table" and meta.__tostring then return tostring(problem) end
  if type(problem) ~= "string" and type(problem) ~= "number" then
    problem = ("(error object is a %s value)"):format(type(problem))
  end
  return (debug.traceback(tostring(problem), 2):gsub("\n\t%[C%]: in function 'xpcall'\n\tdriver:.*", "\n\t[C]: in ?"))
end

local function report(succeeded, ...)
  if not succeeded then io.stderr:write(pending and "" or "lua: ", tostring((...)), "\n") end
  return succeeded, ...
end

local function run(chunk, problem, ...)
  if not chunk then return report(false, problem) end
  return report(xpcall(chunk, describe, ...))
end

-- There are no pipes to a child, so a file stands in for one, and the command runs to its end first.
function io.popen(command, mode)
  if (mode or "r") ~= "r" then error("popen can only read", 2) end
  local path = ("/tmp/.lua-popen-%x"):format(math.random(0))
  os.execute(("{ %s\n} > %s"):format(command, path))
  local file, problem = io.open(path)
  os.remove(path)
  return file, problem
end

function step.arguments(name, ...)
  arg = select("#", ...) == 0 and { [0] = name } or { [-1] = name, [0] = ..., select(2, ...) }
  return true
end

function step.version() return print(_VERSION) or true end

function step.warnings() return warn("@on") or true end

function step.execute(code) return run(load(code, "=(command line)")) end

function step.library(name)
  local global, module = name:match("^(.-)=(.*)$")
  return run(function() _G[global or name] = require(module or name) end)
end

function step.script(path, ...)
  local chunk, problem = loadfile(path ~= "-" and path or nil)
  return run(chunk, problem, ...)
end

-- Gives false while the statement is unfinished.
function step.line(line)
  local code = (pending or "") .. line
  local chunk, problem = load("return " .. code, "=stdin")
  if not chunk then chunk, problem = load(code, "=stdin") end
  pending = not chunk and problem:sub(-5) == "<eof>" and code .. "\n" or ""
  if pending ~= "" then return false end
  local results = table.pack(run(chunk, problem))
  if results[1] and results.n > 1 then print(table.unpack(results, 2, results.n)) end
  return true
end

return function(name, ...) return step[name](...) end
