# At what age should a feed pump be replaced? Its life comes from the fit in pumps.yaml.
model: rejuvenation
title: When to replace a feed pump
time-unit: days
failure-time: {from: pumps.yaml, value: failure-time}
# Hardware ages from its first day.
mean-robust-time: 0
# A breakdown stops the pump for 3 days and costs 18,000 in all; a planned change, 8 hours and 3,000.
mean-repair-time: 3 days
repair-cost: 6000 /day
mean-rejuvenation-time: 8 h
rejuvenation-cost: 9000 /day
objective: cost-rate
# How much does the doubt in the fit matter?
uncertain: {failure-time: fit}
