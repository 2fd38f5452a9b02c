# shellcheck shell=bash disable=SC2154
# Runs the linters and all tests. Its arguments go to Maven.

run_tests() {
  local needs=(npm mcs chromium unzip) status=0
  [[ $platform != linux/* ]] || needs+=(gtk xvfb-run xdotool openbox)
  require_installed "${needs[@]}"
  (cd "$checkout/tests/validators" && npm ci --no-audit --no-fund --loglevel=error)
  (cd "$checkout/tests/godot" && npm ci --no-audit --no-fund --loglevel=error)

  # Some tests run the launcher, which must find the product built and its cache filled.
  ensure_product
  (JAVA_OPTS=-Duser.home=/nonexistent launch --version >/dev/null)
  lock_build
  find_maven
  rm -rf "$checkout"/tests/*/target
  local verify=("$mvn" --batch-mode --no-transfer-progress -Pchecks --projects '!releng/launcher,!releng/product'
    --fail-at-end verify "$@")
  if [[ $platform == linux/* ]]; then
    # The UI tests move the real pointer, so they get a screen of their own, with a window manager to give focus.
    # shellcheck disable=SC2016
    verify=(env -u WAYLAND_DISPLAY GDK_BACKEND=x11 FLOCKWRIGHT_TEST_SCREEN=1
      xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24'
      sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "${verify[@]}")
  fi
  (cd "$checkout" && "${verify[@]}" </dev/null) || status=1
  summarize_tests $status
}

count_in_reports() {
  find "$checkout/tests" -path '*/surefire-reports/TEST-*.xml' -exec cat {} + | { grep -cE "$1" || true; }
}

summarize_tests() {
  local total failed skipped passed
  total=$(count_in_reports '^ *<testcase ')
  failed=$(count_in_reports '^ *<(failure|error)[ >]')
  skipped=$(count_in_reports '^ *<skipped')
  passed=$((total - failed - skipped))
  if (($1 != 0 && failed == 0)); then
    echo "The build or a linter failed, which counts as one failure. './flockwright format' mends the layout of code."
    failed=1
  fi
  ((skipped == 0)) || echo "$skipped skipped; the reports in tests/*/target/surefire-reports say why."
  echo "$passed passed, $failed failed"
  ((failed == 0 && passed > 0))
}
