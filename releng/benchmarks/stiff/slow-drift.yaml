# Two states swap every second, while a failure takes centuries.
model: chain
time-unit: hours
transitions:
  - [idle, busy, 3600]
  - [busy, idle, 3600]
  - [busy, down, 1.0e-7]
  - [down, idle, 1.0e-6]
initial: idle
up: [idle, busy]
times: [1, 8760, 876000, 100000000]
