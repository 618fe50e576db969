# The web shop of tracker.yaml is released as it stands. How available will it be in its first quarter?
model: availability
title: Web shop, availability after the release
time-unit: hours

# The fit runs first. It counts in weeks, and its rates are converted.
failure-rate: {from: tracker.yaml, value: field-failure-rate}
perfect-debugging: 1
# Restoring the service takes 2 hours on average.
repair-rate: 0.5 /h
times: {from: 0, to: 90 days, points: 46}
