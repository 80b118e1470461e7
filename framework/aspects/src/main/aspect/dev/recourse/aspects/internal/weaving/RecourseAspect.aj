package dev.recourse.aspects.internal.weaving;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs a method's plan around its execution. {@link WeavingDetector} mirrors these pointcuts.
 *
 * <p>It is written in AspectJ's own syntax because only that has hasmethod, and because its proceed can be called
 * again later from another thread. Spring's types are named by wildcards, so that they need not be there. Patterns
 * cannot be named, so the one for our annotations, and those composed of them up to three deep, is repeated.
 */
public aspect RecourseAspect {
    declare precedence:
        org.springframework.scheduling.aspectj.*,
        org.springframework.security..*,
        RecourseAspect,
        org.springframework.transaction.aspectj.* || org.springframework.cache.aspectj.*,
        InnerAspect;

    // No pointcut sees the annotations of supertypes, but hasmethod looks at every method and constructor of a whole
    // hierarchy. A Boot application's main class is marked too, as proof of weaving where no bean has advice.
    declare @type:
        !org.springframework..* && !is(AnnotationType)
        && (hasmethod(@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*
                || (@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*) *)) *)) *)) * *(..))
            || hasmethod(* (@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*
                || (@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*) *)) *)) *)) *).*(..))
            || hasmethod((@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*
                || (@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*) *)) *)) *)) *).new(..))
            || (@(org.springframework.boot..SpringBootApplication) *))
        && !java.lang.reflect.Proxy+ && !org.springframework..SpringProxy+
        : @Woven;

    declare @type:
        (@Woven *)
        && (hasmethod(@(org.springframework.transaction.annotation.* || org.springframework.cache.annotation.*
                || jakarta.transaction.* || javax.cache.annotation.*) * *(..))
            || hasmethod((@(org.springframework.transaction.annotation.* || org.springframework.cache.annotation.*
                || jakarta.transaction.*) *).new(..)))
        : @Woven.InHalves;

    pointcut annotated():
        execution(@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*
                || (@(dev.recourse.annotation..* || (@(dev.recourse.annotation..*) *)) *)) *)) * *(..));

    /** Whether the class, an overridden method or the configuration gives it advice is known only at run time. */
    pointcut covered(Object target):
        execution(!private !static !synthetic * *(..)) && this(target)
        && if(WovenCall.isAdvised(thisJoinPointStaticPart, target));

    // With a star in place of Object+, the weaver would overlook a declared annotation on a generic class.
    pointcut advised():
        execution(* (@Woven Object+).*(..)) && (annotated() || covered(*))
        && !within(java.lang.reflect.Proxy+ || org.springframework..SpringProxy+);

    pointcut inHalves(): execution(* (@Woven.InHalves Object+).*(..));

    // ajc$aroundClosure is the hidden parameter behind proceed. It is there because proceed is in an inner class, which
    // keeps the weaver from inlining the advice.
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): advised() && !inHalves() {
        return new WovenCall(thisJoinPointStaticPart, ajc$aroundClosure) {
            @Override
            protected Object body() {
                return proceed();
            }
        }.runWhole();
    }

    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): advised() && inHalves() {
        return new WovenCall(thisJoinPointStaticPart, ajc$aroundClosure) {
            @Override
            protected Object body() {
                return proceed();
            }
        }.runOuter();
    }
}
