#!/usr/bin/env bash
# Makes outline.txt from Natural Earth (naturalearthdata.com), which is in the public domain.
# Usage: make-outline.sh [FOLDER]
# It needs gdal-bin, and libmagics++-data or another FOLDER with that package's 10m shapefiles.
#
# Each line is a letter and numbers, longitude before latitude, in steps of 0.002 degrees:
#   L (a ring of land or lake), B (a border) or R (a river): the first point, then the way to each next one
#   T (a town): its place, its rank (0 is the first to be shown) and its name
set -euo pipefail
export LC_ALL=C
source=${1:-/usr/share/magics}/10m

# lines LETTER LAYER [OPTION...]
lines() {
    ogr2ogr -f CSV /vsistdout/ "$source/ne_10m_$2.shp" -lco GEOMETRY=AS_WKT -select scalerank -simplify 0.012 "${@:3}" |
        grep -oE '\([-0-9][^()]*\)' | tr -d '()' |
        awk -F, -v letter="$1" '{
            line = letter; x = y = count = 0
            for (i = 1; i <= NF; i++) {
                split($i, point, " ")
                dx = sprintf("%.0f", point[1] * 500) - x; dy = sprintf("%.0f", point[2] * 500) - y
                if (count && !dx && !dy) continue
                line = line " " (dx + 0) " " (dy + 0); x += dx; y += dy; count++
            }
            if (count >= (letter == "L" ? 4 : 2)) print line
        }'
}

towns() {
    ogr2ogr -f CSV /vsistdout/ "$source/ne_10m_populated_places_simple.shp" -lco GEOMETRY=AS_XY -lco SEPARATOR=TAB \
        -sql 'SELECT scalerank, nameascii FROM ne_10m_populated_places_simple ORDER BY scalerank, pop_max DESC' |
        tr -d '"' | awk -F '\t' 'NR > 1 && $4 ~ /^[ -~]+$/ { printf "T %.0f %.0f %d %s\n", $1 * 500, $2 * 500, $3, $4 }'
}

{
    echo "# Made with Natural Earth by make-outline.sh, which describes the format."
    lines L land
    lines B admin_0_boundary_lines_land
    lines R rivers_lake_centerlines -where "scalerank <= 6 AND featurecla = 'River'"
    towns
} >"$(dirname "$0")/outline.txt"
