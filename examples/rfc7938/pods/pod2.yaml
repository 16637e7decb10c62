routers:
  pod2-agg1:
    asn: 65200
    export: {"spine*": pod-up, "*": mark-down}
  pod2-agg2:
    asn: 65200
    export: {"spine*": pod-up, "*": mark-down}
  pod2-leaf1:
    asn: 65201
    originate: [10.2.1.0/24, 2001:db8:2:1::/64]
    export: leaf-up
  pod2-leaf2:
    asn: 65202
    originate: [10.2.2.0/24]
    export: leaf-up
links:
  - [pod2-agg1, spine1]
  - [pod2-agg1, spine2]
  - [pod2-agg2, spine3]
  - [pod2-agg2, spine4]
  - [pod2-leaf1, pod2-agg1]
  - [pod2-leaf1, pod2-agg2]
  - [pod2-leaf2, pod2-agg1]
  - [pod2-leaf2, pod2-agg2]
