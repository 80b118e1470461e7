<aspectj>
  <weaver>
    <include within="com.example.RefusalsTest.Woven.*"/>
  </weaver>
</aspectj>
