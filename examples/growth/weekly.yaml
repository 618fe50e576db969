# Failures per week in a workbook, with a title above them and a total below. The counts are simulated.
model: growth
title: Acceptance test, week by week
time-unit: weeks

data: weekly.xlsx
target-intensity: 0.5
