language: 1
title: Test
source: Invented
syntax: fixed
direction: to-bank
encoding: utf-8
