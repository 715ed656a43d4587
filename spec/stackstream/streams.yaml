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
  - id: stackstream/streams/write-by-output
    level: must
    rules: [stream.write, stdio.writes, stdio.stream]
    code: 'stdinout 65 write-stream'
    stdout: 'A'
  - id: stackstream/streams/write-line-feed
    level: must
    rules: [stdio.writes]
    code: 'stdinout 10 write-stream'
    stdout: "\n"
  - id: stackstream/streams/write-control-bytes
    level: should
    rules: [stdio.control-bytes]
    code: 'stdinout 0 write-stream stdinout 13 write-stream'
    stdout: "\u0000\r"
  - id: stackstream/streams/write-low-byte
    level: should
    rules: [stream.bytes]
    code: 'stdinout 321 write-stream stdinout -190 write-stream'
    stdout: 'AB'
  - id: stackstream/streams/write-raw-byte
    level: may
    rules: [stdio.raw]
    code: 'stdinout 195 write-stream stdinout 169 write-stream'
    stdout: 'é'
  - id: stackstream/streams/read
    level: must
    rules: [stream.read, stdio.reads]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stdin: 'xyz'
    stack: '[120 121]'
  - id: stackstream/streams/read-by-output
    level: must
    rules: [stream.read, stdio.reads]
    features: [input]
    code: 'stdinout stdinout read-stream write-stream stdinout stdinout read-stream write-stream'
    stdin: 'xyz'
    stdout: 'xy'
  - id: stackstream/streams/read-whitespace
    level: must
    rules: [stdio.reads]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stdin: " \n"
    stack: '[32 10]'
  - id: stackstream/streams/read-nul
    level: should
    rules: [stdio.control-bytes]
    features: [input]
    code: 'stdinout read-stream stdinout eof-stream'
    stdin: "\u0000a"
    stack: '[0 0]'
  - id: stackstream/streams/read-raw-bytes
    level: may
    rules: [stdio.raw]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stdin: 'é'
    stack: '[195 169]'
  - id: stackstream/streams/byte-255-is-not-the-end
    level: may
    rules: [stdio.raw]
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
  - id: stackstream/streams/not-at-end-by-output
    level: must
    rules: [stdio.end, stream.eof]
    features: [input]
    code: 'stdinout stdinout eof-stream 48 + write-stream'
    stdin: 'a'
    stdout: '0'
  - id: stackstream/streams/at-end-after-failed-read
    level: must
    rules: [stdio.end]
    features: [input]
    code: 'stdinout read-stream drop stdinout eof-stream'
    stack: '[1]'
  - id: stackstream/streams/at-end-by-output
    level: must
    rules: [stdio.end, stream.eof]
    features: [input]
    code: 'stdinout read-stream drop stdinout stdinout eof-stream 48 + write-stream'
    stdout: '1'
  - id: stackstream/streams/end-is-not-foreseen
    level: may
    rules: [stdio.no-lookahead]
    features: [input]
    code: 'stdinout read-stream stdinout eof-stream'
    stdin: 'a'
    stack: '[97 0]'
  - id: stackstream/streams/no-lookahead-by-output
    level: may
    rules: [stdio.no-lookahead]
    features: [input]
    code: 'stdinout stdinout eof-stream 48 + write-stream'
    stdout: '0'
  - id: stackstream/streams/read-at-end
    level: may
    rules: [stdio.value-at-end]
    features: [input]
    code: 'stdinout read-stream stdinout read-stream'
    stack: '[255 255]'
  - id: stackstream/streams/read-at-end-by-output
    level: may
    rules: [stdio.value-at-end]
    features: [input]
    code: 'stdinout stdinout read-stream 190 - write-stream'
    stdout: 'A'
  - id: stackstream/streams/tell-on-stdinout
    level: should
    rules: [stdio.no-cursor]
    code: 'stdinout tell-stream'
    error: seek-failed
  - id: stackstream/streams/seek-on-stdinout
    level: should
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
  - id: stackstream/streams/new-cursor-by-output
    level: must
    rules: [buffer.new, stream.tell]
    code: 'stdinout new-buffer tell-stream 48 + write-stream'
    stdout: '0'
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
  - id: stackstream/streams/cursor-by-output
    level: must
    rules: [buffer.writes, stream.shared, stream.tell]
    code: 'stdinout new-buffer dup 5 write-stream tell-stream 48 + write-stream'
    stdout: '1'
  - id: stackstream/streams/read-back
    level: must
    rules: [buffer.reads, stream.seek]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 seek-stream dup read-stream swap read-stream'
    stack: '[5 6]'
  - id: stackstream/streams/read-back-by-output
    level: must
    rules: [buffer.reads, stream.seek]
    code: 'stdinout new-buffer dup 65 write-stream dup 0 seek-stream read-stream write-stream'
    stdout: 'A'
  - id: stackstream/streams/seek-by-output
    level: must
    rules: [stream.seek]
    code: 'stdinout new-buffer dup 5 write-stream dup 6 write-stream dup 1 seek-stream tell-stream 48 + write-stream'
    stdout: '1'
  - id: stackstream/streams/read-moves-cursor
    level: must
    rules: [buffer.reads]
    code: 'new-buffer dup 5 write-stream dup 0 seek-stream dup read-stream swap tell-stream'
    stack: '[5 1]'
  - id: stackstream/streams/write-replaces
    level: must
    rules: [buffer.overwrites]
    code: 'new-buffer dup 5 write-stream dup 6 write-stream dup 0 seek-stream dup 7 write-stream dup read-stream swap dup 0 seek-stream read-stream'
    stack: '[6 7]'
  - id: stackstream/streams/replace-by-output
    level: must
    rules: [buffer.overwrites]
    code: 'stdinout new-buffer dup 65 write-stream dup 0 seek-stream dup 66 write-stream dup 0 seek-stream read-stream write-stream'
    stdout: 'B'
  - id: stackstream/streams/write-and-read-at
    level: must
    rules: [buffer.write-at, buffer.read-at]
    code: 'new-buffer dup 0 8 write-buffer dup 1 9 write-buffer dup 0 read-buffer swap 1 read-buffer'
    stack: '[8 9]'
  - id: stackstream/streams/read-at-by-output
    level: must
    rules: [buffer.read-at]
    code: 'stdinout new-buffer dup 65 write-stream dup 66 write-stream 1 read-buffer write-stream'
    stdout: 'B'
  - id: stackstream/streams/write-at-by-output
    level: must
    rules: [buffer.write-at]
    code: 'stdinout new-buffer dup 0 65 write-buffer dup 0 seek-stream read-stream write-stream'
    stdout: 'A'
  - id: stackstream/streams/write-at-moves-cursor
    level: should
    rules: [buffer.access-moves]
    code: 'new-buffer dup 3 1 write-buffer tell-stream'
    stack: '[4]'
  - id: stackstream/streams/moved-cursor-by-output
    level: should
    rules: [buffer.access-moves]
    code: 'stdinout new-buffer dup 0 7 write-buffer tell-stream 48 + write-stream'
    stdout: '1'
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
  - id: stackstream/streams/gap-by-output
    level: should
    rules: [buffer.write-extends]
    code: 'stdinout new-buffer dup 2 9 write-buffer 1 read-buffer 48 + write-stream'
    stdout: '0'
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
  - id: stackstream/streams/read-beyond-by-output
    level: should
    rules: [buffer.read-extends]
    code: 'stdinout new-buffer read-stream 48 + write-stream'
    stdout: '0'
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
  - id: stackstream/streams/seek-beyond-by-output
    level: should
    rules: [buffer.seek-beyond]
    code: 'stdinout new-buffer dup 65 seek-stream tell-stream write-stream'
    stdout: 'A'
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
  - id: stackstream/streams/buffer-end-by-output
    level: should
    rules: [buffer.end]
    code: 'stdinout new-buffer eof-stream 48 + write-stream'
    stdout: '1'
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
