# shellcheck shell=bash
# Finds the JDK and Maven. Sourced by the scripts, which set `checkout` first.

readonly JAVA_LEVEL=21
readonly MAVEN_VERSION=3.9.16
readonly DEPENDENCY_PLUGIN=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

build=$checkout/.build

fail() {
    printf '%s\n' "$*" >&2
    exit 1
}

# Prints the feature version of the JDK in folder $1, or 0 if there is none.
jdk_version() {
    local line
    if [[ -x $1/bin/javac && -r $1/release ]]; then
        while IFS= read -r line; do
            if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
                echo "${BASH_REMATCH[1]}"
                return
            fi
        done <"$1/release"
    fi
    echo 0
}

# Exports JAVA_HOME and sets java_version: the first recent enough of JAVA_HOME, the PATH and the usual folders.
find_jdk() {
    local on_path home
    on_path=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
    for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/lib64/jvm/* /opt/java/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        java_version=$(jdk_version "$home")
        if ((java_version >= JAVA_LEVEL)); then
            export JAVA_HOME=$home
            return
        fi
    done
    fail "Building Retroflux needs a JDK $JAVA_LEVEL or newer, and none was found in JAVA_HOME, on the PATH or in the
system's JVM folder. Install one (such as the package openjdk-$JAVA_LEVEL-jdk, or Eclipse Temurin) or set JAVA_HOME."
}

# Runs a command while no other holds the lock named $1. The system frees the lock if its holder dies.
with_lock() {
    mkdir -p "$build" || fail "Cannot create $build. Build from a checkout that you may write to."
    local file=$build/$1.lock
    shift
    (
        if command -v flock >/dev/null; then
            flock 9
        else
            perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2) or die'
        fi
        "$@" 9>&-
    ) 9>"$file"
}

# Runs the Maven $1 quietly in the folder $2, as if outside the checkout, so that it does not load Tycho.
plain_maven() (
    local maven=$1
    cd "$2" && mkdir -p .mvn || exit
    shift 2
    if ((java_version >= 23)); then # old Mavens would warn of their own use of Unsafe
        export MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}"
    fi
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" "$maven" --batch-mode --quiet "$@" </dev/null >&2
)

# Unpacks the pinned Maven into the folder $1. An installed Maven fetches it, so that the user's mirrors apply.
install_maven() {
    [[ -d $1 ]] && return
    local work=$build/maven-download
    local archive=apache-maven-$MAVEN_VERSION-bin.tar.gz
    echo "Fetching Maven $MAVEN_VERSION" >&2
    rm -rf "$work" && mkdir -p "$work" || return
    if command -v mvn >/dev/null; then
        plain_maven mvn "$work" "$DEPENDENCY_PLUGIN:copy" -DoutputDirectory=. \
            "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin"
    else
        curl --fail --silent --show-error --location --output "$work/$archive" \
            "${MVNW_REPOURL:-https://repo.maven.apache.org/maven2}/org/apache/maven/apache-maven/$MAVEN_VERSION/$archive"
    fi && tar -xzf "$work/$archive" -C "$work" && mv "$work/apache-maven-$MAVEN_VERSION" "$1" && rm -rf "$work"
}

# Sets maven to the pinned Maven's command, fetching it on first use.
find_maven() {
    local home=$build/maven-$MAVEN_VERSION
    [[ -d $home ]] || with_lock maven install_maven "$home" ||
        fail "Could not fetch Maven $MAVEN_VERSION from Maven Central. Check the network and ~/.m2/settings.xml."
    maven=$home/bin/mvn
}

# Copies the libraries that the target file $1 lists into a folder, unless that is done, and prints the folder.
fetch_libraries() {
    local folder
    folder=$build/libraries/$(basename "$1" .target)-$(cksum <"$1" | tr ' ' -)
    [[ -d $folder ]] || with_lock libraries copy_libraries "$1" "$folder" ||
        fail "Could not fetch the libraries of $1 from Maven Central. Check the network and ~/.m2/settings.xml."
    echo "$folder"
}

copy_libraries() {
    [[ -d $2 ]] && return
    local work=$build/libraries/download
    maven=$(command -v mvn) || find_maven # any Maven will do for this
    echo "Fetching the libraries of $(basename "$1")" >&2
    rm -rf "$work" && mkdir -p "$work" || return
    cat >"$work/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.retroflux</groupId><artifactId>libraries</artifactId><version>1</version>
  <build><plugins><plugin>
    <artifactId>maven-dependency-plugin</artifactId><version>${DEPENDENCY_PLUGIN##*:}</version>
    <configuration><outputDirectory>jars</outputDirectory><artifactItems>
$(sed -n '/<dependency>/,/<\/dependencies>/p' "$1" | grep -v '</dependencies>' | sed 's/dependency>/artifactItem>/g')
    </artifactItems></configuration>
  </plugin></plugins></build>
</project>
POM
    plain_maven "$maven" "$work" "$DEPENDENCY_PLUGIN:copy" && mv "$work/jars" "$2" && rm -rf "$work"
}
