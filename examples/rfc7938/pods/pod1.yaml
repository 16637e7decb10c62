routers:
  pod1-agg1:
    asn: 65100
    export: {"spine*": pod-up, "*": mark-down}
  pod1-agg2:
    asn: 65100
    export: {"spine*": pod-up, "*": mark-down}
  pod1-leaf1:
    asn: 65101
    originate: [10.1.1.0/24, 2001:db8:1:1::/64]
    export: leaf-up
  pod1-leaf2:
    asn: 65102
    originate: [10.1.2.0/24, 172.16.1.0/24]
    export: leaf-up
links:
  - [pod1-agg1, spine1]
  - [pod1-agg1, spine2]
  - [pod1-agg2, spine3]
  - [pod1-agg2, spine4]
  - [pod1-leaf1, pod1-agg1]
  - [pod1-leaf1, pod1-agg2]
  - [pod1-leaf2, pod1-agg1]
  - [pod1-leaf2, pod1-agg2]
