<?xml version="1.0" encoding="UTF-8"?>
<aspectj>
  <aspects>
    <aspect name="dev.recourse.contract.woven.ForeignAspect"/>
    <exclude within="org.springframework..* AND !*..AnnotationTransactionAspect AND !*..PreAuthorizeAspect"/>
  </aspects>
  <weaver>
    <include within="dev.recourse.contract..*"/>
    <exclude within="dev.recourse.contract.unwoven..*"/>
  </weaver>
</aspectj>
