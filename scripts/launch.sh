# shellcheck shell=sh
# How to tell whether the Lamina at $root is built, and how to start it. Every run reads this
# file, so it starts as few processes as it can.

build=${root:?}/.build
cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/lamina
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
bundled_binaryen=
memory_limit=
memory_options=

# find_sources TEST...: lists what the build reads. Removing a file makes its folder newer.
find_sources() (
  cd "$root" && exec find pom.xml ./*/pom.xml ir/*/pom.xml ./*/src/main ir/*/src/main scripts "$@"
)

# The stamp is as old as the start of the build, and names the checkout and the Binaryen it used.
is_built() {
  [ -f "$build/stamp" ] || return 1
  { read -r built_root && read -r built_setting && read -r built_library; } <"$build/stamp" &&
    [ "$built_root" = "$root" ] &&
    [ "${LAMINA_BINARYEN:-$built_setting}" = "$built_setting" ] &&
    [ -z "$(find_sources -newer "$build/stamp" 2>&1)" ] &&
    # A package manager dates a file by its release, so look at when it was put in place.
    [ -z "$(find -H "$built_library" -cnewer "$build/lib" 2>&1)" ]
}

# fit_memory_limit: left alone, Java reserves several gigabytes, and crashes if ulimit refuses them.
# shellcheck disable=SC3045 # POSIX now has these options, and the shells have long had them.
fit_memory_limit() {
  # shellcheck disable=SC2046 # Three words, each a number of kilobytes or 'unlimited'.
  set -- $({ ulimit -v && ulimit -d && ulimit -s; } 2>/dev/null)
  [ $# = 3 ] || return 0
  # Each of V8's own threads would reserve a stack of this size.
  [ "$3" = unlimited ] || [ "$3" -le 8192 ] || ulimit -S -s 8192
  if [ "$1" != unlimited ] && [ "$1" -lt $((64 << 20)) ]; then
    memory_limit="ulimit -v $1" limit_megabytes=$(($1 >> 10)) heap_share=2
  fi
  if [ "$2" != unlimited ] && [ "$2" -lt $((16 << 20)) ] && [ -d /proc/self ] &&
    { [ -z "$memory_limit" ] || [ "$2" -lt "$1" ]; }; then
    memory_limit="ulimit -d $2" limit_megabytes=$(($2 >> 10)) heap_share=4
  fi
  [ -n "$memory_limit" ] || return 0
  # The compiler's stack and Java itself take 1500 MB. The heap shares the rest with Binaryen,
  # and under -d with V8; a limit -v that lets V8 start leaves it plenty.
  heap=$(((limit_megabytes - 1500) / heap_share))
  [ "$limit_megabytes" -ge $((1800000 >> 10)) ] || refuse_memory_limit "Lamina needs" 1800000
  [ "$heap" -le 2048 ] || heap=2048
  memory_options="-Xmx${heap}m -XX:NewSize=$((heap / 4))m -XX:ActiveProcessorCount=1
    -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=48m -XX:ErrorFile=/dev/null"
  # This limit counts the heap only as it grows, by when the room might be gone.
  [ "$2" = unlimited ] || memory_options="$memory_options -Xms${heap}m"
  export MALLOC_ARENA_MAX=1
}

# refuse_memory_limit WHO_NEEDS KILOBYTES
refuse_memory_limit() {
  echo "lamina: '$memory_limit' leaves too little memory: $1 a limit of at least $2." >&2
  echo "To mend this, raise the limit or remove it. To bound what a program really uses, give" \
    "--max-heap, or set a container's memory limit." >&2
  exit 2
}

# names_long_file ARGUMENT...: each collection copies a long program's trees, so it pays to have few.
# A batch is left with the small heap, whose memory it would otherwise all touch in time.
names_long_file() {
  [ $# -le 16 ] || return 1
  for argument; do
    if [ -f "$argument" ] && [ -r "$argument" ] && [ "$(wc -c <"$argument")" -gt 1000000 ]; then
      return 0
    fi
  done
  return 1
}

# start_lamina JVM_OPTION ARGUMENT...: replaces this shell.
start_lamina() {
  command -v "$java" >/dev/null || {
    echo "lamina: there is no '$java'. Install JDK 17 or later, or set JAVA_HOME to one." >&2
    exit 2
  }
  sharing=$1
  shift
  # A compilation ends before the JVM's optimizing compiler has paid for itself.
  case ${1:-} in
    run | compile | dump | explore) tiers=1 ;;
    *) tiers=4 ;;
  esac
  # So does a search of one pass, unless it is given more tries.
  case "$* " in
    *" --interpret "*) tiers=4 ;; # An interpreter does pay for it.
    *" --tries"[\ =]*) ;;
    fuzz*" --pass"[\ =]*) tiers=1 ;;
  esac
  # Passes chase pointers all over a large heap, which is quicker with fewer, larger pages.
  pages=
  [ -n "$memory_limit" ] || [ ! -d /sys/kernel/mm/transparent_hugepage ] ||
    pages=-XX:+UseTransparentHugePages
  young=-XX:NewSize=256m
  if [ -z "$memory_limit" ] && names_long_file "$@"; then
    young="-XX:InitialRAMPercentage=10 -XX:+UseCompressedOops"
  fi
  set -f
  # Java reads arguments and file names in the locale's encoding, and no option changes that.
  # shellcheck disable=SC2086 # LAMINA_JAVA_OPTS holds any number of options.
  exec env LC_ALL=C.UTF-8 BINARYEN_CORES=1 "$java" "$sharing" -Xshare:auto -Xlog:disable \
    -XX:+UseSerialGC $young -XX:MetaspaceSize=128m -XX:-UsePerfData \
    "-XX:TieredStopAtLevel=$tiers" $pages -Dsun.reflect.inflationThreshold=500 \
    --enable-native-access=ALL-UNNAMED \
    -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 \
    -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 $memory_options ${LAMINA_JAVA_OPTS:-} \
    ${memory_limit:+"-Dlamina.ulimit=$memory_limit"} \
    "-Dlamina.command=$0" ${bundled_binaryen:+"-Dlamina.binaryen=$bundled_binaryen"} \
    -cp "$build/lib/*" dev.lamina.cli.Main "$@"
}

# record_classes FILE: archives the classes that runs load. Lamina works without, only more slowly.
# The archive is a static one, since no other kind takes classes as old as picocli's.
record_classes() (
  exec </dev/null >/dev/null 2>&1 9>&-
  trap 'rm -f "$1.first" "$1.second" "$1.list"' EXIT
  (start_lamina "-XX:DumpLoadedClassList=$1.first" run "$root/examples/queens.js" \
    "$root/examples/swat/primes.swat" "$root/examples/wrought/sort.wrt") &&
    (start_lamina "-XX:DumpLoadedClassList=$1.second" run --lang source4 \
      "$root/examples/source3/queues_and_tables.js") &&
    awk '{ sub(/ id: [0-9]+$/, "") } !seen[$0]++' "$1.first" "$1.second" >"$1.list" &&
    "$java" -Xshare:dump -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
      --enable-native-access=ALL-UNNAMED "-XX:SharedClassListFile=$1.list" \
      "-XX:SharedArchiveFile=$1" -cp "$build/lib/*"
)

# start_unpacked ARGUMENT...: an archive may be read-only, and its users' JDKs differ, so each has
# the classes recorded in their own cache.
start_unpacked() {
  build=$root
  for bundled_binaryen in "$root"/native/libbinaryen.*; do :; done
  identity=$(LC_ALL=C ls -diL "$root/lib" "$(command -v "$java")" 2>&1 || true)
  classes=$cache/classes/$(printf '%s' "$identity" | cksum | tr ' ' -).jsa
  if [ ! -f "$classes" ] && [ -z "$memory_limit" ] &&
    mkdir -p "${classes%/*}" 2>/dev/null && [ -w "${classes%/*}" ]; then
    # An empty file keeps a JVM that cannot record from being asked again.
    record_classes "$classes.$$" || true
    { touch "$classes.$$" && mv -f "$classes.$$" "$classes"; } 2>/dev/null || true
  fi
  start_lamina "-XX:SharedArchiveFile=$classes" "$@"
}
