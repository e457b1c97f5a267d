# shellcheck shell=bash
# How Graft is started, from a checkout (./graft) and from the archive (bin/graft).

die() {
  echo "graft: error: $1" >&2
  exit 2
}

lib=${BASH_SOURCE[0]%/*}
cli=graft.internal.interpreter.cli
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || die "cannot find $java; Graft needs a JDK, version 17 or later"

# Java decodes arguments and file names by the locale, and takes a missing locale for ASCII.
case $OSTYPE:${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  darwin*) ;;
  *:*.[Uu][Tt][Ff]*) export LC_ALL=C.UTF-8 ;;
  *:*.*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

# share_classes JAR LIST ARCHIVE: an archive of the listed classes shortens start-up. Graft works
# without it, and Java passes over an archive that another version made.
share_classes() {
  "$java" -Xshare:dump "-XX:SharedClassListFile=$2" "-XX:SharedArchiveFile=$3.$$" -cp "$1" &&
    mv -f "$3.$$" "$3"
}

# wants_spark ARGUMENTS...
wants_spark() {
  [[ ${1:-} == explore || ${1:-} == check ]] || return 1
  local word
  for word; do
    [[ $word != --spark && $word != --spark=* ]] || return 0
  done
  return 1
}

# start FOLDER ARCHIVE ARGUMENTS...: the folder holds graft.jar and solver/, and perhaps
# graft-cluster.jar and spark/.
start() {
  local jars=$1 archive=$2
  shift 2
  local options=("@$lib/common.options") classpath=$jars/graft.jar young=-Xmn32m
  # Only prove opens Z3's jar. It comes last, so that the class archive still fits.
  [[ ${1:-} != prove ]] || classpath+=":$jars/solver/*"
  if wants_spark "$@" && [[ -f $jars/graft-cluster.jar ]]; then
    options+=("@$lib/spark.options" -Dlog4j2.configurationFile=classpath:graft/internal/cluster/quiet.properties)
    classpath="$jars/graft-cluster.jar:$jars/spark/jars/*" archive= young=-Xmn256m
  fi
  local given="${GRAFT_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}"
  [[ $given == *-XX:+Use*GC* ]] || options+=(-XX:+UseSerialGC)
  # Graphs and states live long, so a large young generation would only touch more memory.
  [[ $given == *-XX:+Use*GC* || $given == *-Xm[nsx]* ]] || options+=("$young")
  [[ ${1:-} != explore && ${1:-} != check ]] || options+=("@$lib/search.options")
  # Large pages spare a large graph many page faults. Only Linux knows the option.
  [[ $OSTYPE != linux* ]] || options+=(-XX:+UseTransparentHugePages)
  [[ ! -s $archive ]] || options+=("-XX:SharedArchiveFile=$archive")
  [[ ! -t 2 ]] || options+=(-Dgraft.terminal=true)
  set -f
  # shellcheck disable=SC2086 # GRAFT_OPTS is a list of words
  exec "$java" "${options[@]}" ${GRAFT_OPTS:-} -cp "$classpath" $cli.Main "$@"
}
