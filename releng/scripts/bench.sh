# shellcheck shell=bash disable=SC2154
# Runs the benchmarks against the built product's jars. Its arguments are Moving AI maps to measure routes and editing on.

run_benchmarks() {
  ensure_product
  local classes=$product/benchmarks path separator=:
  [[ $platform != win32/* ]] || separator=';'
  path="$classes$separator$product/plugins/*"
  "${java}c" -Xlint:none -proc:none -d "$classes" -cp "$path" \
    "$checkout"/tests/org.flockwright.benchmarks/src/org/flockwright/benchmarks/*.java
  exec "$java" --add-modules=jdk.incubator.vector "${java_options[@]}" -cp "$path" org.flockwright.benchmarks.Benchmarks "$@" \
    2> >(drop_incubator_warning >&2)
}
