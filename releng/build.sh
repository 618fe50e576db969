# What ./build and ./sojourn share. They source it with $root set to the checkout. POSIX sh.
. "$root/product/root/lib/java.sh"

maven_version=3.9.16
work=$root/.build

fail() {
    echo "sojourn: $*" >&2
    exit 1
}

# Sets $product to where the product of the sources as they are now is kept, whether or not it is built.
name_product() {
    sum=$(cd "$root" && find pom.xml .mvn bundles features product releng/sojourn.target releng/compiler.prefs \
        \( -name target -o -name test -o -name bin -o -name pom.tycho -o -name '.?*' ! -name .mvn \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
    product=$work/product-${sum%% *}
}

# Waits for any other build of this checkout. The system drops the lock when its holder ends, even if killed.
lock() {
    mkdir -p "$work" 2>/dev/null && [ -w "$work" ] ||
        fail "cannot build in $root, which is read-only. Use a copy that you may write to."
    exec 9>"$work/lock"
    if command -v flock >/dev/null; then
        flock 9
    else
        perl -e 'open(my $lock, ">&=", 9) or die $!; flock($lock, 2) or die $!'
    fi
}

# Sets $mvn to a Maven that is new enough for Tycho. An older one fetches it, through the user's own mirror settings.
find_maven() {
    mvn=$work/apache-maven-$maven_version/bin/mvn
    [ ! -x "$mvn" ] || return 0
    installed=$(command -v mvn) || fail "building needs Maven. Install it (the package maven); any version 3 will do."
    # Outside the checkout, or Maven would load Tycho from .mvn.
    outside=$(mktemp -d)
    case $(cd "$outside" && "$installed" -B --version 2>/dev/null) in
        *'Apache Maven 3.9.9'* | *'Apache Maven 3.9.'[1-9][0-9]*) mvn=$installed ;;
        *)
            (cd "$outside" && "$installed" -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
                "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=.) \
                >"$work/build.log" 2>&1 ||
                fail "could not fetch Maven $maven_version. The first build needs Maven Central or a mirror of it." \
                    "See $work/build.log."
            rm -rf "$work/unpacking" && mkdir "$work/unpacking"
            tar -xzf "$outside"/apache-maven-*.tar.gz -C "$work/unpacking"
            mv "$work/unpacking/apache-maven-$maven_version" "$work/"
            rmdir "$work/unpacking"
            ;;
    esac
    rm -rf "$outside"
}

# Finds the JDK and Maven, for run_maven.
find_tools() {
    find_java javac || fail "building needs a JDK of version 21 or later, and none was found." \
        "Install one (such as the package openjdk-21-jdk), or set JAVA_HOME to it."
    export JAVA_HOME="$java_home"
    allow_all_letters
    find_maven
}

run_maven() {
    (cd "$root" && "$mvn" -B --no-transfer-progress "$@" </dev/null)
}

# Puts what Maven has just assembled at $product. The one before stays, for the runs that still use it.
keep_product() {
    [ ! -d "$product" ] || return 0
    rm -rf "$work/copying"
    cp -pR "$root/product/target/sojourn" "$work/copying"
    touch "$work/copying"
    mv "$work/copying" "$product"
    "$product/sojourn" prepare >>"$work/build.log" 2>&1 || true # It runs without, too.
    (cd "$work" && ls -dt product-* | sed 1,2d | xargs rm -rf)
}
