package dev.recourse.spi;

import java.util.List;

/** Lets an integration look at a class's advice as the application starts. In Spring it is a bean. Do not implement this. */
public interface AdviceInspector {
    /** The advice of each advised method of a class; none if it has mistakes, which start-up reports. */
    List<MethodAdvice> adviceOf(Class<?> type);

    /**
     * Reports a warning at start-up, which the application can silence or make an error.
     *
     * @param kind the name by which it is silenced
     * @param text whole sentences on one line: the problem, then the remedy
     */
    void warn(String kind, MethodAdvice subject, String text);
}
