# Standard input and output, and buffers.
format: 1
language: stackstream
cases:
  - id: stackstream/streams/write
    level: must
    rules: [stream.write, stdio.writes, stdio.stream]
    code: 'stdinout 104 write-stream stdinout 105 write-stream'
    stdout: 'hi'
    stack: '[]'
  - id: stackstream/streams/write-control-bytes
    level: must
    rules: [stdio.writes]
    code: 'stdinout dup 10 write-stream dup 0 write-stream 13 write-stream'
    stdout: "\n\u0000\r"
  - id: stackstream/streams/write-low-byte
    level: should
    rules: [stream.bytes]
    code: 'stdinout dup 321 write-stream -190 write-stream'
    stdout: 'AB'
  - id: stackstream/streams/write-raw-byte
    level: may
    rules: [stdio.raw]
    code: 'stdinout dup 195 write-stream 169 write-stream'
    stdout: 'é'
  - id: stackstream/streams/read
    level: must
    rules: [stream.read, stdio.reads]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stdin: 'xyz'
    stack: '[120 121]'
  - id: stackstream/streams/read-whitespace
    level: must
    rules: [stdio.reads]
    features: [input]
    code: 'stdinout dup read-stream swap read-stream'
    stdin: " \n"
    stack: '[32 10]'
  - id: stackstream/streams/read-nul
    level: must
    rules: [stdio.reads]
    features: [input]
    code: 'stdinout read-stream stdinout eof-stream'
    stdin: "\u0000a"
    stack: '[0 0]'
  - id: stackstream/streams/read-raw-bytes
    level: may
    rules: [stdio.raw]
    features: [input]
    code: 'stdinout dup read-stream swap read-stream'
    stdin: 'é'
    stack: '[195 169]'
  - id: stackstream/streams/byte-255-is-not-the-end
    level: may
    rules: [stdio.raw, stdio.end]
    features: [input]
    code: 'stdinout read-stream stdinout eof-stream'
    stdin: !!binary /2E=
    stack: '[255 0]'
  - id: stackstream/streams/not-at-end
    level: must
    rules: [stdio.end, stream.eof]
    features: [input]
    code: 'stdinout eof-stream'
    stdin: 'a'
    stack: '[0]'
  - id: stackstream/streams/at-end-after-failed-read
    level: must
    rules: [stdio.end]
    features: [input]
    code: 'stdinout read-stream drop stdinout eof-stream'
    stack: '[1]'
  - id: stackstream/streams/end-is-not-foreseen
    level: may
    rules: [stdio.no-lookahead]
    features: [input]
    code: 'stdinout read-stream stdinout eof-stream'
    stdin: 'a'
    stack: '[97 0]'
  - id: stackstream/streams/read-at-end
    level: may
    rules: [stdio.value-at-end]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stack: '[255 255]'
  - id: stackstream/streams/tell-on-stdinout
    level: must
    rules: [stdio.no-cursor]
    code: 'stdinout tell-stream'
    error: seek-failed
  - id: stackstream/streams/seek-on-stdinout
    level: must
    rules: [stdio.no-cursor]
    code: 'stdinout 1 seek-stream'
    error: seek-failed
  - id: stackstream/streams/read-buffer-on-stdinout
    level: should
    rules: [stdio.no-access]
    code: 'stdinout 0 read-buffer'
    error: seek-failed
  - id: stackstream/streams/write-buffer-on-stdinout
    level: should
    rules: [stdio.no-access]
    code: 'stdinout 0 65 write-buffer'
    error: seek-failed
  - id: stackstream/streams/new-cursor
    level: must
    rules: [buffer.new, stream.tell]
    code: 'new-buffer tell-stream'
    stack: '[0]'
  - id: stackstream/streams/buffers-are-separate
    level: must
    rules: [buffer.new]
    code: 'new-buffer 5 write-stream new-buffer tell-stream'
    stack: '[0]'
  - id: stackstream/streams/write-moves-shared-cursor
    level: must
    rules: [buffer.writes, stream.shared]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream tell-stream'
    stack: '[2]'
  - id: stackstream/streams/read-back
    level: must
    rules: [buffer.reads, stream.seek]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 seek-stream dup read-stream swap read-stream'
    stack: '[5 6]'
  - id: stackstream/streams/read-moves-cursor
    level: must
    rules: [buffer.reads, stream.tell]
    code: 'new-buffer dup 5 write-stream dup 0 seek-stream dup read-stream swap tell-stream'
    stack: '[5 1]'
  - id: stackstream/streams/write-replaces
    level: must
    rules: [buffer.overwrites]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 seek-stream dup 7 write-stream dup read-stream swap 0 read-buffer'
    stack: '[6 7]'
  - id: stackstream/streams/write-and-read-at
    level: must
    rules: [buffer.write-at, buffer.read-at]
    code: 'new-buffer dup 0 8 write-buffer dup 1 9 write-buffer dup 0 read-buffer swap 1 read-buffer'
    stack: '[8 9]'
  - id: stackstream/streams/write-at-moves-cursor
    level: should
    rules: [buffer.access-moves]
    code: 'new-buffer dup 3 1 write-buffer tell-stream'
    stack: '[4]'
  - id: stackstream/streams/read-at-moves-cursor
    level: should
    rules: [buffer.access-moves]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 read-buffer swap read-stream'
    stack: '[5 6]'
  - id: stackstream/streams/gap-is-zeros
    level: should
    rules: [buffer.write-extends]
    code: 'new-buffer dup 2 9 write-buffer dup 1 read-buffer swap 2 read-buffer'
    stack: '[0 9]'
  - id: stackstream/streams/write-extends-no-further
    level: should
    rules: [buffer.write-extends, buffer.end]
    code: 'new-buffer dup 2 9 write-buffer dup 2 seek-stream dup eof-stream swap dup 3 seek-stream eof-stream'
    stack: '[0 1]'
  - id: stackstream/streams/read-extends
    level: should
    rules: [buffer.read-extends]
    code: 'new-buffer dup read-stream swap dup 0 seek-stream eof-stream'
    stack: '[0 0]'
  - id: stackstream/streams/read-inside-keeps-length
    level: must
    rules: [buffer.reads, stream.eof]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 seek-stream dup read-stream swap eof-stream'
    stack: '[5 0]'
  - id: stackstream/streams/seek-beyond
    level: should
    rules: [buffer.seek-beyond]
    code: 'new-buffer dup 9 seek-stream dup tell-stream swap dup 0 seek-stream eof-stream'
    stack: '[9 1]'
  - id: stackstream/streams/end-beyond-length
    level: should
    rules: [buffer.end]
    code: 'new-buffer dup 9 seek-stream eof-stream'
    stack: '[1]'
  - id: stackstream/streams/new-buffer-is-at-end
    level: should
    rules: [buffer.end]
    code: 'new-buffer eof-stream'
    stack: '[1]'
  - id: stackstream/streams/buffer-holds-bytes
    level: should
    rules: [stream.bytes]
    code: 'new-buffer dup 0 -2 write-buffer dup 1 263 write-buffer dup 0 read-buffer swap 1 read-buffer'
    stack: '[254 7]'
  - id: stackstream/streams/seek-negative
    level: should
    rules: [buffer.negative]
    code: 'new-buffer -1 seek-stream'
    error: seek-failed
  - id: stackstream/streams/read-negative
    level: should
    rules: [buffer.negative]
    code: 'new-buffer dup 1 write-stream -1 read-buffer'
    error: seek-failed
  - id: stackstream/streams/write-negative
    level: should
    rules: [buffer.negative]
    code: 'new-buffer dup 1 write-stream -1 1 write-buffer'
    error: seek-failed
