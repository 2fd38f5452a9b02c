# shellcheck shell=bash disable=SC2154
# Starts the product in $product on $java, with its caches below $caches. A checkout and the archives both use this.

# The newer JDKs warn about SWT's native code unless these are given, and the older ones do not know the last.
read_java_options() {
  read -r -a java_options <"$product/launcher/java.options"
}

# Java announces the vector module on every start, and has no switch to keep quiet about it.
drop_incubator_warning() {
  local line
  while IFS= read -r line; do
    [[ $line != 'WARNING: Using incubator modules'* ]] || exec cat
    printf '%s\n' "$line"
  done
}

launch() {
  local jar=$product/launcher/launcher.jar simulates=yes cache
  [[ $product != *:* ]] || fail "Flockwright cannot start: move $product, since Java misreads a path with a colon"
  cache=$caches/$(cksum <<<"$product $java" | tr -d ' \t')
  if [[ ! -d $cache ]] && ! "$java" --dry-run -cp "$jar" org.flockwright.launcher.Launcher >/dev/null 2>&1; then
    fail "Flockwright needs Java 17 or later, and does not run on $(command -v "$java"); set JAVA_HOME to a newer one"
  fi
  read_java_options
  local options=("${java_options[@]}")
  [[ ! -t 2 ]] || options+=(-Dflockwright.interactive=true)
  case ${1:-} in
    import | info | validate | test | bench | package | format | -*)
      # These end before the optimizing compiler would pay off.
      simulates=''
      options+=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xlog:disable
        -Dflockwright.quick=true -XX:SharedArchiveFile="$cache/classes.jsa")
      ;;
    run | export) ;;
    *)
      if [[ $platform == macosx/* ]]; then
        options+=(-XstartOnFirstThread -Xdock:name=Flockwright)
      elif [[ $platform == linux/* ]] && has_display; then
        require_installed gtk
      fi
      ;;
  esac
  local own_options
  read -r -a own_options <<<"${JAVA_OPTS:-}"
  options+=(${own_options[@]+"${own_options[@]}"} -cp "$jar" org.flockwright.launcher.Launcher)
  export FLOCKWRIGHT_CACHE=$cache
  if [[ -n $simulates ]]; then
    exec "$java" --add-modules=jdk.incubator.vector "${options[@]}" "$@" 2> >(drop_incubator_warning >&2)
  fi
  exec "$java" "${options[@]}" "$@"
}
