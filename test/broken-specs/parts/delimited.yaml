language: 1
title: Test
source: Invented
syntax: delimited
direction: to-bank
encoding: utf-8
