# The contract for the web shop of tracker-availability.yaml demands 99 % over the first quarter. Can it be released?
model: availability
title: Web shop, the decision to release
time-unit: hours

failure-rate: {from: tracker.yaml, value: field-failure-rate}
perfect-debugging: 1
repair-rate: 0.5 /h
times: [90 days]

# 85 failures do not fix the rates exactly.
uncertain:
  failure-rate: fit
require:
  average-availability: {at-least: 99 %}
