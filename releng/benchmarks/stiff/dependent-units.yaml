# 14 units whose speeds span eight orders of magnitude. Each failure strains the others and slows all repairs.
model: prism
source: |
  ctmc
  module u0 d0:bool; [] !d0 -> 1e-07*(1+down) : (d0'=true); [] d0 -> 1.03e-05/down : (d0'=false); endmodule
  module u1 d1:bool; [] !d1 -> 4.12e-07*(1+down) : (d1'=true); [] d1 -> 9.17e-05/down : (d1'=false); endmodule
  module u2 d2:bool; [] !d2 -> 1.7e-06*(1+down) : (d2'=true); [] d2 -> 0.000262/down : (d2'=false); endmodule
  module u3 d3:bool; [] !d3 -> 7.02e-06*(1+down) : (d3'=true); [] d3 -> 0.00172/down : (d3'=false); endmodule
  module u4 d4:bool; [] !d4 -> 2.89e-05*(1+down) : (d4'=true); [] d4 -> 0.00735/down : (d4'=false); endmodule
  module u5 d5:bool; [] !d5 -> 0.000119*(1+down) : (d5'=true); [] d5 -> 0.00424/down : (d5'=false); endmodule
  module u6 d6:bool; [] !d6 -> 0.000492*(1+down) : (d6'=true); [] d6 -> 0.00745/down : (d6'=false); endmodule
  module u7 d7:bool; [] !d7 -> 0.00203*(1+down) : (d7'=true); [] d7 -> 0.684/down : (d7'=false); endmodule
  module u8 d8:bool; [] !d8 -> 0.00838*(1+down) : (d8'=true); [] d8 -> 0.931/down : (d8'=false); endmodule
  module u9 d9:bool; [] !d9 -> 0.0346*(1+down) : (d9'=true); [] d9 -> 3.5/down : (d9'=false); endmodule
  module u10 d10:bool; [] !d10 -> 0.143*(1+down) : (d10'=true); [] d10 -> 56.8/down : (d10'=false); endmodule
  module u11 d11:bool; [] !d11 -> 0.588*(1+down) : (d11'=true); [] d11 -> 114/down : (d11'=false); endmodule
  module u12 d12:bool; [] !d12 -> 2.42*(1+down) : (d12'=true); [] d12 -> 815/down : (d12'=false); endmodule
  module u13 d13:bool; [] !d13 -> 10*(1+down) : (d13'=true); [] d13 -> 1.96e+03/down : (d13'=false); endmodule
  formula down=(d0?1:0)+(d1?1:0)+(d2?1:0)+(d3?1:0)+(d4?1:0)+(d5?1:0)+(d6?1:0)+(d7?1:0)+(d8?1:0)+(d9?1:0)+(d10?1:0)+(d11?1:0)+(d12?1:0)+(d13?1:0);
properties: ['"year": P=? [ F=8760 down>=3 ]']
