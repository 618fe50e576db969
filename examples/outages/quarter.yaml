# The outages of a mail server in one quarter (made up for this example).
model: outages
title: Mail server, first quarter
time-unit: hours

# A longer log goes in a file: data: incidents.csv
data:
  - Start, End
  - 2025-01-09 08:15, 2025-01-09 09:05
  - 2025-01-27 22:40, 2025-01-28 01:10
  - 2025-02-04 13:00, 2025-02-04 13:20
  - 2025-02-19 04:30, 2025-02-19 05:45
  - 2025-03-08 16:10, 2025-03-08 16:45
  - 2025-03-24 10:05, 2025-03-24 13:35
start: 2025-01-01
end: 2025-03-31
