model: growth
title: Naval Tactical Data System
time-unit: days
data: [9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1]
layout: intervals
mission-time: 10
target-intensity: 0.01
