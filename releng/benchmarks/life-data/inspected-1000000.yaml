# A million units, each inspected at ages of its own.
# Write the records first: java releng/benchmarks/life-data/MakeRecords.java
model: life-data
time-unit: hours
data: target/inspected-1000000.csv
