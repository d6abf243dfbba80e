substitutions: {n: lamp, kind: $k, k: arduino}
<<: [!include 3, &a {esphome: {name: "${n}"}}, *a]
packages:
  a: !include {file: 1, vars: {b: esp32dev}}
  b: github://a/b/c.yaml
  c: {url: x}
defaults: {b: x}
packages: [!include 2]
esp32:
  board: ${b}
esp32: {framework: {type: $kind}, board: !remove }
esphome: !include 4
