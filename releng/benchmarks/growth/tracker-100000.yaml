# All 17 models on an issue tracker's export of 100,000 rows.
# Write the log first: java releng/benchmarks/growth/MakeLogs.java
model: growth
data: target/dates.csv
