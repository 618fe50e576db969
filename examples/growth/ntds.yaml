# The first 26 failures of the Naval Tactical Data System, as published by Jelinski and Moranda (1972).
# Is its reliability growing, how many faults remain, and how much longer should it be tested?
model: growth
title: Naval Tactical Data System
time-unit: days

# A file serves as well: data: failures.xlsx
data: [9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1]
layout: intervals

# How likely are the next 10 days to pass without failure?
mission-time: 10
# How long until it fails only once in 100 days?
target-intensity: 0.01
