# How often is more than an eighth of the machines down, and when does that first happen?
# The chain has over 20,000 states, of which few are likely.
model: prism
title: Two machine halls with one technician
time-unit: hours
file: halls.sm
constants:
  machines: 60
properties:
  - '"short": S=? [ "short" ]'
  - '"short-within-a-month": P=? [ F<=720 "short" ]'
  - '"time-to-short": R{"hours"}=? [ F "short" ]'
