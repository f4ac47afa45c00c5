language: 1
use: [../circle-of-files.yaml]
