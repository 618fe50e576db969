# A station needs both of its feed pumps. They run until they fail.
model: system
title: The pump station, run to failure
time-unit: hours
units:
  pump:
    mtbf: {from: pumps.yaml, value: mean-life}
    mttr: 3 days
structure: pump * pump
crews: unlimited
fail-while-down: true
# The mean life is known only as well as 64 failures tell it.
uncertain: {units.pump.mtbf: fit}
require:
  steady-availability: {at-least: 99.5 %}
