# shellcheck shell=bash disable=SC2154
# Makes the archives for users, and prints their paths.

ingredients=$checkout/releng/archives
bundle_list=configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
all_kinds=(linux-x86_64 linux-aarch64 windows-x86_64 macos-x86_64 macos-aarch64 with-java)

# What jdeps finds in the bundles, and the charsets, which are looked up by name.
java_modules=java.desktop,java.logging,java.management,java.sql,java.xml
java_modules+=,jdk.charsets,jdk.incubator.vector,jdk.unsupported,jdk.xml.dom

package_usage="flockwright package [--out DIR] [--fast] [KIND]..., where KIND is one of: ${all_kinds[*]}"

refuse_package_usage() {
  say "error: $1; usage: $package_usage"
  exit 2
}

make_archives() {
  local out=$build/archives fast='' kinds=() kind
  while (($# > 0)); do
    case $1 in
      -h | --help) echo "Usage: $package_usage" && return ;;
      --fast) fast=yes ;;
      --out)
        [[ -n ${2:-} ]] || refuse_package_usage "--out needs a folder"
        out=$2
        shift
        ;;
      *)
        [[ $1 != *' '* && " ${all_kinds[*]} " == *" $1 "* ]] || refuse_package_usage "'$1' is not a kind of archive"
        kinds+=("$1")
        ;;
    esac
    shift
  done
  ((${#kinds[@]} > 0)) || kinds=("${all_kinds[@]}")
  { mkdir -p -- "$out" 2>/dev/null && [[ -w $out ]]; } || fail "cannot write to $out"
  out=$(CDPATH='' cd -- "$out" && pwd)
  require_installed unzip
  ensure_product
  version=$(sed -nE 's/^org\.flockwright\.app,([0-9]+\.[0-9]+\.[0-9]+).*/\1/p' "$product/$bundle_list")
  # Beside the archives, so that each appears whole, by a rename.
  stages=$(mktemp -d "$out/.stages.XXXXXX")
  trap 'wait; rm -rf "$stages"' EXIT
  local makers=() maker status=0
  for kind in "${kinds[@]}"; do
    make_archive "$kind" &
    makers+=($!)
  done
  for maker in "${makers[@]}"; do
    wait "$maker" || status=1
  done
  return $status
}

make_archive() {
  stage=$(mktemp -d "$stages/XXXXXX")
  local kind=$1 system=$1 root=$stage/flockwright-$version
  [[ $kind != with-java ]] || system=$(sed -e 's|/.*/|-|' -e s/win32/windows/ -e s/macosx/macos/ <<<"$platform")
  local name=flockwright-$version-$system home=$root
  [[ $system != macos-* ]] || home=$root/Flockwright.app/Contents/Resources
  copy_product "$system" "$home"
  add_launcher "$system" "$root" "$home"
  cp -R "$checkout/docs" "$root"
  write_notices "$home" "$root"
  if [[ $kind == with-java ]]; then
    name+=-with-java
    link_java "$home/runtime"
    local runtime=$home/runtime
    add_java_notice "$root" "${runtime#"$root"/}"
  fi
  chmod -R u+w,go=rX "$root"
  if [[ $system == windows-* ]]; then
    name+=.zip
    "${java%java}jar" --create --no-manifest ${fast:+--no-compress} --file "$stage/$name" -C "$stage" "${root##*/}"
  else
    name+=.tar.gz
    write_tar "${root##*/}" | gzip ${fast:+--fast} >"$stage/$name"
  fi
  mv -f "$stage/$name" "$out"
  echo "$out/$name"
}

copy_product() {
  local home=$2 from jar jars=()
  from=$product/platforms/$(sed -e 's|linux-|linux/gtk/|' -e 's|windows-|win32/win32/|' -e 's|macos-|macosx/cocoa/|' <<<"$1")
  mkdir -p "$home/plugins" "$home/dropins"
  cp -R "$from/configuration" "$product/launcher" "$home"
  while IFS=, read -r _ _ jar _; do
    if [[ -e $from/$jar ]]; then jars+=("$from/$jar"); else jars+=("$product/$jar"); fi
  done < <(grep -v '^#' "$from/$bundle_list")
  cp -R "${jars[@]}" "$home/plugins"
}

add_launcher() {
  local system=$1 root=$2 home=$3
  if [[ $system == windows-* ]]; then
    # cmd misreads a batch file whose lines end in a bare line feed.
    awk '{ printf "%s\r\n", $0 }' "$ingredients/flockwright.cmd" >"$home/flockwright.cmd"
    return
  fi
  install -m 755 "$ingredients/flockwright" "$home"
  cp "$checkout"/releng/scripts/{system,launch}.sh "$home/launcher"
  if [[ $system == macos-* ]]; then
    mkdir "$home/../MacOS"
    install -m 755 "$ingredients/macos/open-editor" "$home/../MacOS"
    sed "s/@VERSION@/$version/" "$ingredients/macos/Info.plist" >"$home/../Info.plist"
    cp "$ingredients/macos/flockwright.icns" "$home"
    install -m 755 "$ingredients/macos/flockwright" "$root"
  fi
}

link_java() {
  local log=$stage/jlink.log
  "${java%java}jlink" --add-modules "$java_modules" --no-header-files --no-man-pages --output "$1" >"$log" 2>&1 ||
    fail "jlink cannot make a runtime; with-java needs a whole JDK"$'\n'"$(head -n 5 "$log")"
  # Without this archive of its own classes, Java starts slowly and cannot archive the product's.
  "$1/bin/java" -Xshare:dump >"$log" 2>&1 || say "warning: this Java cannot archive its classes, so it will start slowly"
}

# With no trace of who packed it, or on what.
write_tar() {
  local owner=(--uid 0 --gid 0)
  [[ $(tar --version) != *GNU* ]] || owner=(--owner=0 --group=0)
  COPYFILE_DISABLE=1 tar -C "$stage" "${owner[@]}" --numeric-owner -cf - "$1"
}
