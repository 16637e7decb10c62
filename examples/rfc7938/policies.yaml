# Community 65000:1 marks a route that has been sent down the fabric.
policies:
  mark-down:
    - set: {add_communities: ["65000:1"]}
  leaf-up:
    - match: {communities: ["65000:1"]}
      action: deny
    - action: permit
  pod-up:
    - match: {communities: ["65000:1"]}
      action: deny
    - match: {prefixes: [10.0.0.0/8 le 24, 2001:db8::/32 le 64]}
      action: permit
