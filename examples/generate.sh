#!/bin/sh
# Makes the example networks, none of which is real. Run it from the repository's root, with coexist installed.
set -eu

# Names the species of a generated web, and gives its links counts that fall with the species' numbers.
web() {
  file=$1 rows=$2 columns=$3
  shift 3
  coexist generate in-block --quiet --to long "$@" | awk -F, -v rows="$rows" -v columns="$columns" '
    NR == 1 { print; next }
    { gsub(/[^0-9]/, "", $1); gsub(/[^0-9]/, "", $2)
      printf "%s %02d,%s %02d,%d\n", rows, $1, columns, $2, 1 + 60 / (1 + ($1 - 1) % 7) / (1 + ($2 - 1) % 12) / (1 + ($1 * 7 + $2 * 3) % 4) }' |
    coexist convert - --quiet --out "examples/$file.csv"
}

web meadow Plant Visitor --rows 14 --columns 24 --connectance 0.22 --noise-within 0.15 --noise-between 0.15
for k in 1 2 3 4 5 6; do
  web "webs/mutualistic/site-$k" Plant Visitor --rows $((6 + 2 * k)) --columns $((8 + 3 * k)) --blocks $((1 + k % 2)) \
    --connectance "0.$((40 - 3 * k))" --noise-within 0.2 --noise-between 0.1 --seed "$k"
done
for k in 1 2 3; do
  web "webs/antagonistic/burrow-$k" Host Flea --rows $((5 + 2 * k)) --columns $((6 + 3 * k)) --blocks 1 --connectance 0.4 --noise-within 0.3 --seed "$k"
done

# A food web in which each animal eats some of the species before it.
awk 'BEGIN { print "resource,consumer"
  for (j = 5; j <= 16; j++) for (i = 1; i < j; i++) if ((i * i + 3 * j) % 5 == 0 || i == j - 4) printf "Taxon %02d,Taxon %02d\n", i, j }' > examples/pond.csv

# Six competitors along one niche axis.
awk 'BEGIN { for (j = 1; j <= 6; j++) printf ",Grass %d", j; print ""
  for (i = 1; i <= 6; i++) { printf "Grass %d", i; for (j = 1; j <= 6; j++) printf ",%.3f", exp(-(i - j) ^ 2 / 1.5); print "" } }' > examples/competitors.csv

# A field sheet with a row per visit: two sites, each with its treatment, in two years.
awk 'BEGIN { print "record,date,year,site,treatment,plant,pollinator,body length (mm)"
  for (k = 1; k <= 120; k++) { year = 2023 + (k > 60); south = int((k - 1) / 30) % 2; plant = 1 + (k * k + south) % 7 % 5; visitor = 1 + (k * k * k + 3 * k * plant) % 11 % (3 + 2 * plant)
    printf "%d,%d-06-%02d,%d,%s,%s,Plant %02d,Visitor %02d,%.1f\n", 1000 + k, year, 1 + (k - 1) % 30, year, south ? "south" : "north", south ? "mown" : "grazed", plant, visitor, 6 + visitor + k % 4 / 2 } }' > examples/visits.csv

# A field season with a row per visit, and a table of its sites. Each of eight farms has a grazed and a mown site. Mown sites were
# watched half as long, and their visitors keep closer to the plants that suit them. Higher farms lack more of the visitors.
awk 'function uniform() { state = state * 16807 % 2147483647; return state / 2147483647 }
  BEGIN { state = 20240501; plants = 14; visitors = 40
    print "date,site,farm,treatment,plant,pollinator" > "examples/season.csv"
    print "site,elevation" > "examples/sites.csv"
    for (i = 1; i <= plants; i++) depth[i] = uniform()
    for (j = 1; j <= visitors; j++) { tongue[j] = uniform(); ceiling[j] = 400 + 1400 * uniform() }
    for (farm = 1; farm <= 8; farm++) for (mown = 0; mown <= 1; mown++) {
      name = substr("ABCDEFGH", farm, 1); site = name (1 + mown); elevation = 150 * farm + 10 * int(6 * uniform())
      printf "%s,%d\n", site, elevation > "examples/sites.csv"
      for (i = 1; i <= plants; i++) flowers[i] = (0.4 + uniform()) / i
      for (j = 1; j <= visitors; j++) insects[j] = (elevation < ceiling[j]) * (0.4 + uniform()) / j
      total = 0
      for (k = 0; k < plants * visitors; k++) { i = 1 + k % plants; j = 1 + int(k / plants)
        total += flowers[i] * insects[j] * exp(-((depth[i] - tongue[j]) / (mown ? 0.2 : 0.45)) ^ 2); below[k] = total }
      visits = int((mown ? 100 : 200) * (1 + 0.6 * uniform()))
      for (visit = 0; visit < visits; visit++) { draw = total * uniform(); k = 0; while (below[k] < draw) k++
        printf "2024-%02d-%02d,%s,%s,%s,Plant %02d,Visitor %02d\n", 5 + int(4 * visit / visits), 2 + 3 * farm, site, name, mown ? "mown" : "grazed",
          1 + k % plants, 1 + int(k / plants) > "examples/season.csv" } } }'

# For the meadow: a table of its visitors, and the links of a plant that invades it.
awk 'BEGIN { print "species,body length,status"; split("LC LC NT LC VU LC EN", status)
  for (j = 1; j <= 22; j++) printf "Visitor %02d,%.1f,%s\n", j, 5 + j * 7 % 13 + j / 10, status[1 + j * j % 11 % 7] }' > examples/traits.csv
awk 'BEGIN { print "plant,visitor,visits"; for (j = 1; j <= 7; j += 2) printf "Plant 99,Visitor %02d,%d\n", j, 40 / j }' > examples/invader.csv

# The flowers of the meadow's plants, as if counted apart from the visits.
awk 'BEGIN { print "plant,flowers"; for (i = 1; i <= 14; i++) printf "Plant %02d,%d\n", i, 40 + i * 37 % 11 * 25 }' > examples/flowers.csv
