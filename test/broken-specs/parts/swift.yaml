language: 1
title: Test
source: Invented
syntax: swift
direction: to-bank
encoding: utf-8
