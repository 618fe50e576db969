# 'sojourn prepare', sourced by the start script: rehearses an example of each model, and keeps Java's ahead-of-time cache.

if [ "${version%%[!0-9]*}" -lt 25 ]; then
    echo "sojourn: there is nothing to prepare for Java $version. With Java 25 or later, starts can be made quicker." >&2
    exit 0
fi
[ -w "$lib" ] && folder=$lib || folder=$cache
if ! mkdir -p "$folder" 2>/dev/null || ! draft=$(mktemp -d "$folder/sojourn-run-XXXXXX" 2>/dev/null); then
    echo "sojourn: neither $lib nor $cache can be written to. Set SOJOURN_HOME to a folder that can." >&2
    exit 2
fi
trap 'rm -rf "$draft"' EXIT
trap 'exit 130' INT TERM

# The first start differs from the later ones, which are those to rehearse.
(start -cp "$class_path" $main --version) >/dev/null
for step in record create; do
    [ $step = create ] && set -- "-XX:AOTCache=$draft/cache" || set -- "-Dsojourn.rehearsal=$draft"
    (start -XX:AOTMode=$step "-XX:AOTConfiguration=$draft/record" "$@" -cp "$class_path" $main prepare) >"$draft/log" 2>&1 || {
        echo "sojourn: Java could not $step its cache. Sojourn runs without it. Java said:" >&2
        tail -n 5 "$draft/log" >&2
        exit 3
    }
done
chmod a+r "$draft/cache"
rm -f "$folder"/start-*.aot
mv "$draft/cache" "$folder/start-$key.aot"
echo "Wrote $folder/start-$key.aot" >&2
exit 0
