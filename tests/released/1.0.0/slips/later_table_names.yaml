# Each name is the author's own in release 1.0.0.
title: Tables with everyday names
number: EX-S-030
inputs: {x: 1.5}
tables:
  gauge: {columns: [x, y], rows: [[1, 1], [2, 4]]}
  absolute: {columns: [x, y], rows: [[1, 2], [2, 5]]}
  celsius: {columns: [x, y], rows: [[1, 3], [2, 6]]}
  turns: {columns: [x, y], rows: [[1, 4], [2, 7]]}
  angular: {columns: [x, y], rows: [[1, 5], [2, 8]]}
  sign: {columns: [x, y], rows: [[1, 6], [2, 9]]}
  mod: {columns: [x, y], rows: [[1, 7], [2, 10]]}
  mean: {columns: [x, y], rows: [[1, 8], [2, 11]]}
  count: {columns: [x, y], rows: [[1, 9], [2, 12]]}
  integral: {columns: [x, y], rows: [[1, 10], [2, 13]]}
  series: {columns: [x, y], rows: [[1, 11], [2, 14]]}
  maximum: {columns: [x, y], rows: [[1, 12], [2, 15]]}
  previous: {columns: [x, y], rows: [[1, 13], [2, 16]]}
  USD: {columns: [x, y], rows: [[1, 14], [2, 17]]}
steps:
  - y_1 = interpolate(gauge.y, x)
  - y_2 = interpolate(absolute.y, x)
  - y_3 = interpolate(celsius.y, x)
  - y_4 = interpolate(turns.y, x)
  - y_5 = interpolate(angular.y, x)
  - y_6 = interpolate(sign.y, x)
  - y_7 = interpolate(mod.y, x)
  - y_8 = interpolate(mean.y, x)
  - y_9 = interpolate(count.y, x)
  - y_10 = interpolate(integral.y, x)
  - y_11 = interpolate(series.y, x)
  - y_12 = interpolate(maximum.y, x)
  - y_13 = interpolate(previous.y, x)
  - y_14 = interpolate(USD.y, x)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
