# The interpreter by the author of Rufunge (github.com/rubenwardy/rufunge). It is not shipped, so name the folder of
# your copy, with the program built as bin/a:
#   RUFUNGE_DIR=path/to/rufunge rescheck run --impl harness/adapters/rufunge/manifest.yaml
format: 1
name: rubenwardy/rufunge
language: rufunge
# It tests itself at each start, on a file that it looks for in the working folder.
command: [env, -C, '{path:RUFUNGE_DIR}', bin/a, '{file}']
level: should
# Its canvas has no edges, so many programs never end. The others take milliseconds.
timeout: 1
