# The interpreter by the author of StackStream (github.com/puckipedia/StackStream). It is not shipped, so name your copy:
#   STACKSTREAM_EXE=path/to/StackStream.exe rescheck run --impl harness/adapters/stackstream/manifest.yaml
format: 1
name: puckipedia/StackStream
language: stackstream
adapter: true
command: [csharp, '-r:System.Json', '-r:{path:STACKSTREAM_EXE}', adapter.cs]
level: should
# Its lexer can loop for ever, out of reach of the adapter's count of steps.
timeout: 5
max_memory: 256
