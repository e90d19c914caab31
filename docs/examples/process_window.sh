#!/bin/sh
# Which nickel films take 14 to 18 um off a silicon wafer on a chuck, when a tape pulls the crack?
set -eu

omega window --layer Ni:4um:600MPa --substrate Si100:525um:along=110 --support flat --pull \
  --thickness 5um:10um:6 --stress 450MPa:800MPa:8 --output window.csv --plot window.svg

# A crack that runs by itself is out of the tape's control, so keep the points that need a pull.
awk -F, '
  NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; print "thickness_um stress_MPa depth_um foil_radius_mm"; next }
  $at["status"] == "ok" && $at["pull_moment_N"] > 0 && $at["depth_um"] >= 14 && $at["depth_um"] <= 18 {
    printf "%12.1f %10d %8.1f %14.1f\n", $at["thickness_um"], $at["stress_MPa"], $at["depth_um"], $at["foil_radius_mm"]
  }
' window.csv
