# shellcheck shell=bash
# Finds out what the machine has, and installs what it lacks.

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "error: $*"
  exit 1
}

case $(uname -s) in
  Linux) platform=linux/gtk/$(uname -m) ;;
  Darwin) platform=macosx/cocoa/$(uname -m | sed s/arm64/aarch64/) ;;
  *) platform=win32/win32/x86_64 ;;
esac

# Java reads file names as ASCII in the C locale, and could not open a file with a Korean name.
if [[ $platform == linux/* && $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi

require_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || fail "Java is missing; install a JDK, version 17 or later"
}

has_display() {
  [[ $platform != linux/* || -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]
}

is_installed() {
  case $1 in
    gtk) PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep libgtk-3.so.0 >/dev/null ;;
    chromium) [[ -n ${CHROMIUM:-}$(type -P chromium chromium-browser google-chrome)$(compgen -G '/Applications/*Chrom*.app') ]] ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

packages_for() {
  case $1:$2 in
    apt-get:gtk) echo libgtk-3-0 fonts-dejavu-core ;;
    apt-get:xvfb-run) echo xvfb xauth ;;
    dnf:xvfb-run) echo xorg-x11-server-Xvfb ;;
    pacman:xvfb-run) echo xorg-server-xvfb ;;
    apt-get:mcs) echo mono-mcs ;;
    dnf:mcs | zypper:mcs) echo mono-core ;;
    *:mcs) echo mono ;;
    brew:npm) echo node ;;
    *:npm) echo nodejs npm ;;
    *:gtk) echo gtk3 ;;
    *) echo "$2" ;;
  esac
}

# Takes command names, or 'gtk'. Installs the missing ones where that needs no password, and else says how to.
require_installed() {
  local need missing='' packages='' installer install
  for need in "$@"; do
    is_installed "$need" || missing+=" $need"
  done
  [[ -n $missing ]] || return 0
  for installer in apt-get dnf pacman zypper brew ''; do
    command -v "$installer" >/dev/null && break
  done
  for need in $missing; do
    packages+=" $(packages_for "$installer" "$need")"
  done
  case $installer in
    apt-get) install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends$packages" ;;
    dnf | zypper) install="$installer install -y$packages" ;;
    pacman) install="pacman -S --needed --noconfirm$packages" ;;
    brew) install="brew install$packages" ;;
    *) fail "install these, and try again:$missing" ;;
  esac
  local shell=(sh -c)
  # Only a checkout installs anything unasked.
  [[ -n ${checkout:-} ]] || fail "some system packages are missing; install them with: sudo sh -c '$install'"
  if [[ $installer != brew && $(id -u) != 0 ]]; then
    sudo -n true 2>/dev/null || fail "some system packages are missing; install them with: sudo sh -c '$install'"
    shell=(sudo -n sh -c)
  fi
  say "Installing$packages..."
  local log
  log=$("${shell[@]}" "$install" 2>&1 </dev/null) || fail "this failed: $install"$'\n'"$(tail -n 15 <<<"$log")"
}
