# Reads a log too short to fit: the time of start-up, to take off the other studies.
model: growth
data: [1, 2, 3]
layout: intervals
