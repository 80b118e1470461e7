recourse:
  diagnostics:
    secret-names: [pin, iban]
    dump-directory: ${logs}/dumps
    dump-limit: 5
