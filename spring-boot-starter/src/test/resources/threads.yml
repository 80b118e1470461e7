recourse:
  threads:
    propagate: true
