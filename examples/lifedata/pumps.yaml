# The feed pumps of 24 positions, from a maintenance system (simulated for this example).
# A row has the dates on which a pump was installed and removed, and why it was removed.
model: life-data
title: Lives of the feed pumps
time-unit: days
data: pumps.csv
# The pumps that have no date of removal were still running on the day of the export.
end: 2025-12-31
# All positions see the same duty.
ignore-columns: [Position]
