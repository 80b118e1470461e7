<!-- Only one class is woven. The others are measured behind proxies. -->
<aspectj>
  <aspects>
    <aspect name="dev.recourse.aspects.internal.weaving.RecourseAspect"/>
    <aspect name="dev.recourse.aspects.internal.weaving.InnerAspect"/>
  </aspects>
  <weaver>
    <exclude within="dev.recourse.benchmarks..* AND !dev.recourse.benchmarks.app.WovenQuotes"/>
  </weaver>
</aspectj>
