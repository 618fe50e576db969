# How many requests does a server farm lose to a full queue, with failures and repairs counted in?
# The model and its properties are files of their own, which PRISM reads as well.
model: prism
title: Requests lost by a server farm
time-unit: seconds
file: farm.sm
constants:
  servers: 4
  capacity: 30
properties:
  - farm.props
