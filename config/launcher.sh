# Builds a command of this checkout on first use, and again when a source is newer than the build, whose folder it
# leaves in $build. The script that sources this sets $root, the command's $name and the $modules that Maven is to
# build, and has a function furnish that completes a new build's folder.
home=$root/target/launcher

fail() {
  printf '%s: %s\n' "$name" "$1" >&2
  exit 1
}

# Folders count as sources too: deleting a file makes its folder newer.
is_built() {
  [ -f "$home/$name/started" ] &&
    [ -z "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$home/$name/started")" ]
}

# Making a link is atomic, and this one says who made it.
lock() {
  until ln -s $$ "$home/lock" 2>/dev/null; do
    [ -w "$home" ] || fail "cannot build: $home is not writable"
    holder=$(readlink "$home/lock") || continue
    if ! kill -0 "$holder" 2>/dev/null && [ "$(readlink "$home/lock")" = "$holder" ]; then
      rm -f "$home/lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$home/lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

# Each build gets a new folder, and the one before it stays for the commands that still run from it.
build() {
  command -v mvn >/dev/null || fail "the first run builds the command, and needs Maven (mvn)"
  echo "$name: building ..."
  previous=$(readlink "$home/$name") || previous=
  for old in "$home/$name".*; do
    [ "$old" = "$home/$previous" ] || rm -rf "$old"
  done
  new=$(mktemp -d "$home/$name.XXXXXX")
  chmod go+rx "$new"
  touch "$new/started"
  cd "$root"
  # shellcheck disable=SC2086
  if ! mvn -B -q -Dquick -Dmaven.test.skip -Dlauncher.lib="$new/lib" $modules -am package >"$new/log" 2>&1; then
    cat "$new/log"
    fail "the build failed"
  fi
  furnish "$new"
  ln -sfn "${new##*/}" "$home/$name"
}

if ! is_built; then
  mkdir -p "$home"
  (
    lock
    is_built || build
  ) </dev/null >&2
fi

build=$home/$(readlink "$home/$name")
