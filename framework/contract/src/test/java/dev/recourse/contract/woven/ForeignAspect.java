package dev.recourse.contract.woven;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.DeclarePrecedence;

/** Somebody else's aspect, which puts brackets around a result. It runs inside ours. */
@Aspect
@DeclarePrecedence("dev.recourse.aspects..*, dev.recourse.contract.woven.ForeignAspect")
public class ForeignAspect {
    /** Asks for the brackets. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Bracketed {}

    @Around("execution(@dev.recourse.contract.woven.ForeignAspect.Bracketed String *(..))")
    public Object bracket(ProceedingJoinPoint point) throws Throwable {
        return "[" + point.proceed() + "]";
    }
}
