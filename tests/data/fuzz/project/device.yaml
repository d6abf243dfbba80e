a: &a
  b: [1, {c: d}]
esp32:
  <<: *a
  x: !secret y
  z: |
    text
