# 240 disks of two suppliers, which fail in two ways (simulated for this example).
model: life-data
title: Bearing wear in disks, by supplier
time-unit: years
data: disks.csv
by: Supplier
# A disk whose electronics failed had a sound bearing until then. Leave this out to compare the modes.
mode: bearing
