# res.js, the interpreter by the author of Res (github.com/kasran/Res). It is not shipped, so name your copy:
#   RES_JS=path/to/res.js rescheck run --impl harness/adapters/res-js/manifest.yaml
format: 1
name: res.js
language: res
adapter: true
command: [node, adapter.js, '{path:RES_JS}']
level: should
without: [input]
