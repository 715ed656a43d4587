#!/usr/bin/env bash
# Builds the fuzz targets for ClusterFuzzLite or OSS-Fuzz, from $CXX, $CXXFLAGS and $LIB_FUZZING_ENGINE, into $OUT.
# It runs in the root of the checkout. Name targets to build only those.
set -eu
: "${CXX:?}" "${LIB_FUZZING_ENGINE:?}" "${OUT:?}"
folder=${WORK:-build}/fuzzing-service

targets=("$@")
(($# > 0)) || mapfile -t targets < <(find corpus -mindepth 1 -maxdepth 1 -type d -printf '%f\n')

# The distribution's libraries are built for libstdc++, so that overrides the services' choice of libc++. The machines
# that run the targets lack those libraries, so they go into lib/ beside the targets.
cmake -S . -B "$folder" -G Ninja --fresh --log-level=WARNING -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_COMPILER="$CXX" -DCMAKE_CXX_FLAGS="${CXXFLAGS-} -stdlib=libstdc++" \
  -DRESCHECK_FUZZING_ENGINE="$LIB_FUZZING_ENGINE" -DCMAKE_EXE_LINKER_FLAGS=-Wl,--disable-new-dtags \
  -DCMAKE_BUILD_RPATH="\$ORIGIN/lib"
ninja -C "$folder" -j "$(nproc)" "${targets[@]}"

mkdir -p "$OUT/lib"
out=$(cd "$OUT" && pwd)
for target in "${targets[@]}"; do
  cp "$folder/fuzzers/$target" "$out"
  ldd "$folder/fuzzers/$target" | awk '/=> \// && !/lib(c|m|dl|rt|pthread|resolv)\.so/ { print $3 }' | xargs -r cp -L -t "$out/lib"
  (cd "corpus/$target" && cmake -E tar cf "$out/${target}_seed_corpus.zip" --format=zip -- *)
  [[ ! -f corpus/$target.dict ]] || cp "corpus/$target.dict" "$out"
done
