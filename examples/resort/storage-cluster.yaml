# Eight groups of sixty disks, each of which survives the loss of two. Disks and groups that
# are alike are counted, not told apart, so 482 units need only some hundreds of states.
model: system
title: Storage cluster
time-unit: hours

units:
  disk:       {failure-rate: 2e-6, repair-rate: 0.04}  # 1.75 % a year; a rebuild takes 25 hours
  controller: {failure-rate: 1e-5, repair-rate: 0.125}

structure: >
  (controller + controller) *
  atleast(58, disk[60]) * atleast(58, disk[60]) * atleast(58, disk[60]) * atleast(58, disk[60]) *
  atleast(58, disk[60]) * atleast(58, disk[60]) * atleast(58, disk[60]) * atleast(58, disk[60])

repair: highest-repair-rate
crews: 2
times: [1, 8, 24, 72, 168, 720, 2190, 8760, 43800]     # up to five years
