FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
COPY . $SRC/rescheck
WORKDIR $SRC/rescheck
RUN bash -c 'source tools/setup.sh && require "${needs_to_build[@]}"'
COPY .clusterfuzzlite/build.sh $SRC/
