# A station has three pumps and needs two. Its generator matrix Q was kept in a spreadsheet,
# whose labels name the states. Each row sums to 0.
model: chain
title: Pumping station
time-unit: days

matrix: pumping-station.csv
initial: three
up: [three, two]
rewards:
  flow: {three: 150, two: 120, one: 60}  # litres a second
times: {from: 0, to: 365, points: 74}
