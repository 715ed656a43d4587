-- Copies the N lines that follow the first line of input.
for _ = 1, tonumber(io.read()) do
  io.write(io.read(), "\n")
end
