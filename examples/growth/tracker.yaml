# A web shop's issues as Jira exports them: one row each, the newest first. The log is simulated: 0.12 failures an hour
# at first, and each fix lowers that by 2.8 %.
model: growth
title: Web shop, from the issue tracker
time-unit: weeks

data: tracker.csv
# Stories, tasks and duplicates are no failures.
where:
  Issue Type: Bug
  Resolution: {not: [Duplicate]}
ignore-columns: [Status, Priority]
# The export says neither when testing began nor when it was made.
start: 2025-01-06
end: 2025-05-04

mission-time: 24 h
target-intensity: 1 /week
