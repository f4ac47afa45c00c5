# parts/circle.yaml:2:7: Specs name each other in a circle: circle-of-files.yaml → parts/circle.yaml → circle-of-files.yaml.
language: 1
use: [parts/circle.yaml]
