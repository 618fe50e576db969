# The same station, with each pump replaced at the age that replacement.yaml finds.
# Its up and down times now count planned changes as well as breakdowns.
model: system
title: The pump station, with planned replacement
time-unit: hours
units:
  pump:
    mtbf: {from: replacement.yaml, value: mean-up-time}
    mttr: {from: replacement.yaml, value: mean-down-time}
structure: pump * pump
crews: unlimited
fail-while-down: true
require:
  steady-availability: {at-least: 99.5 %}
