# 3:14: A spec may nest 100 deep. Reuse parts with "define" and "like".
language: 1
define: &all { again: *all }
