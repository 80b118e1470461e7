<?xml version="1.0" encoding="UTF-8"?>
<aspectj>
  <aspects>
    <exclude within="org.springframework..*"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="dev.recourse.transactions..*"/>
    <include within="dev.recourse.aspects.internal.weaving.*Aspect"/>
  </weaver>
</aspectj>
