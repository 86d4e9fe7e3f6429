platforms:
  el8.10.0:
    koji-tag: module-el8.10.0-build
    virtual-streams: [el8]
infer-platforms: true
rpms-default-repository: https://git.example.com/rpms/{name}.git
