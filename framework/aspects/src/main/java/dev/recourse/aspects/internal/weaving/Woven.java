package dev.recourse.aspects.internal.weaving;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The weaver puts this on each class that it gives our advice, which tells it from one that only others wove. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Woven {
    /** Marks a class where aspects of Spring may weave a transaction or a cache between the halves of a plan. */
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface InHalves {}
}
