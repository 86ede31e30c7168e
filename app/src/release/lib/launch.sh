# shellcheck shell=sh
# How Inquest is started on Unix, from a release and from a checkout alike. The caller sets:
: "${lib:?the folder of jars}" "${options:?the file of JVM options}" "${cache?where to keep archives}"

# In the plain C locale, Java garbles arguments and file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

fail() {
  echo "inquest: $*" >&2
  exit 2
}

remedy="Install Java 17 or later, or point JAVA_HOME at it."

find_java() {
  java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] && return
  fail "Java was not found${JAVA_HOME:+ in $JAVA_HOME, which JAVA_HOME names}. $remedy"
}

check_java() {
  said=$("$java" -version 2>&1 </dev/null) || fail "$java does not start. $remedy It says:
$said"
  version=${said#* version \"}
  version=${version%%\"*}
  case $version in
    [1-9] | [1-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*) fail "$java is Java $version. $remedy" ;;
  esac
}

# Mapping the archive at a random address would add a tenth to a short run.
in_place="-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"

# Sets classpath to the jars in a folder.
list_jars() {
  classpath=
  for jar in "$1"/*.jar; do classpath=${classpath:+$classpath:}$jar; done
}

# A class-data archive fits one Java and one set of jars, so each such pair has its own entry.
find_entry() {
  case $lib in *:*) fail "Java cannot run from $lib. Move it to a path without ':'." ;; esac
  # shellcheck disable=SC2012 # The listing is only summed up.
  entry=$(LC_ALL=C TZ=UTC ls -lLin "$java" "$lib"/*.jar | cksum)
  entry=$cache/classes-${entry%%[!0-9]*}
  archive=$entry/classes.jsa
}

# Succeeds for only one of several processes.
claim_entry() {
  [ -n "$cache" ] && mkdir -p "$cache" || return
  # An entry that is still empty after an hour has failed, or its maker was killed.
  [ -z "$(find "$entry" -prune -mmin +60)" ] || rm -rf "$entry"
  mkdir "$entry"
} 2>/dev/null

# Saves the classes of a few sample runs, ready to map. If that fails, Inquest only starts slower.
# The arguments are a command that runs Java, such as nice.
make_archive() (
  work=$(mktemp -d "${TMPDIR:-/tmp}/inquest.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'rm -rf "$entry"; exit 1' HUP INT TERM
  # Archives of former versions would pile up. One that is still in use is made again.
  find "$cache"/classes-*/classes.jsa -mtime +30 | while IFS= read -r old; do rm -rf "${old%/*}"; done

  # Java 17 archives no class whose real path has a space or the like. So it is shown copies,
  # through a link that afterwards leads to the jars themselves.
  mkdir "$work/lib" && cp -p "$lib"/*.jar "$work/lib" && ln -s "$work/lib" "$entry/lib" || exit
  list_jars "$entry/lib"
  # shellcheck disable=SC2086 # A Java that refuses these options must get no archive.
  "$@" "$java" "@$options" $in_place -XX:TieredStopAtLevel=1 -cp "$classpath" \
    -XX:DumpLoadedClassList="$work/classes.txt" dev.inquest.app.Rehearsal "$work" &&
    "$@" "$java" "@$options" -Xshare:dump -XX:SharedClassListFile="$work/classes.txt" \
      -cp "$classpath" -XX:SharedArchiveFile="$archive.new" &&
    rm "$entry/lib" && ln -s "$lib" "$entry/lib" && mv "$archive.new" "$archive"
) </dev/null >/dev/null 2>&1

# On ontologies, CNF files and circuits of everyday size, the optimising compiler costs more time
# than it saves; docs/performance.md has the figures. The benchmarks call this for their peers too.
choose_compiler() {
  compiler=
  for argument in "$@"; do
    case $argument in
      -*) continue ;;
      *.owl | *.owx | *.ofn | *.omn | *.obo | *.rdf | *.ttl) blocks=2000 ;;
      *.owl.gz | *.owx.gz | *.ofn.gz | *.omn.gz | *.obo.gz | *.rdf.gz | *.ttl.gz) blocks=400 ;;
      *.cnf | *.gcnf | *.wcnf | *.dimacs | *.bench | *.sys) blocks=2000 ;;
      *.cnf.gz | *.gcnf.gz | *.wcnf.gz) blocks=400 ;;
      *) continue ;;
    esac
    compiler=-XX:TieredStopAtLevel=1
    if [ "$1" = compare ] || [ -n "$(find -L "$argument" -prune -size "+$blocks" 2>/dev/null)" ]; then
      compiler=
      return
    fi
  done
}

# Succeeds if the archive is missing, and it falls to this process to make it.
needs_archive() {
  find_entry
  [ ! -f "$archive" ] && check_java && claim_entry
}

# Replaces this process by Inquest. It follows needs_archive.
# shellcheck disable=SC2086 # The options are meant to be split into words.
launch() {
  # The JVM refuses two choices of collector.
  case "${INQUEST_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  choose_compiler "$@"
  list_jars "$lib"

  set -f
  set -- $collector $compiler ${INQUEST_JAVA_OPTS:-} -cp "$classpath" dev.inquest.app.Main "$@"
  [ ! -f "$archive" ] || set -- -XX:SharedArchiveFile="$archive" $in_place "$@"
  exec "$java" "@$options" "$@"
}
