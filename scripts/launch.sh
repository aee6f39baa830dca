# shellcheck shell=sh
# How to tell whether the Lamina at $root is built, and how to start it. Every run reads this
# file, so it starts as few processes as it can.

build=${root:?}/.build
cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/lamina
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
bundled_binaryen=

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
    run | compile | dump) tiers=1 ;;
    *) tiers=4 ;;
  esac
  set -f
  # Java reads arguments and file names in the locale's encoding, and no option changes that.
  # shellcheck disable=SC2086 # LAMINA_JAVA_OPTS holds any number of options.
  exec env LC_ALL=C.UTF-8 BINARYEN_CORES=1 "$java" "$sharing" -Xshare:auto -Xlog:disable \
    -XX:+UseSerialGC -XX:NewSize=256m -XX:-UsePerfData "-XX:TieredStopAtLevel=$tiers" \
    --enable-native-access=ALL-UNNAMED \
    -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 \
    -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 ${LAMINA_JAVA_OPTS:-} \
    "-Dlamina.command=$0" ${bundled_binaryen:+"-Dlamina.binaryen=$bundled_binaryen"} \
    -cp "$build/lib/*" dev.lamina.cli.Main "$@"
}

# record_classes FILE: notes the classes that a run loads. Lamina works without, only more slowly.
record_classes() {
  (start_lamina "-XX:ArchiveClassesAtExit=$1" run "$root/examples/queens.js") \
    </dev/null >/dev/null 2>&1 9>&-
}

# start_unpacked ARGUMENT...: an archive may be read-only, and its users' JDKs differ, so each has
# the classes recorded in their own cache.
start_unpacked() {
  build=$root
  for bundled_binaryen in "$root"/native/libbinaryen.*; do :; done
  identity=$(LC_ALL=C ls -diL "$root/lib" "$(command -v "$java")" 2>&1 || true)
  classes=$cache/classes/$(printf '%s' "$identity" | cksum | tr ' ' -).jsa
  if [ ! -f "$classes" ] && mkdir -p "${classes%/*}" 2>/dev/null && [ -w "${classes%/*}" ]; then
    # An empty file keeps a JVM that cannot record from being asked again.
    record_classes "$classes.$$" || true
    { touch "$classes.$$" && mv -f "$classes.$$" "$classes"; } 2>/dev/null || true
  fi
  start_lamina "-XX:SharedArchiveFile=$classes" "$@"
}
