# The interpreter by the author of ulang (github.com/speeeee/esoteric). It is not shipped, so name your copy's folder:
#   ULANG_DIR=path/to/esoteric/ulang rescheck run --impl harness/adapters/ulang/manifest.yaml
format: 1
name: ulang.rkt
language: ulang
adapter: true
command: [racket, adapter.rkt, '{path:ULANG_DIR}']
level: should
