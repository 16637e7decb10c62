routers:
  pod3-agg1:
    asn: 65300
    export: {"spine*": pod-up, "*": mark-down}
  pod3-agg2:
    asn: 65300
    export: {"spine*": pod-up, "*": mark-down}
  pod3-leaf1:
    asn: 65301
    originate: [10.3.1.0/24, 2001:db8:3:1::/64]
    export: leaf-up
  pod3-leaf2:
    asn: 65302
    originate: [10.3.2.0/24]
    export: leaf-up
links:
  - [pod3-agg1, spine1]
  - [pod3-agg1, spine2]
  - [pod3-agg2, spine3]
  - [pod3-agg2, spine4]
  - [pod3-leaf1, pod3-agg1]
  - [pod3-leaf1, pod3-agg2]
  - [pod3-leaf2, pod3-agg1]
  - [pod3-leaf2, pod3-agg2]
