package dev.recourse.aspects.internal.weaving;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Runs the inner half of a plan. It is an aspect of its own because precedence is declared between aspects. */
public aspect InnerAspect {
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): RecourseAspect.advised() && RecourseAspect.inHalves() {
        return new WovenCall(thisJoinPointStaticPart, ajc$aroundClosure) {
            @Override
            protected Object body() {
                return proceed();
            }
        }.runInner();
    }
}
