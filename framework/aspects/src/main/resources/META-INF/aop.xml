<?xml version="1.0" encoding="UTF-8"?>
<!-- No weaver element: its includes, excludes and options would also bind the application's other aspects. -->
<aspectj>
  <aspects>
    <aspect name="dev.recourse.aspects.internal.weaving.RecourseAspect"/>
    <aspect name="dev.recourse.aspects.internal.weaving.InnerAspect"/>
  </aspects>
</aspectj>
