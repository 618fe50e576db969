# Sourced by the start script and by the build. POSIX sh.

# suits HOME TOOL: whether HOME holds Java 21 or later with bin/TOOL. Reads a file, as starting Java takes long.
suits() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    while IFS='="' read -r name _ version _; do
        if [ "$name" = JAVA_VERSION ]; then
            [ "${version%%[!0-9]*}" -ge 21 ] 2>/dev/null && java_home=$1
            return
        fi
    done <"$1/release"
    return 1
}

# find_java TOOL: sets $java_home to a Java of 21 or later that has TOOL (java or javac), or fails.
find_java() {
    [ -n "${JAVA_HOME:-}" ] && suits "$JAVA_HOME" "$1" && return
    wrapper=
    if on_path=$(command -v java); then
        real=$(readlink -f -- "$on_path" 2>/dev/null) || real=$on_path
        suits "${real%/bin/java}" "$1" && return
        [ -r "${real%/bin/java}/release" ] || wrapper=$on_path
    fi
    # A version manager's shim, or the stub of macOS: only Java itself knows where it lives.
    if [ -n "$wrapper" ]; then
        suits "$("$wrapper" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')" "$1" && return
    fi
    if [ -x /usr/libexec/java_home ]; then
        suits "$(/usr/libexec/java_home -v 21+ 2>/dev/null)" "$1" && return
    fi
    for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* "${HOME:-}"/.sdkman/candidates/java/* \
        /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
        suits "$candidate" "$1" && return
    done
    return 1
}

# Under the C locale, Java cannot name a file with letters beyond ASCII.
allow_all_letters() {
    case $(locale charmap 2>/dev/null) in
        '' | ANSI_X3.4-1968 | US-ASCII | ASCII) export LC_ALL=C.UTF-8 ;;
    esac
}
