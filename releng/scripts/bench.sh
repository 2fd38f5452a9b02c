# shellcheck shell=bash disable=SC2154
# Runs the benchmarks against the built product's jars. Its arguments are parts to run, and Moving AI maps to measure on.

benchmarks=$checkout/tests/org.flockwright.benchmarks

fetch_peers() {
  local peer
  find_maven
  mkdir -p "$build/peers"
  while IFS=: read -r -a peer; do
    [[ ! -e $build/peers/${peer[1]}-${peer[2]}.jar ]] || continue
    # Outside the checkout, where Maven would load Tycho.
    (cd / && "$mvn" --batch-mode --quiet dependency:copy -Dartifact="${peer[0]}:${peer[1]}:${peer[2]}" \
      -DoutputDirectory="$build/peers" </dev/null >&2) || fail "cannot fetch ${peer[1]}"
  done < <(sed -nE 's|.*<dependency><groupId>([^<]*)</groupId><artifactId>([^<]*)</artifactId><version>([^<]*)<.*|\1:\2:\3|p' \
    "$benchmarks/pom.xml")
}

run_benchmarks() {
  ensure_product
  fetch_peers
  read_java_options
  local classes=$product/benchmarks path separator=: command=("$java")
  [[ $platform != win32/* ]] || separator=';'
  path="$classes$separator$product/plugins/*$separator$build/peers/*"
  "${java}c" -Xlint:none -proc:none -d "$classes" -cp "$path" "$benchmarks"/src/org/flockwright/benchmarks/{,peers/}*.java
  if [[ $platform == macosx/* ]]; then
    command+=(-XstartOnFirstThread)
  elif ! has_display; then
    require_installed gtk xvfb-run
    command=(xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' "$java")
  fi
  exec "${command[@]}" --add-modules=jdk.incubator.vector "${java_options[@]}" -cp "$path" \
    org.flockwright.benchmarks.Benchmarks "$@" 2> >(drop_incubator_warning >&2)
}
