title: Every function and operator
number: EX-G-001
inputs: {a: 2.5, b: 7, c: -1.5, x: 0.4, theta: 35 deg, L: 1.8 m, T: 165 °C, size: 50 mm}
tables:
  steel:
    description: Example values, for no real material
    reference: basis, table 2
    columns: ["T [°C]", "S [MPa]"]
    rows: [[100, 142], [150, 133], [200, 115]]
  pipe:
    columns: ["size [mm]", "mass [kg/m]"]
    rows: [[25, 2.5], [50, 5.4], [80, 11.3]]
steps:
  - y_arithmetic = (a + b - c)*a/b + (+x)
  - y_power = -a^2 + a**3 + a^x^2 + b^-1
  - y_sqrt = sqrt(b)
  - y_cbrt = cbrt(c)
  - y_root = root(b, 5)
  - y_exp = exp(x)
  - y_ln = ln(b)
  - y_log10 = log10(b)
  - y_log = log(b, 2)
  - y_sin = sin(theta)
  - y_cos = cos(theta)
  - y_tan = tan(theta + pi/12)
  - y_asin = asin(x)
  - y_acos = acos(x)
  - y_atan = atan(a)
  - y_atan2 = atan2(c, -a)
  - y_sinh = sinh(x)
  - y_cosh = cosh(x)
  - y_tanh = tanh(x)
  - y_abs = abs(c)
  - y_min = min(a, b, c)
  - y_max = max(a,2)
  - y_sum = sum(a, b, c)
  - y_floor = floor(c)
  - y_ceil = ceil(a)
  - y_round = round(a)
  - y_places = round(b/3, 2)
  - y_if = if(a < b and not c > 0, a, b)
  - y_or = if(a >= b or c <= -1, 1, 2)
  - y_equal = if(b == 7, 3, 4) + if(a != 2.5, 10, 20)
  - y_chain = if(c < x < a, 5, 6)
  - y_signs = if(a ≤ b and b ≥ c and a ≠ c, a × b − c·x, 0)
  - t_fall = sqrt(2*L/(9.81 m/s2))
  - V_drum = 2 [L] + L^3
  - S_line = interpolate(steel.S, T)
  - S_up = lookup_up(steel.S, T)
  - S_down = lookup_down(steel.S, T)
  - m_pipe = lookup(pipe.mass, size)*L
checks:
  - a < b
  - b > a
  - c <= x <= a
  - b >= 7 and b == 7
  - a != b or not x > 0
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
