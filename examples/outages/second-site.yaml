# What would a second, independent site buy? Each fails and is repaired as the log of the first shows.
model: system
title: Web shop on two sites
time-unit: hours

units:
  site:
    mtbf: {from: incidents.yaml, value: mtbf}
    mttr: {from: incidents.yaml, value: mttr}
structure: site + site

uncertain:
  units.site.mtbf: fit
  units.site.mttr: fit
require:
  steady-availability: {at-least: 99.99 %}
