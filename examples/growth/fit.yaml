# An order service ran 2,000 hours of system test. The log is simulated; its first line says how.
# field-availability.yaml and field-tasks.yaml take their failure rates from this fit.
model: growth
title: Order service in system test
time-unit: hours

# The header says that these are times between failures.
data: system-test.csv
# The test went on for a while after the last failure.
end: 2000
# One fix in ten had to be reopened.
perfect-debugging: 0.9

mission-time: 24
# The release criterion: one failure in 200 hours.
target-intensity: 0.005
