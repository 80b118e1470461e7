recourse:
  errors:
    only-when-named:
      - org.springframework.security.access.AccessDeniedException
