package dev.recourse.aspects.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TypesTest {
    static class Names extends ArrayList<String> {}

    /** Each method takes what is given, then what it is assigned to. */
    @SuppressWarnings("rawtypes") // Handlers may take raw types.
    interface Assignable {
        void boxing(int from, Number to);

        void unboxing(Integer from, int to);

        void inherited(Names from, Collection<String> to);

        void upper(List<Integer> from, List<? extends Number> to);

        void lower(List<Number> from, List<? super Integer> to);

        void lowerOfWildcard(List<? super Number> from, List<? super Integer> to);

        void upperOfWildcard(List<? extends Integer> from, List<? extends Number> to);

        void raw(List from, Collection<String> to);

        void arrays(List<String>[] from, Collection<?>[] to);

        void primitiveArrays(int[] from, int[] to);

        void arrayInterface(int[] from, Serializable to);

        void arrayCloneable(int[] from, Cloneable to);

        <T extends Number & Comparable<T>> void secondBound(T from, Comparable<?> to);

        <T> void inferred(Names from, List<T> to);

        <T> void inferredInArray(String[] from, T[] to);

        <T> void inferredFromLower(List<? super String> from, List<? super T> to);

        <T> void inferredFromUpper(List<? extends String> from, List<? extends T> to);

        <T extends Number> void inferredFromRaw(List from, List<T> to);

        <T> void widened(Map<Integer, Number> from, Map<? extends T, ? extends T> to);
    }

    interface NotAssignable {
        void widening(int from, long to);

        void invariant(List<Integer> from, List<Number> to);

        void narrower(List<Number> from, List<Integer> to);

        void upper(List<String> from, List<? extends Number> to);

        void lower(List<Integer> from, List<? super Number> to);

        void noFloor(List<? extends Number> from, List<? super Integer> to);

        void boxedArray(int[] from, Integer[] to);

        void objectArray(int[] from, Object[] to);

        void arrayToClass(int[] from, Number to);

        void classToArray(String from, String[] to);

        <T extends Number> void outOfBounds(String from, T to);

        <T> void twoWays(Map<String, Integer> from, Map<T, T> to);
    }

    @Test
    void whatJavaAssignsIsAssignable() {
        assertThat(ClassModel.of(Assignable.class).methods()).isNotEmpty().allMatch(TypesTest::assignable);
    }

    @Test
    void whatJavaRefusesOrWidensIsNot() {
        assertThat(ClassModel.of(NotAssignable.class).methods()).isNotEmpty().noneMatch(TypesTest::assignable);
    }

    @Test
    void typesPrintAsTheyAreWritten() {
        assertThat(new Hierarchy(ClassModel.of(Assignable.class)).members())
                .extracting(Member::signature)
                .contains(
                        "arrays(List<String>[], Collection<?>[])",
                        "lower(List<Number>, List<? super Integer>)",
                        "upper(List<Integer>, List<? extends Number>)",
                        "inferredInArray(String[], T[])");
    }

    private static boolean assignable(MethodModel method) {
        TypeModel from = method.parameterTypes().get(0);
        TypeModel to = method.parameterTypes().get(1);
        Map<TypeModel, TypeModel> bindings = new HashMap<>();
        Types.infer(to, from, method.typeParameters(), bindings);
        return Types.isAssignable(from, to.with(bindings));
    }
}
