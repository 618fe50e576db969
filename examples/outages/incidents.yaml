# A year of a web shop's incidents, as a status page exports them. The log is simulated: the MTBFs of web, database and
# payments are 400, 1,100 and 700 hours, and their MTTRs 0.7, 2 and 1.2 hours.
model: outages
title: Web shop, incidents of 2025
time-unit: hours

data: incidents.csv
# The export does not say which time it covers.
start: 2025-01-01
end: 2025-12-31

where:
  Type: {not: [Maintenance]}
by: Service
