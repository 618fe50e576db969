# A dynamic tree from a Galileo file. Its rates have no unit, so the study names it.
model: fault-tree
title: A computer with a shared spare
file: computer.dft
time-unit: hours
mission-time: 1 year
