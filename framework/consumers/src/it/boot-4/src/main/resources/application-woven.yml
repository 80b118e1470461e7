# tag::mode
recourse:
  mode: aspectj
# end::mode
