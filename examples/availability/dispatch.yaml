# A dispatch system goes into a pilot with faults still in it. After each failure it is down until a fix is in.
# When is it available enough for full service, and how long will the first 20 corrections take?
model: availability
title: Dispatch system in its pilot
time-unit: days

# Nine fixes in ten remove the fault; the others leave it in place.
perfect-debugging: 0.9
# At first it fails every 5 days. Each corrected fault lowers the rate by a tenth.
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
# The first fix takes 2 days. Later faults are harder to find.
repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}

times: {from: 0, to: 500, points: 101}
faults: [5, 10, 20]
