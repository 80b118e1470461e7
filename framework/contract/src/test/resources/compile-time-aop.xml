<?xml version="1.0" encoding="UTF-8"?>
<!-- Unlike the agent, the compiler reads no other file, and applies only the aspects named here. -->
<aspectj>
  <aspects>
    <aspect name="dev.recourse.aspects.internal.weaving.RecourseAspect"/>
    <aspect name="dev.recourse.aspects.internal.weaving.InnerAspect"/>
    <aspect name="dev.recourse.contract.woven.ForeignAspect"/>
    <aspect name="org.springframework.transaction.aspectj.AnnotationTransactionAspect"/>
    <aspect name="org.springframework.security.authorization.method.aspectj.PreAuthorizeAspect"/>
  </aspects>
  <weaver>
    <exclude within="dev.recourse.contract.unwoven..*"/>
  </weaver>
</aspectj>
