# A tree from an Open-PSA file. With 'sampling', its random deviates are drawn; the plain values are those at their means.
model: fault-tree
title: Overflow of a tank
file: tank.xml
mission-time: 6 months
sampling: {samples: 128}
