# 150 brackets were inspected every 6 or 9 months, for three years (simulated for this example).
# A crack is known only to have come between two inspections. The last row has those without one.
model: life-data
title: Cracks in brackets
data: inspections.csv
