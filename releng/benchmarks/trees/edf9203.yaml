# An Aralia tree of Antoine Rauzy and colleagues. Copy its file here from input/Aralia in the source of SCRAM.
model: fault-tree
file: edf9203.xml
