# Eight groups of sixty disks, each of which survives the loss of three. Disks and groups that
# are alike are counted, not told apart, so 482 units need only some hundreds of states.
model: system
title: Storage cluster
time-unit: hours

units:
  disk:       {failure-rate: 2e-6, repair-rate: 0.04}  # 1.75 % a year; a rebuild takes 25 hours
  controller: {failure-rate: 1e-5, repair-rate: 0.125}

structure: >
  (controller + controller) *
  atleast(57, disk[60]) * atleast(57, disk[60]) * atleast(57, disk[60]) * atleast(57, disk[60]) *
  atleast(57, disk[60]) * atleast(57, disk[60]) * atleast(57, disk[60]) * atleast(57, disk[60])

repair: highest-repair-rate
crews: 2
times: {from: 1, to: 43800, points: 25, scale: log}    # up to five years
