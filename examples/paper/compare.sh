#!/usr/bin/env bash
# Designs the four buildings of Farahanchi Baradaran and Behnamfar (2019) by the code and for three damage indices,
# pushes each over, and prints the figures of docs/theory/four-buildings.md.
# It uses simulated motions, or the records in the folder that is given.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
ductile=${DUCTILE:-$here/../../ductile}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
records=()
if [ $# -gt 0 ]; then
  ln -s "$(cd "$1" && pwd)" "$work/records"
  records=(-e 's/simulate: .*/files: [records\/]/')
fi

echo "| building | design | T′, s | V₁, kN | V, kN | steel, t | target, cm | beam hinges | column hinges |"
echo "| --- | --- | --- | --- | --- | --- | --- | --- | --- |"
for building in regular re-entrant mass skew; do
  for design in code 0.3 0.5 0.7; do
    if [ $design = code ]; then
      edits=(-e '/^records:/,/scale:/d' -e 's/modalDuctility: .*/responseSpectrum: {reduction: 5}/' -e 's/holdPeriods: true, //')
    else
      edits=(-e "s/damageIndex: 0.5/damageIndex: $design/" ${records[@]+"${records[@]}"})
    fi
    sed -e '/history:/d' "${edits[@]}" "$here/$building.yaml" >"$work/request.yaml"
    rm -rf "$work/out"
    "$ductile" run "$work/request.yaml" --out "$work/out" >"$work/tables"
    first=$(awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i ~ /^base shear/) at = i }
      NR > 1 && NR <= 4 && $at > most { most = $at } END { printf "%.0f", most }' "$work/out/design-modes.csv")
    awk -v name="$building | $design" -v first="$first" '
      /^The sized frame, / { row = NR + 4 }
      NR == row { period = $3; shear = $4 }
      /^  Steel:/ { steel = $2 }
      /^  Target displacement:/ { target = 100 * $3 }
      /^  (beams|columns) / { hinges[$1] = $3 "/" $4 "/" $5 "/" $6 }
      END { printf "| %s | %.2f | %s | %.0f | %.0f | %.0f | %s | %s |\n",
        name, period, first, shear, steel, target, hinges["beams"], hinges["columns"] }' "$work/tables"
  done
done
