# Twelve bearings were run until each had failed (made up for this example).
model: life-data
title: A life test of bearings
time-unit: hours
# Field records go in a file, with a column that says which units still work: data: returns.csv
data: [410, 640, 790, 880, 1010, 1090, 1220, 1310, 1470, 1560, 1790, 2150]
