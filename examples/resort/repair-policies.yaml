# A telephone exchange has two processors, two switch fabrics and two power supplies, and
# one technician. Does it matter which failed unit is repaired first?
model: system
title: Repair policies of a telephone exchange
time-unit: hours

units:
  processor: {failure-rate: 0.003,  repair-rate: 0.4}
  fabric:    {failure-rate: 0.001,  repair-rate: 0.05}
  power:     {failure-rate: 0.0005, repair-rate: 0.2}
structure: (processor + processor) * (fabric + fabric) * (power + power)

times: {from: 0, to: 200, points: 51}
sweep:
  repair: [fifo, first-failed, highest-failure-rate, lowest-failure-rate, highest-repair-rate, lowest-repair-rate]
