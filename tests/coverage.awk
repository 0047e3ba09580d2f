# Adds up gcov's listings by top folder. A line of a header counts once, and as run if any file ran it.
BEGIN { FS = ":"; least["engine"] = 95; least["storage"] = 90 }

$2 + 0 == 0 && $3 == "Source" { file = $4; sub(/^\.\//, "", file) }
$2 + 0 > 0 && $1 ~ /[0-9#]/ { ran[file ":" ($2 + 0)] += $1 !~ /#/ }

END {
    sorted = "sort -t: -k1,1 -k2,2n >" list
    for (line in ran) {
        split(line, path, "/")
        lines[path[1]]++
        if (ran[line])
            run[path[1]]++
        else
            print line | sorted
    }
    close(sorted)
    count = split("engine storage ui app", folders, " ")
    for (k = 1; k <= count; k++) {
        name = folders[k]
        share = lines[name] ? 100 * run[name] / lines[name] : 0
        low = share < least[name]
        printf "%-8s %5.1f %% of %d lines%s\n", name, share, lines[name], low ? ": too few" : ""
        failed += low
    }
    exit failed > 0
}
