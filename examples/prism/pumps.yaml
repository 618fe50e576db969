# How likely is a loss of cooling during a mission, and how much of it is due to common causes?
# Only the properties use T, so each beta needs one chain and one pass for all mission times.
model: prism
title: Cooling pumps with a common cause
time-unit: hours
file: pumps.sm
constants:
  beta: 0.05
  T: 8760
properties:
  - '"loss-of-cooling": P=? [ F<=T "down" ]'
  - '"unavailability": P=? [ F=T "down" ]'
sweep:
  constants.T: {from: 1, to: 10000, points: 13, scale: log}
  constants.beta: [0, 0.01, 0.1]
