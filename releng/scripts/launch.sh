# shellcheck shell=bash disable=SC2154
# Starts the built product.

# The newer JDKs warn about SWT's native code unless these are given, and the older ones do not know the last.
java_options=(-Djava.awt.headless=true --enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions
  --sun-misc-unsafe-memory-access=allow)

# For commands that end before the optimizing compiler would pay off.
quick_options=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xlog:disable)

# The first run caches the resolved bundles and the extensions. Every later one only reads that cache, so it starts
# quickly and any number can run at once. The second run archives the loaded classes, where the JDK can.
prime_configuration() {
  rm -rf "$configuration"
  cp -R "$product/configuration" "$configuration"
  local start=(-jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar -configuration "$configuration" info boids)
  "$java" "${java_options[@]}" "${start[@]}" >>"$build/build.log" 2>&1 ||
    fail "the product does not start; see $build/build.log and the logs in $configuration"
  "$java" "${java_options[@]}" "${quick_options[@]}" -Dosgi.configuration.area.readOnly=true \
    -XX:ArchiveClassesAtExit="$configuration/classes.jsa" "${start[@]}" >>"$build/build.log" 2>&1 || true
  touch "$configuration/ready"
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
  local options=("${java_options[@]}" -Dosgi.configuration.area.readOnly=true) simulates=yes
  [[ ! -t 2 ]] || options+=(-Dflockwright.interactive=true)
  case ${1:-} in
    import | info | validate | -*)
      simulates=''
      options+=("${quick_options[@]}" -XX:SharedArchiveFile="$configuration/classes.jsa")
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
  options+=(${own_options[@]+"${own_options[@]}"} -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar
    -configuration "$configuration")
  if [[ -n $simulates ]]; then
    exec "$java" --add-modules=jdk.incubator.vector "${options[@]}" "$@" 2> >(drop_incubator_warning >&2)
  fi
  exec "$java" "${options[@]}" "$@"
}
