# shellcheck shell=bash
# How Graft is started, from a checkout (./graft) and from the archive (bin/graft).

die() {
  echo "graft: error: $1" >&2
  exit 2
}

lib=${BASH_SOURCE[0]%/*}
cli=graft.internal.interpreter.cli
java_variables="JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS"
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

# The collector and the heap are meant for Graft, and need not suit the Javas that prepare it.
drop_memory_options() {
  local name word words kept
  for name in $java_variables; do
    [[ -n ${!name:-} ]] || continue
    read -rd '' -a words <<<"${!name}" || true
    kept=
    for word in ${words[@]+"${words[@]}"}; do
      [[ ($word == -X* || $word == @*) && $word != *[\"\']* ]] || kept+=" $word"
    done
    unset "$name"
    [[ -z $kept ]] || export "$name=$kept"
  done
}

# choose_memory YOUNG: Graft's choices of heap and collector, less those that the user has made.
choose_memory() {
  local word text=$given young=$1
  for word in $given; do
    case $word in
      @* | -XX:VMOptionsFile=* | -XX:Flags=*)
        word=${word#@} word=${word#-XX:*=}
        [[ ! -f $word || ! -r $word ]] || text+=" $(sed 's/#.*//' <"$word")"
        ;;
    esac
  done
  [[ $text =~ MaxRAM(Percentage|Fraction) ]] || options+=(-XX:MaxRAMPercentage=50)
  [[ ! $text =~ \+Use[A-Za-z0-9]+GC([^A-Za-z]|$)|\+AggressiveHeap ]] || return 0
  collector=(-XX:+UseSerialGC)
  # Graphs and states live long, so a large young generation would only touch more memory.
  [[ $text =~ -Xm[nsx]|HeapSize=|NewSize=|NewRatio=|MaxRAM= ]] || collector+=("$young")
}

# fingerprint JAR: a checksum of all that decides whether Java starts. It fails if there is more than
# it can see: an option that may name a file, or a script that picks a Java.
fingerprint() {
  local word head file
  for word in $given; do
    [[ $word =~ ^(-Xm[nsx]|-Xss|-D|-ea|--add-|-XX:[+-]|-XX:[A-Za-z]+=[0-9]) ]] || return 1
  done
  [[ $java == */* ]] && file=$java || file=$(command -v "$java")
  read -rn2 head <"$file" && [[ $head != '#!' ]] || return 1
  { ulimit -a; echo "$given ${options[*]}"; ls -iLn "$file" "$1" "$lib/common.options"; } | cksum
}

# Java exits with 1 when it cannot start, which is Graft's "violated". The launcher is gone by then,
# so that signals reach Java itself. So a trial comes first, in which Graft halts at once.
trial() {
  complaint=$("$java" -Dgraft.trial=true "$@" "${options[@]}" </dev/null 2>&1)
}

option_variables() {
  local name names=
  for name in GRAFT_OPTS $java_variables; do
    [[ -z ${!name:-} ]] || names+="${names:+ and }$name"
  done
  echo "$names"
}

# require_start FOLDER JAR: the folder, if any, remembers the trials that have passed.
require_start() {
  # A debugger would be waited for twice.
  [[ $given != *jdwp*transport=* ]] || return 0
  local passed= complaint first
  if [[ -n $1 ]] && passed=$(fingerprint "$2" 2>/dev/null); then
    passed=$1/${passed%%[!0-9]*}
    [[ ! -e $passed ]] || return 0
  else
    passed=
  fi
  trap 'exit 130' INT
  if trial ${collector[@]+"${collector[@]}"}; then
    [[ -z $passed ]] ||
      { mkdir -p "$1" && find "$1" -type f -mtime +30 -delete && : >"$passed"; } 2>/dev/null || true
    return 0
  fi
  # A script in front of Java may have chosen a collector too.
  first=$complaint collector=()
  if ! trial; then
    printf '%s\n' "$first" >&2
    die "$java did not start; it must be version 17 or later${given:+, and accept the options in $(option_variables)}"
  fi
}

# start FOLDER ARCHIVE TRIALS ARGUMENTS...: the folder holds graft.jar and solver/, and perhaps
# graft-cluster.jar and spark/.
start() {
  local jars=$1 archive=$2 trials=$3
  shift 3
  local options=("@$lib/common.options") jar=$jars/graft.jar libraries= young=-Xmn32m
  # Only prove opens Z3's jar. It comes last, so that the class archive still fits.
  [[ ${1:-} != prove ]] || libraries=":$jars/solver/*"
  if wants_spark "$@" && [[ -f $jars/graft-cluster.jar ]]; then
    options+=("@$lib/spark.options" -Dlog4j2.configurationFile=classpath:graft/internal/cluster/quiet.properties)
    jar=$jars/graft-cluster.jar libraries=":$jars/spark/jars/*" archive= young=-Xmn256m
  fi
  [[ -f $jar ]] || die "cannot find $jar"
  set -f
  # shellcheck disable=SC2206 # each is a list of words
  local words=(${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${GRAFT_OPTS:-} ${_JAVA_OPTIONS:-})
  local given=${words[*]:-} collector=()
  choose_memory "$young"
  [[ ${1:-} != explore && ${1:-} != check ]] || options+=("@$lib/search.options")
  # Large pages spare a large graph many page faults. Only Linux knows the option.
  [[ $OSTYPE != linux* ]] || options+=(-XX:+UseTransparentHugePages)
  [[ ! -s $archive ]] || options+=("-XX:SharedArchiveFile=$archive")
  [[ ! -t 2 ]] || options+=(-Dgraft.terminal=true)
  # shellcheck disable=SC2206 # GRAFT_OPTS is a list of words
  options+=(${GRAFT_OPTS:-} -cp "$jar$libraries" $cli.Main)
  require_start "$trials" "$jar"
  exec "$java" ${collector[@]+"${collector[@]}"} "${options[@]}" "$@"
}
