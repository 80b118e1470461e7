recourse:
  methods:
    "[com.example.retry.Prices#quote]":
      retry:
        attempts: 4
        timeout: 1m
