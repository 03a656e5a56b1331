# Finds or installs what ./run and ./test need. They source this file.

fail() {
  echo "$*" >&2
  exit 2
}

is_jdk_25() {
  [[ -x $1/bin/javac && -f $1/release ]] &&
    (($(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release") + 0 >= 25))
}

# Sets JAVA_HOME to the first JDK 25 or newer among JAVA_HOME, the PATH and the usual folders.
use_jdk() {
  local on_path home
  on_path=$(readlink -f "$(command -v javac)" 2>/dev/null || true)
  for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_jdk_25 "$home"; then
      export JAVA_HOME=$home
      return
    fi
  done
  fail "Bandwalk needs JDK 25 or newer. Install one, such as Eclipse Temurin 25, or point JAVA_HOME at it."
}

# Installs Debian packages, if that can be done without asking for a password.
apt_install() {
  local as_root=()
  command -v apt-get >/dev/null || return 1
  if [[ $(id -u) != 0 ]]; then
    sudo -n true 2>/dev/null || return 1
    as_root=(sudo -n)
  fi
  echo "Installing $*" >&2
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_build_tools() {
  command -v mvn >/dev/null || apt_install maven || fail "Bandwalk is built with Maven 3.8 or newer. Install it."
  command -v npm >/dev/null || apt_install npm || fail "Bandwalk is built with Node.js 20 or newer, and npm. Install them."
  # Maven's own libraries use sun.misc.Unsafe, and would warn of it at every start.
  export MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}"
  export npm_config_loglevel=error
}

need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome; do
    if CHROMIUM=$(command -v "$name"); then
      export CHROMIUM
      return
    fi
  done
  apt_install chromium fonts-liberation fonts-dejavu-core ||
    fail "The browser tests need Chromium. Install it (apt-get install chromium), or set CHROMIUM to its path."
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

find_cluster() {
  local initdb
  initdb=$(printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -1)
  [[ -x $initdb ]] || initdb=$(command -v initdb) || return 1
  HAPROXY=$(PATH=$PATH:/usr/sbin command -v haproxy) || return 1
  export HAPROXY POSTGRES_BIN=${initdb%/initdb}
}

need_cluster() {
  find_cluster || { apt_install postgresql haproxy && find_cluster; } ||
    fail "The cluster tests need PostgreSQL and HAProxy. Install them (apt-get install postgresql haproxy)."
}

# Maven would keep the classes and resources of files that have been deleted.
discard_classes() {
  rm -rf "$1/target/spring-aot" "$1/target/classes" "$1/target/test-classes" "$1/target/maven-status"
}
