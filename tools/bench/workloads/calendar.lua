-- Prints a calendar for N years, starting with 1900.
local names = {"January", "February", "March", "April", "May", "June", "July",
  "August", "September", "October", "November", "December"}
local lengths = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
local write = io.write
local weekday = 0

local function leap(year)
  return year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0)
end

local function month(name, year, days)
  write(name, " ", year, "\n")
  write(" Mo Tu We Th Fr Sa Su\n")
  write(string.rep("   ", weekday))
  for day = 1, days do
    write(string.format("%3d", day))
    weekday = (weekday + 1) % 7
    if weekday == 0 then write("\n") end
  end
  if weekday ~= 0 then write("\n") end
  write("\n")
end

for year = 1900, 1899 + tonumber(io.read()) do
  lengths[2] = leap(year) and 29 or 28
  for m = 1, 12 do month(names[m], year, lengths[m]) end
end
