Creator "igraph version 1.0.0 Fri Jan  1 08:06:47 2027"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    igraphnxname "oak"
    name "oak"
    height 0
  ]
  node
  [
    id 1
    igraphnxname "elm"
    name "elm"
    height 10
  ]
  node
  [
    id 2
    igraphnxname "åsp"
    name "åsp"
    height 20
  ]
  edge
  [
    source 0
    target 1
    note "a {b} &amp; c's"
    weight 0.5
  ]
  edge
  [
    source 1
    target 2
    note "a {b} &amp; c's"
    weight 0.25
  ]
  edge
  [
    source 2
    target 0
    note "a {b} &amp; c's"
    weight 1
  ]
]
