# shellcheck shell=bash disable=SC2154
# Writes the third-party notices of a product that is being packed, from releng/archives/notices.txt.

# Takes the product's folder. Prints the name, version and file of each bundle that is not Flockwright's.
third_party_bundles() {
  awk -F, '!/^(#|org\.flockwright\.)/ { print $1, $2, $3 }' "$1/$bundle_list"
}

# Takes the product's folder, and the folder for the notices.
write_notices() {
  local home=$1 to=$2 name jar
  cp -R "$ingredients/licences" "$to"
  while read -r name _ jar; do
    grep -qxF "  $name" "$ingredients/notices.txt" || fail "$name has no entry in releng/archives/notices.txt"
    # A bundle that is a folder shows its files already.
    [[ ! -d $home/$jar ]] || continue
    # 11 means that the jar has no such file.
    unzip -qqoC "$home/$jar" 'about*.html' 'about_files/*' 'license/*' 'META-INF/*license*' 'META-INF/*notice*' \
      -d "$to/licences/$name" 2>/dev/null || (($? == 11)) || fail "cannot read $jar"
  done < <(third_party_bundles "$home")
  find "$to/licences" -type d -empty -delete
  third_party_bundles "$home" |
    awk 'NR == FNR { version[$1] = $2; next } !/^  / { print; next } $1 in version { print $0, version[$1] }' \
      - "$ingredients/notices.txt" >"$to/THIRD-PARTY-NOTICES.txt"
}

# Takes the folder for the notices, and the path from there to the runtime.
add_java_notice() {
  cat >>"$1/THIRD-PARTY-NOTICES.txt" <<NOTICE

The Java runtime in '$2', cut down with jlink from:
$("$java" --version | sed -n 2p)
Licence: that of this JDK, which for OpenJDK is GPL-2.0 with the Classpath exception; parts are under other licences
Texts: $2/legal
Source: from the maker of this JDK, and at https://github.com/openjdk
NOTICE
}
