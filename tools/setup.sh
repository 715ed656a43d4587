# Installs what is missing and builds. The scripts beside this one source it.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Each need is a Debian package and the way to tell that it is there: a command, a <header> or import:MODULE.
# shellcheck disable=SC2034
needs_to_build=(
  'g++ c++' 'cmake cmake' 'ninja-build ninja' 'pkg-config pkg-config'
  'libfmt-dev <fmt/format.h>' 'libyaml-cpp-dev <yaml-cpp/yaml.h>' 'libcli11-dev <CLI/CLI.hpp>'
  'nlohmann-json3-dev <nlohmann/json.hpp>' 'libpugixml-dev <pugixml.hpp>' 'libutfcpp-dev <utf8cpp/utf8.h>'
  'libedit-dev <histedit.h>' 'libgmp-dev <gmpxx.h>'
)
# shellcheck disable=SC2034
needs_to_test=(
  'python3 python3' 'python3-yaml import:yaml' 'python3-jsonschema import:jsonschema' 'nodejs node' 'perl prove'
  'git git' 'groff-base groff' 'procps ps' 'binutils nm' 'dc dc' 'busybox busybox' 'mawk awk'
)
# shellcheck disable=SC2034
needs_to_sanitize=('clang clang++' 'libclang-rt-dev <sanitizer/asan_interface.h>' 'llvm llvm-symbolizer')
# shellcheck disable=SC2034
needs_for_playground=('emscripten emcmake' 'libboost-dev <boost/multiprecision/cpp_int.hpp>')

die() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

is_debian() { [[ -f /etc/debian_version ]] && command -v apt-get >/dev/null; }

is_present() {
  local package=$1 sign=$2
  if [[ $sign == import:* ]]; then
    PATH=/usr/bin:$PATH python3 -c "import ${sign#*:}" 2>/dev/null
  elif [[ $sign != '<'* ]]; then
    command -v "$sign" >/dev/null
  elif is_debian; then
    [[ " $installed_packages " == *" $package "* ]]
  else
    c++ -E -x c++ - <<<"#if !__has_include($sign)"$'\n#error\n#endif' >/dev/null 2>&1
  fi
}

# require NEED...
require() {
  local need missing=() installed_packages='' as_root=()
  if is_debian; then
    installed_packages=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${@%% *}" 2>/dev/null |
      sed -n 's/^installed //p' | tr '\n' ' ') || true
  fi
  for need in "$@"; do
    is_present "${need% *}" "${need#* }" || missing+=("${need% *}")
  done
  ((${#missing[@]} > 0)) || return 0

  is_debian || die "install these first (the names are Debian's): ${missing[*]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "there is no sudo here, so run this as root: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  # A broken third-party source fails the update but need not fail the install.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" \
    </dev/null >&2 || die "could not install ${missing[*]}"
}

# Installs the packages of tools/package.json under build/node, unless they are there.
require_node_packages() {
  local folder=$root/build/node
  require 'nodejs node' 'npm npm'
  cmp -s "$root/tools/package.json" "$folder/installed.json" && return
  mkdir -p "$folder"
  cp "$root/tools/package.json" "$folder"
  npm install --loglevel=error --no-audit --no-fund --ignore-scripts --prefix "$folder" >&2 || die 'npm could not install'
  cp "$root/tools/package.json" "$folder/installed.json"
}

folder_of() {
  if [[ $1 == default ]]; then echo "$root/build"; else echo "$root/build/$1"; fi
}

# configure PRESET [NAME=VALUE...] does nothing when the folder is already configured that way.
configure() {
  local preset=$1 folder setting is_current=true fresh=()
  shift
  folder=$(folder_of "$preset")
  [[ -f $folder/build.ninja && ! $root/CMakePresets.json -nt $folder/build.ninja ]] || is_current=false
  for setting in "$@"; do
    grep -qsx "${setting%%=*}:[A-Z]*=${setting#*=}" "$folder/CMakeCache.txt" || is_current=false
  done
  # CMake refuses a folder that was configured in another place or for another generator.
  if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt" ||
    ! grep -qsx 'CMAKE_GENERATOR:INTERNAL=Ninja' "$folder/CMakeCache.txt"; then
    is_current=false fresh=(--fresh)
  fi
  $is_current || cmake -S "$root" --preset "$preset" "${fresh[@]}" "${@/#/-D}" --log-level=WARNING >/dev/null ||
    die 'CMake could not configure the build'
}

# build PRESET TARGET... keeps standard output for the program that runs next, and is silent when nothing changed.
build() {
  local folder
  folder=$(folder_of "$1")
  shift
  # Two of these scripts may start at once, as the shards of a CI job do.
  flock "$folder" ninja -C "$folder" -j "$(nproc)" "$@" |
    sed -u '/^ninja: \(Entering\|no work\)/d; /Re-checking globbed/d' >&2
  ((PIPESTATUS[0] == 0)) || die 'the build failed'
}
