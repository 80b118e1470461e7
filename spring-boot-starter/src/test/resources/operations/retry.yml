recourse:
  retry-budgets:
    prices:
      ratio: 0.1
      min-retries: 3
      window: 1m
