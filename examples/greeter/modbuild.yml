platforms:
  el8: {}
