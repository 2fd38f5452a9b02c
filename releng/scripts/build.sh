# shellcheck shell=bash disable=SC2154
# Builds the product, and keeps a copy of it under .build that later builds do not disturb.

build=$checkout/.build
maven_version=3.9.16

# Tycho needs Maven 3.9. An older Maven can fetch it, through whatever mirrors the user has set up.
find_maven() {
  mvn=$build/apache-maven-$maven_version/bin/mvn
  [[ ! -x $mvn ]] || return 0
  command -v mvn >/dev/null || fail "Maven is missing; install any Maven 3"
  local scratch
  scratch=$(mktemp -d)
  # Outside the checkout, where Maven would try to load Tycho.
  if [[ $(cd "$scratch" && mvn --batch-mode --version 2>&1) == *'Apache Maven 3.9.'* ]]; then
    mvn=mvn
  else
    say "Fetching Maven $maven_version..."
    (cd "$scratch" && mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" >log 2>&1 && tar xzf ./*.tar.gz) ||
      fail "cannot fetch Maven $maven_version"$'\n'"$(head -n 5 "$scratch/log")"
    mkdir -p "$build"
    mv "$scratch/apache-maven-$maven_version" "$build"
  fi
  rm -rf "$scratch"
}

maven() {
  find_maven
  (cd "$checkout" && "$mvn" --batch-mode --no-transfer-progress "$@" </dev/null)
}

# A sum of the names and contents of everything that goes into the product.
source_sum() {
  (cd "$checkout" && find pom.xml .mvn bundles features releng \
    \( -name target -o -name src-gen -o -name scripts -o -path releng/archives -o -name '.[!m]*' -o -name pom.tycho \) \
    -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum | tr -d ' ')
}

# Waits until no other build runs in this checkout. The lock is a link, because that is made with its content at once.
lock_build() {
  mkdir -p "$build" || fail "cannot write to $build"
  local holder waited=''
  until ln -sn $$ "$build/lock" 2>/dev/null; do
    holder=$(readlink "$build/lock") || [[ -w $build ]] || fail "cannot write to $build"
    if [[ -n $holder ]] && ! kill -0 "$holder" 2>/dev/null; then
      rm -f "$build/lock"
    else
      [[ -n $waited ]] || say "Waiting for another build of Flockwright..."
      waited=yes
      sleep 1
    fi
  done
  trap unlock_build EXIT
}

unlock_build() {
  rm -rf "$build/lock"
  trap - EXIT
}

ensure_product() {
  product=$build/product-$(source_sum)
  # shellcheck disable=SC2034
  caches=$product/caches
  [[ ! -e $product/ready ]] || return 0
  lock_build
  [[ -e $product/ready ]] || build_product
  unlock_build
}

build_product() {
  say "Building Flockwright. The first time, this downloads Eclipse and takes a few minutes..."
  find_maven
  if ! maven clean package >"$build/build.log" 2>&1; then
    grep -E '^\[(ERROR|WARNING)\] ' "$build/build.log" | grep -vE 'osgi\.platform|batik|No digest' | head -n 20 >&2
    fail "the build failed; its log is $build/build.log"
  fi
  local built=$checkout/releng/product/target/products/flockwright other
  [[ -d $built/$platform ]] || fail "there is no product for $platform"
  # An editor that is still open may be running from an older copy.
  find "$build" -maxdepth 1 -name 'product-*' -mtime +0 -exec rm -rf {} +
  rm -rf "$product"
  keep_product "$built/$platform" "$product"
  for other in "$built"/*/*/*; do
    keep_product "$other" "$product/platforms/${other#"$built"/}"
  done
  mkdir "$product/launcher"
  cp "$checkout"/releng/launcher/{target/launcher.jar,java.options} "$product/launcher"
  touch "$product/ready"
}

# Copies what Tycho made for one platform, less the bundles that the copy for this machine already has.
keep_product() {
  local from=$1 to=$2 jar jars=()
  [[ -d $from/plugins ]] || from=$from/Eclipse.app/Contents/Eclipse
  mkdir -p "$to/plugins" "$to/configuration"
  cp -R "$from"/configuration/{config.ini,org.eclipse.equinox.simpleconfigurator} "$to/configuration"
  for jar in "$from"/plugins/*; do
    [[ -e $product/plugins/${jar##*/} ]] || jars+=("$jar")
  done
  ((${#jars[@]} == 0)) || cp -R "${jars[@]}" "$to/plugins"
}
