recourse:
  methods:
    "[com.example.validation.Application.Forms#accept]":
      defer-errors.max: 50
