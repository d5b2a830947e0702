graph [
  directed 1
  node [
    id 0
    label "oak"
    name "oak"
    height 0
  ]
  node [
    id 1
    label "elm"
    name "elm"
    height 10
  ]
  node [
    id 2
    label "&#229;sp"
    name "&#229;sp"
    height 20
  ]
  edge [
    source 0
    target 1
    weight 0.5
    note "a {b} &#38; c's"
  ]
  edge [
    source 1
    target 2
    weight 0.25
    note "a {b} &#38; c's"
  ]
  edge [
    source 2
    target 0
    weight 1.0
    note "a {b} &#38; c's"
  ]
]
