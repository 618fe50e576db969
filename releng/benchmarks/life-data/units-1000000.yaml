# A million units, of which a third failed.
# Write the records first: java releng/benchmarks/life-data/MakeRecords.java
model: life-data
time-unit: hours
data: target/units-1000000.csv
