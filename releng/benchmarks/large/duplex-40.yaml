# Forty duplex pairs in series with one crew, all rates different: the chain is truncated, with proven bounds.
model: system
time-unit: hours
units:
  u0: {failure-rate: 6e-06, repair-rate: 0.06}
  u1: {failure-rate: 9.7e-06, repair-rate: 0.113}
  u2: {failure-rate: 1.34e-05, repair-rate: 0.086}
  u3: {failure-rate: 9.1e-06, repair-rate: 0.139}
  u4: {failure-rate: 1.28e-05, repair-rate: 0.112}
  u5: {failure-rate: 8.5e-06, repair-rate: 0.085}
  u6: {failure-rate: 1.22e-05, repair-rate: 0.138}
  u7: {failure-rate: 7.9e-06, repair-rate: 0.111}
  u8: {failure-rate: 1.16e-05, repair-rate: 0.084}
  u9: {failure-rate: 7.3e-06, repair-rate: 0.137}
  u10: {failure-rate: 1.1e-05, repair-rate: 0.11}
  u11: {failure-rate: 6.7e-06, repair-rate: 0.083}
  u12: {failure-rate: 1.04e-05, repair-rate: 0.136}
  u13: {failure-rate: 6.1e-06, repair-rate: 0.109}
  u14: {failure-rate: 9.8e-06, repair-rate: 0.082}
  u15: {failure-rate: 1.35e-05, repair-rate: 0.135}
  u16: {failure-rate: 9.2e-06, repair-rate: 0.108}
  u17: {failure-rate: 1.29e-05, repair-rate: 0.081}
  u18: {failure-rate: 8.6e-06, repair-rate: 0.134}
  u19: {failure-rate: 1.23e-05, repair-rate: 0.107}
  u20: {failure-rate: 8e-06, repair-rate: 0.08}
  u21: {failure-rate: 1.17e-05, repair-rate: 0.133}
  u22: {failure-rate: 7.4e-06, repair-rate: 0.106}
  u23: {failure-rate: 1.11e-05, repair-rate: 0.079}
  u24: {failure-rate: 6.8e-06, repair-rate: 0.132}
  u25: {failure-rate: 1.05e-05, repair-rate: 0.105}
  u26: {failure-rate: 6.2e-06, repair-rate: 0.078}
  u27: {failure-rate: 9.9e-06, repair-rate: 0.131}
  u28: {failure-rate: 1.36e-05, repair-rate: 0.104}
  u29: {failure-rate: 9.3e-06, repair-rate: 0.077}
  u30: {failure-rate: 1.3e-05, repair-rate: 0.13}
  u31: {failure-rate: 8.7e-06, repair-rate: 0.103}
  u32: {failure-rate: 1.24e-05, repair-rate: 0.076}
  u33: {failure-rate: 8.1e-06, repair-rate: 0.129}
  u34: {failure-rate: 1.18e-05, repair-rate: 0.102}
  u35: {failure-rate: 7.5e-06, repair-rate: 0.075}
  u36: {failure-rate: 1.12e-05, repair-rate: 0.128}
  u37: {failure-rate: 6.9e-06, repair-rate: 0.101}
  u38: {failure-rate: 1.06e-05, repair-rate: 0.074}
  u39: {failure-rate: 6.3e-06, repair-rate: 0.127}
  u40: {failure-rate: 1e-05, repair-rate: 0.1}
  u41: {failure-rate: 1.37e-05, repair-rate: 0.073}
  u42: {failure-rate: 9.4e-06, repair-rate: 0.126}
  u43: {failure-rate: 1.31e-05, repair-rate: 0.099}
  u44: {failure-rate: 8.8e-06, repair-rate: 0.072}
  u45: {failure-rate: 1.25e-05, repair-rate: 0.125}
  u46: {failure-rate: 8.2e-06, repair-rate: 0.098}
  u47: {failure-rate: 1.19e-05, repair-rate: 0.071}
  u48: {failure-rate: 7.6e-06, repair-rate: 0.124}
  u49: {failure-rate: 1.13e-05, repair-rate: 0.097}
  u50: {failure-rate: 7e-06, repair-rate: 0.07}
  u51: {failure-rate: 1.07e-05, repair-rate: 0.123}
  u52: {failure-rate: 6.4e-06, repair-rate: 0.096}
  u53: {failure-rate: 1.01e-05, repair-rate: 0.069}
  u54: {failure-rate: 1.38e-05, repair-rate: 0.122}
  u55: {failure-rate: 9.5e-06, repair-rate: 0.095}
  u56: {failure-rate: 1.32e-05, repair-rate: 0.068}
  u57: {failure-rate: 8.9e-06, repair-rate: 0.121}
  u58: {failure-rate: 1.26e-05, repair-rate: 0.094}
  u59: {failure-rate: 8.3e-06, repair-rate: 0.067}
  u60: {failure-rate: 1.2e-05, repair-rate: 0.12}
  u61: {failure-rate: 7.7e-06, repair-rate: 0.093}
  u62: {failure-rate: 1.14e-05, repair-rate: 0.066}
  u63: {failure-rate: 7.1e-06, repair-rate: 0.119}
  u64: {failure-rate: 1.08e-05, repair-rate: 0.092}
  u65: {failure-rate: 6.5e-06, repair-rate: 0.065}
  u66: {failure-rate: 1.02e-05, repair-rate: 0.118}
  u67: {failure-rate: 1.39e-05, repair-rate: 0.091}
  u68: {failure-rate: 9.6e-06, repair-rate: 0.064}
  u69: {failure-rate: 1.33e-05, repair-rate: 0.117}
  u70: {failure-rate: 9e-06, repair-rate: 0.09}
  u71: {failure-rate: 1.27e-05, repair-rate: 0.063}
  u72: {failure-rate: 8.4e-06, repair-rate: 0.116}
  u73: {failure-rate: 1.21e-05, repair-rate: 0.089}
  u74: {failure-rate: 7.8e-06, repair-rate: 0.062}
  u75: {failure-rate: 1.15e-05, repair-rate: 0.115}
  u76: {failure-rate: 7.2e-06, repair-rate: 0.088}
  u77: {failure-rate: 1.09e-05, repair-rate: 0.061}
  u78: {failure-rate: 6.6e-06, repair-rate: 0.114}
  u79: {failure-rate: 1.03e-05, repair-rate: 0.087}
structure: >-
  (u0+u1) * (u2+u3) * (u4+u5) * (u6+u7) * (u8+u9) * (u10+u11) * (u12+u13) * (u14+u15) *
  (u16+u17) * (u18+u19) * (u20+u21) * (u22+u23) * (u24+u25) * (u26+u27) * (u28+u29) * (u30+u31) *
  (u32+u33) * (u34+u35) * (u36+u37) * (u38+u39) * (u40+u41) * (u42+u43) * (u44+u45) * (u46+u47) *
  (u48+u49) * (u50+u51) * (u52+u53) * (u54+u55) * (u56+u57) * (u58+u59) * (u60+u61) * (u62+u63) *
  (u64+u65) * (u66+u67) * (u68+u69) * (u70+u71) * (u72+u73) * (u74+u75) * (u76+u77) * (u78+u79)
crews: 1
repair: highest-failure-rate
times: [24, 8760]
