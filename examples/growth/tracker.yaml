# The bugs of a web shop as an issue tracker exports them: one row each, the newest first. The log is simulated.
model: growth
title: Web shop, from the issue tracker
time-unit: weeks

data: tracker.csv
# The export says neither when testing began nor when it was made.
start: 2025-01-06
end: 2025-05-05

mission-time: 1
target-intensity: 0.25
